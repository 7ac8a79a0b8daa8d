// The comments in which a view declares its types, and their TypeScript for a file in another folder.

import { dirname, relative, resolve } from 'node:path';
import type { SourceFile } from '../../engine/base/positions.js';
import { didYouMean } from '../../engine/base/suggest.js';
import { absolutePath } from '../../engine/files/disk.js';
import { type Finding, problemAt, warningAt } from '../finding.js';
import { definitionsIn } from '../names.js';
import type { SurveyedView } from '../surveyed-view.js';
import type { TypedFile } from '../typescript/projects.js';

const IMPORT =
  /<%-?\s?#\s*import\s+(?:type\s+)?((?:[\w$]+\s*,?\s*)?(?:\{[^}]*\}|\*\s*as\s+[\w$]+)?)\s*from\s*(['"])(.+?)\2\s*;?\s*[-_]?%>/g;
const TYPES = /<%[-_]?\s?#\s*types(?:\s+([\w$]+[?!]?))?:\s*(.*?)\s*;?\s*[-_]?%>/gs;
const LIKE_TYPES = /(?:#|\/\/|\/\*)\s*types?(?:\s+[\w$]+[?!]?)?\s*:\s*\{/g;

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

interface TypesComment {
  /** The definition that it is for. Empty, if it is for the view. */
  subject: string;
  text: string;
  offset: number;
  end: number;
}

/** Any other comment that starts with `types:` is prose. */
export function typesIn({ source }: Pick<SourceFile, 'source'>): TypesComment[] {
  if (!source.includes('types')) return [];
  const isType = (text: string) =>
    /^(\{|[A-Z][\w.]*(<|\s*[&|]|$)|import\()/.test(text) ||
    bindingsIn(source).some(({ local }) => /^[\w$]+/.exec(text)?.[0] === local);
  return [...source.matchAll(TYPES)].flatMap(({ 0: all, 1: subject = '', 2: text = '', index: offset }) =>
    isType(text) && (!subject || !/^[A-Z]\w*$/.test(text) || source.includes(`def ${subject}`))
      ? [{ subject, text, offset, end: offset + all.length }]
      : [],
  );
}

/** The comments that were meant to declare types, and do not. */
export function unreadTypes(view: SurveyedView): Finding[] {
  const comments = typesIn(view);
  const defined = definitionsIn(view).map(({ name }) => name);
  const faults = comments.flatMap(({ subject, offset }, index) => {
    if (subject && !defined.includes(subject))
      return problemAt(view, offset, `this file has no definition '${subject}'${didYouMean(subject, defined)}`);
    const isRepeated = comments.findIndex((other) => other.subject === subject) < index;
    return isRepeated
      ? warningAt(view, offset, 'these types are not checked, since an earlier comment gives others')
      : [];
  });
  const { segments } = view.tree.lang === 'ruby' ? view.tree.program : view.tree.script;
  const isInText = (at: number) =>
    segments.some(({ kind, start, value }) => kind === 'text' && start <= at && at < start + value.length);
  const others = [...view.source.matchAll(LIKE_TYPES)]
    .filter(({ index }) => !isInText(index) && !comments.some(({ offset, end }) => offset < index && index < end))
    .map(({ index }) => warningAt(view, index, 'these types are not checked. Write them as <%# types: { … } %>'));
  return [...faults, ...others];
}

/** Gathers the types of many views into one file, where their imports must not clash. */
export class Declarations {
  readonly imports: Sourced[] = [];
  readonly types: Sourced[] = [];
  private readonly aliases = new Map<string, string>();
  private readonly names = new Map<SurveyedView, Map<string, string>>();

  constructor(private readonly folder: string) {}

  /** The name of the type that a view declares for itself or for one of its definitions, if it does. */
  nameOf(view: SurveyedView, definition = ''): string | undefined {
    if (!this.names.has(view)) this.add(view);
    return this.names.get(view)?.get(definition);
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
    const names = new Map<string, string>();
    this.names.set(view, names);
    const comments = typesIn(view);
    const bindings = comments.length > 0 ? bindingsIn(view.source) : [];
    const aliases = new Map(bindings.map((binding) => [binding.local, this.aliasOf(binding, view)]));
    // In turn: an import type, a string, the key of a property, and a name.
    const parts = /import\((['"])(.+?)\1\)|'[^']*'|"[^"]*"|(?<=[{,;(\n]\s*)[\w$]+(?=\??\s*:)|(?<![.\w$])([\w$]+)/g;
    for (const { subject, text, offset } of comments) {
      if (names.has(subject)) continue;
      const type = text.replace(parts, (all, _, specifier, name) =>
        specifier ? `import(${JSON.stringify(this.moved(specifier, view))})` : (aliases.get(name) ?? all),
      );
      names.set(subject, `Data$${this.types.length + 1}$`);
      this.types.push({ code: `type ${names.get(subject)} = ${type};`, view, offset });
    }
  }
}

/** What tells the project of a view. Only an import by a relative path is known before the project is. */
export const typedFileOf = ({ source, path }: { source: string; path: string }): TypedFile => ({
  path,
  stems: bindingsIn(source).flatMap(({ from }) =>
    from.startsWith('.') ? absolutePath(resolve(dirname(path), from)).replace(/\.[cm]?[jt]sx?$/, '') : [],
  ),
});
