import type { YamlReader } from '../../values/ambient.js';
import { type Callable, callableFor } from '../callables.js';
import { outputEscaper } from '../output.js';
import type { OutputSettings } from '../render-state.js';
import { zoneSpelt } from '../request-zone.js';
import type { AppCode, AppRoutes } from './app.js';
import type { LocaleSource } from './locales.js';
import type { Escaper, RuntimeOptions } from './options.js';
import { Warnings } from './warnings.js';

/** An engine's options with their defaults filled in, in the form that renders use. */
export class Settings implements OutputSettings {
  readonly helpers: Map<string, Callable>;
  readonly warnings = new Warnings();
  routes: AppRoutes | undefined = undefined;
  code: AppCode | undefined = undefined;
  readonly imports: string[];
  readonly timeZone: string;
  readonly escaping: boolean;
  readonly isRails: boolean;
  readonly isStrict: boolean;
  readonly checksUrls: boolean;
  readYaml: YamlReader | undefined = undefined;
  /** Whether views come from one of the first built modules, which cannot tell their own Arrays from the data's. */
  hasEarlyModule = false;
  readonly escaper: Escaper | undefined;
  readonly escapeText: Escaper;
  readonly layout: string | false;
  readonly csrfParam: string;
  readonly fieldWithErrors: boolean;
  readonly assetPath: RuntimeOptions['assetPath'];
  readonly defaultLocale: string;

  readonly sanitizeHtml: RuntimeOptions['sanitizeHtml'];

  constructor(
    { helpers, imports = [], timeZone = 'UTC', ...options }: Omit<RuntimeOptions, 'routes'>,
    readonly locales?: LocaleSource,
  ) {
    this.defaultLocale = options.defaultLocale ?? 'en';

    this.sanitizeHtml = options.sanitizeHtml;
    this.assetPath = options.assetPath;
    this.helpers = new Map(Object.entries(helpers ?? {}).map(([name, helper]) => [name, callableFor(helper)]));
    this.imports = [imports].flat();
    this.timeZone = zoneSpelt(timeZone);
    this.escaping = options.escape !== false;
    this.isRails = options.rails ?? false;
    this.isStrict = options.strict ?? false;
    this.checksUrls = options.escape === 'context';
    this.escaper = options.escaper;
    this.escapeText = outputEscaper('ruby', options.escaper);
    this.layout = options.layout ?? false;
    this.csrfParam = options.csrfParam ?? 'authenticity_token';
    this.fieldWithErrors = options.fieldWithErrors ?? true;
  }

  prepare(epoch: number): void {
    this.routes?.prepare(epoch);
    this.code?.prepare(epoch);
  }

  /** What the app gives every template under a name. */
  callable(name: string): Callable | undefined {
    return this.helpers.get(name) ?? this.code?.callable(name) ?? this.routes?.callable(name);
  }

  callableNames(): string[] {
    return [...this.helpers.keys(), ...(this.code?.names() ?? []), ...(this.routes?.names() ?? [])];
  }
}
