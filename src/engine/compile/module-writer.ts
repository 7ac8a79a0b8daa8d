import { unicodePattern } from '../base/unicode-pattern.js';
import type { compiledApi } from '../link/compiled-api.js';
import type { Lookup } from '../render/lookup.js';
import type { Outline } from './html/outline.js';

/** What a template's code names, for `eruby check` and `eruby build` to follow. */
export interface Reference {
  kind: Lookup['kind'];
  name: string;
  offset: number;
}

export interface Generated<Tree = unknown> {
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

  /** `prefix` keeps our names apart from a JavaScript view's own. */
  constructor(private readonly prefix = '') {}

  api(name: keyof typeof compiledApi): string {
    this.used.add(name);
    return this.prefix + name;
  }

  /** The name of a value that is made once. */
  once(code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, `${this.prefix}k${this.constants.size}`);
    return this.constants.get(code) as string;
  }

  name(name: string): string {
    return this.once(`$template.name(${quote(name)})`);
  }

  site(kind: Lookup['kind'], offset: number, literal: string | undefined): string {
    if (literal !== undefined) this.references.push({ kind, name: literal, offset });
    return this.once(`$template.site("${kind}", ${offset}, ${literal !== undefined})`);
  }

  finish<Tree>(body: string, parts: Record<string, string | number | undefined>, tree: Tree): Generated<Tree> {
    const imports = this.references.filter(({ kind }) => kind === 'import').map(({ name, offset }) => [name, offset]);
    const fields = Object.entries({ ...parts, imports: JSON.stringify(imports) }).filter(
      ([, value]) => value !== undefined,
    );
    const code = [
      `const { ${[...this.used].map((name) => (this.prefix ? `${name}: ${this.prefix}${name}` : name)).join(', ')} } = $api;`,
      ...Array.from(this.constants, ([value, name]) => `const ${name} = ${value};`),
      body,
      `return { ${fields.map(([name, value]) => `${name}: ${value}`).join(', ')} };`,
    ];
    return { tree, code: code.join('\n'), references: this.references, textKeys: this.textKeys, outline: this.outline };
  }
}

export const quote = (value: string | readonly unknown[]): string => JSON.stringify(value);

const WORD = unicodePattern(String.raw`^[\p{L}_][\p{L}\d_]*$`);

/** Whether `object.name` can be read directly, with no way to land on Object.prototype. */
export const isPlainName = (name: string): boolean => WORD().test(name) && !(name in Object.prototype);
