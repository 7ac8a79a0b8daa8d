// The comments in which a view declares its types, and their TypeScript for a file in another folder.

import { dirname, relative, resolve } from 'node:path';
import type { SourceFile } from '../../engine/base/positions.js';
import type { SurveyedView } from '../surveyed-view.js';

const IMPORT =
  /<%-?\s?#\s*import\s+(?:type\s+)?((?:[\w$]+\s*,?\s*)?(?:\{[^}]*\}|\*\s*as\s+[\w$]+)?)\s*from\s*(['"])(.+?)\2\s*;?\s*[-_]?%>/g;
const TYPES = /<%-?\s?#\s*types:\s*(.*?)\s*;?\s*[-_]?%>/gs;

/** A line of TypeScript, and the place in a view that it comes from. */
export interface Sourced {
  code: string;
  view: SurveyedView;
  offset: number;
}

interface Binding {
  local: string;
  /** A name, `default` or `*`. */
  imported: string;
  from: string;
  offset: number;
}

function bindingsIn(source: string): Binding[] {
  return [...source.matchAll(IMPORT)].flatMap(({ 1: clause = '', 3: from = '', index: offset }) => {
    const [outer = '', inner = ''] = clause.split(/[{}]/);
    const listed = (text: string) =>
      text
        .split(',')
        .map((item) =>
          item
            .trim()
            .replace(/^type\s+/, '')
            .split(/\s*\bas\s+/),
        )
        .filter(([name]) => name);
    return [
      ...listed(outer).map(([name = '', local]) => ({
        local: local ?? name,
        imported: local ? '*' : 'default',
        from,
        offset,
      })),
      ...listed(inner).map(([imported = '', local = imported]) => ({ local, imported, from, offset })),
    ];
  });
}

/** Any other comment that starts with `types:` is prose. */
function typesIn(source: string, bindings: Binding[]): { text: string; offset: number } | undefined {
  const isType = (text: string) =>
    /^(\{|[A-Z]\w*<|import\()/.test(text) || bindings.some(({ local }) => /^[\w$]+/.exec(text)?.[0] === local);
  const found = [...source.matchAll(TYPES)].find(([, text = '']) => isType(text));
  return found && { text: found[1] as string, offset: found.index };
}

export const declaresTypes = ({ source }: SourceFile): boolean =>
  source.includes('types:') && typesIn(source, bindingsIn(source)) !== undefined;

/** Gathers the types of many views into one file, where their imports must not clash. */
export class Declarations {
  readonly imports: Sourced[] = [];
  readonly types: Sourced[] = [];
  private readonly aliases = new Map<string, string>();
  private readonly names = new Map<SurveyedView, string>();

  constructor(
    views: SurveyedView[],
    private readonly folder: string,
  ) {
    for (const view of views) this.add(view);
  }

  /** The name of the type that a view declares, if it does. */
  nameOf(view: SurveyedView): string | undefined {
    return this.names.get(view);
  }

  private moved(specifier: string, view: SurveyedView): string {
    if (!specifier.startsWith('.')) return specifier;
    return relative(this.folder, resolve(dirname(view.path), specifier))
      .replaceAll('\\', '/')
      .replace(/^(?!\.\.\/)/, './');
  }

  private aliasOf({ local, imported, from, offset }: Binding, view: SurveyedView): string {
    const specifier = JSON.stringify(this.moved(from, view));
    const known = this.aliases.get(`${imported} ${specifier}`);
    if (known) return known;
    const alias = `${local}$${this.aliases.size + 1}`;
    this.aliases.set(`${imported} ${specifier}`, alias);
    const clause = imported === '*' ? `* as ${alias}` : `{ ${imported} as ${alias} }`;
    this.imports.push({ code: `import type ${clause} from ${specifier};`, view, offset });
    return alias;
  }

  private add(view: SurveyedView): void {
    const bindings = bindingsIn(view.source);
    const types = typesIn(view.source, bindings);
    if (!types) return;
    const aliases = new Map(bindings.map((binding) => [binding.local, this.aliasOf(binding, view)]));
    // In turn: an import type, a string, the key of a property, and a name.
    const parts = /import\((['"])(.+?)\1\)|'[^']*'|"[^"]*"|(?<=[{,;(\n]\s*)[\w$]+(?=\??\s*:)|(?<![.\w$])([\w$]+)/g;
    const text = types.text.replace(parts, (all, _, specifier, name) =>
      specifier ? `import(${JSON.stringify(this.moved(specifier, view))})` : (aliases.get(name) ?? all),
    );
    const name = `Data$${this.names.size + 1}$`;
    this.names.set(view, name);
    this.types.push({ code: `type ${name} = ${text};`, view, offset: types.offset });
  }
}
