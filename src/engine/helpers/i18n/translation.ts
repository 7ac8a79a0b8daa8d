// One call of `t`: its key and then its defaults, until one of them has a text.

import { argumentError } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { send } from '../../dispatch/send.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { splat } from '../../library/collections/splat.js';
import type { Data } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import { keysOfGroup } from '../../render/settings/locales.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { isPlainObject } from '../../values/js-objects.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { localeOf, localesOf } from './catalog.js';
import { dataOf, findText, inPlural, interpolate } from './texts.js';

/** The texts serve every request, and a view may change what it is given. A link in a group is the name of its key. */
function copyOf(text: unknown, change: (text: unknown) => unknown): unknown {
  if (Array.isArray(text)) return text.map((item) => copyOf(item, change));
  if (!isPlainObject(text)) return change(text);
  if (typeof text.$link === 'string') return text.$link;
  const pairs = keysOfGroup(text).map((key): Pair => [key, copyOf(text[toS(key)], change)]);
  return text.$keys ? Object.assign(Hash.of(pairs), { isData: true }) : Object.fromEntries(pairs);
}

export class Translation {
  readonly values: Data;
  private readonly scopes: string[];

  constructor(
    private readonly render: RenderState,
    private readonly key: string | null,
    private readonly given: Data,
  ) {
    const { scope, default: _, locale, raise, separator, deep_interpolation, skip_interpolation, ...values } = given;
    this.values = truthy(skip_interpolation) ? {} : values;
    this.scopes = splat(scope).map(toS);
  }

  get fullKey(): string {
    return [localeOf(this.render, this.given.locale), ...this.scopes, this.key].join('.').replace(/\.+/g, '.');
  }

  /** Undefined if there is none. `isHtml` says of a key whether its text is markup. */
  text(isHtml: (key: string) => boolean): unknown {
    const { key, given } = this;
    const own = key === null ? undefined : this.fromFiles(key, isHtml(key));
    if (own !== undefined) return own;
    for (const fallback of Array.isArray(given.default) ? given.default : [given.default]) {
      const text =
        fallback instanceof SymbolText
          ? this.fromFiles(fallback.name, isHtml(fallback.name))
          : this.fromDefault(fallback, isHtml(key ?? ''));
      if (text != null) return text;
    }
    const isNil = key === null || ('default' in given && given.default == null);
    if (truthy(given.raise ?? (this.render.isStrict && !isNil)))
      argumentError(`Translation missing: ${this.fullKey}${this.render.isStrict ? this.suggestion() : ''}`);
    return isNil ? null : undefined;
  }

  /** Names the key that is one slip away, at the first part of the path that is not there. */
  private suggestion(): string {
    const path = this.fullKey.split('.').slice(1);
    const textAt = (parts: string[]) => findText(this.render, parts.join('.'), { locale: this.given.locale });
    const at = path.findIndex((_, index) => textAt(path.slice(0, index + 1)) === undefined);
    const group = at > 0 ? textAt(path.slice(0, at)) : localesOf(this.render)[localeOf(this.render, this.given.locale)];
    const keys = isPlainObject(group) ? Object.keys(group).map((name) => path.with(at, name)) : [];
    const near = keys.filter(
      (parts) => didYouMean(path[at] ?? '', [parts[at] as string]) && textAt(parts) !== undefined,
    );
    return didYouMean(
      path.join('.'),
      near.map((parts) => parts.join('.')),
    );
  }

  private fromFiles(key: string, isHtml: boolean): unknown {
    const { locale, count, separator, deep_interpolation } = this.given;
    const parts = [...this.scopes, key];
    const path = isString(separator) ? parts.flatMap((part) => part.split(toS(separator))) : undefined;
    const text = findText(this.render, parts.join('.'), { locale, count, path });
    const change = (inner: unknown) => (truthy(deep_interpolation) ? interpolate(inner, this.values) : inner);
    if (isPlainObject(text)) return copyOf(text, change);
    return this.filled(
      copyOf(text, (item) => item),
      isHtml ? toS : undefined,
    );
  }

  /** A default may hold data, so it is escaped where a text from the files is trusted. */
  private fromDefault(fallback: unknown, isHtml: boolean): unknown {
    const { locale, count } = this.given;
    const text =
      typeof fallback === 'function'
        ? send(fallback, 'call', [this.key, written(Hash.of(Object.entries(this.values)))])
        : fallback;
    const form =
      count != null && isHash(text)
        ? inPlural(dataOf(text), localeOf(this.render, locale), toS(this.key), count)
        : text;
    return this.filled(form, isHtml ? htmlOf : undefined);
  }

  private filled(text: unknown, asHtml: ((text: unknown) => string) | undefined): unknown {
    if (!asHtml) return interpolate(text, this.values);
    if (Array.isArray(text)) return text.map((item) => this.filled(item, asHtml));
    if (!isString(text)) return text;
    const escaped = Object.entries(this.values).map(([name, value]) => [
      name,
      isNumeric(value) ? value : htmlOf(value),
    ]);
    return new SafeHtml(toS(interpolate(asHtml(text), Object.fromEntries(escaped))));
  }
}
