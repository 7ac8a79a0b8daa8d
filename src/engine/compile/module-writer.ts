import { Memo } from '../base/memo.js';
import { unicodePattern } from '../base/unicode-pattern.js';
import type { compiledApi } from '../link/compiled-api.js';
import type { Lookup } from '../render/lookup/lookup.js';
import type { Outline } from './html/outline.js';

/** What a template's code names, for `eruby check` and `eruby build` to follow. */
export interface Reference {
  kind: Lookup['kind'];
  name: string;
  offset: number;
}

export interface MappedCode {
  code: string;
  /** Each is a position in the code, and the offset in the template that the code from there on stands for. */
  marks: [position: number, offset: number][];
}

export interface Generated<Tree = unknown> extends MappedCode {
  /** The parsed template, for `eruby check` and `eruby types`. */
  tree: Tree;
  /** The body of a function of `(api, template)` that gives the template's `TemplateParts`. */
  code: string;
  references: Reference[];
  /** The keys that `t` is given as literals, with no scope or default. */
  textKeys: { key: string; offset: number }[];
  outline: Outline | undefined;
}

/** Collects what a template's code sets up once, when it is linked. */
export class ModuleWriter {
  readonly references: Reference[] = [];
  readonly textKeys: Generated['textKeys'] = [];
  outline: Outline | undefined;
  private readonly used = new Set<string>();
  private readonly constants = new Map<string, string>();
  private readonly slots = new Map<string, string>();
  private readonly kept = new Set<string>();
  /** How often each name has been asked for. */
  private readonly taken = new Map([
    ['$api', 1],
    ['$template', 1],
  ]);

  /** `prefix` keeps our names apart from a JavaScript view's own. */
  constructor(private readonly prefix = '') {}

  api(name: keyof typeof compiledApi): string {
    this.used.add(name);
    return this.prefix + name;
  }

  /** The name, with a number if it is taken. */
  unique(name: string): string {
    const count = (this.taken.get(name) ?? 0) + 1;
    this.taken.set(name, count);
    return count === 1 ? name : this.unique(`${name}_${count}`);
  }

  /** The name of a value that is made once. `words` say what it is, as `read` and `title` do for `readTitle`. */
  once(code: string, ...words: string[]): string {
    let name = this.constants.get(code);
    if (name === undefined) {
      name = this.unique(this.prefix + identifierOf(words));
      this.constants.set(code, name);
    }
    return name;
  }

  /** A value that is made once and has its name already. It is there even if no code names it. */
  define(name: string, code: string): void {
    this.constants.set(code, name);
    this.kept.add(name);
  }

  get escape(): string {
    return this.once('$template.escape', 'escape');
  }

  name(name: string): string {
    const slot = this.slots.get(name) ?? this.once(`$template.name(${quote(name)})`, name, 'slot');
    this.slots.set(name, slot);
    return slot;
  }

  site(kind: Lookup['kind'], offset: number, literal: string | undefined): string {
    if (literal !== undefined) this.references.push({ kind, name: literal, offset });
    return this.once(`$template.site("${kind}", ${offset}, ${literal !== undefined})`, kind, literal ?? 'by name');
  }

  /** If `names` lists the variables that the body uses, any other that was set up for it is left out. */
  finish<Tree>(
    body: MappedCode,
    parts: Record<string, string | number | undefined>,
    tree: Tree,
    names?: Set<string>,
  ): Generated<Tree> {
    const imports = this.references.filter(({ kind }) => kind === 'import').map(({ name, offset }) => [name, offset]);
    const fields = Object.entries({ ...parts, imports: JSON.stringify(imports) })
      .filter(([, value]) => value !== undefined && value !== '[]')
      .map(([name, value]) => (name === value ? name : `${name}: ${value}`));
    const isUsed = (name: string) => this.kept.has(name) || (names?.has(name) ?? true);
    const constants: string[] = [];
    // A constant names only those before it.
    for (const [value, name] of [...this.constants].reverse()) {
      if (!isUsed(name)) continue;
      constants.push(`const ${name} = ${value};\n`);
      for (const inner of value.match(/[\w$]+/g) ?? []) names?.add(inner);
    }
    const entries = [...this.used]
      .filter(isUsed)
      .map((name) => (this.prefix ? `${name}: ${this.prefix}${name}` : name));
    const head = (entries.length > 0 ? `const { ${entries.join(', ')} } = $api;\n` : '') + constants.reverse().join('');
    return {
      tree,
      code: `${head}${body.code}return { ${fields.join(', ')} };`,
      marks: body.marks.map(([position, offset]) => [head.length + position, offset]),
      references: this.references,
      textKeys: this.textKeys,
      outline: this.outline,
    };
  }
}

const capitalized = new Memo(
  (word: string) =>
    (word.match(/[A-Za-z\d]+/g) ?? ['operator']).map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join(''),
  2000,
);

/** Words of any spelling as one name in camel case. */
export function identifierOf(words: string[]): string {
  let name = '';
  for (const word of words) name += capitalized.get(word.slice(0, 40));
  const first = /[A-Za-z\d]/.exec(words[0]?.slice(0, 40) ?? '')?.[0] ?? 'o';
  return (first <= '9' ? `_${first}` : first) + name.slice(1);
}

export const quote = (value: string | readonly unknown[]): string => JSON.stringify(value);

const WORD = unicodePattern(String.raw`^[\p{L}_][\p{L}\d_]*$`);

/** Whether `object.name` can be read directly, with no way to land on Object.prototype. */
export const isPlainName = (name: string): boolean => WORD().test(name) && !(name in Object.prototype);

/** The code that reads a property, to follow an object. */
export const member = (name: string): string => (WORD().test(name) ? `.${name}` : `[${quote(name)}]`);
