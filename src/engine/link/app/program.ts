// The classes and modules of one state of the `rubyHelpers` files. As in Rails, each `*_helper.rb` is mixed into the
// views, and any other file is loaded when its constant is first named.

import { raise } from '../../base/errors.js';
import { lineAndColumn, type SourceFile } from '../../base/positions.js';
import { Cell } from '../../dispatch/objects/cell.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { MethodRun } from '../../dispatch/objects/method-owner.js';
import type { Template } from '../../render/template.js';
import type { CompiledTemplate } from '../linked-template.js';
import type { CodeParts } from './declarations.js';
import { Declarer, type Registry } from './declarer.js';

/** A module's methods are compiled for `views`, and again for `objects` if a class includes it. */
export type Audience = 'views' | 'objects';

export interface CodeFile {
  /** Its path from its folder, such as `admin/books_helper.rb`. */
  name: string;
  /** Its path in errors. */
  file: string;
  compiled(audience: Audience): CompiledTemplate;
}

/** A statement in a module that could not be followed. */
export interface Skipped {
  origin: SourceFile;
  offset: number;
  reason: string;
}

export function describeSkipped({ origin, offset, reason }: Skipped): string {
  const { line, column } = lineAndColumn(origin.source, offset);
  return `${origin.file}:${line}:${column}: ${reason}`;
}

/** `Admin::OIDCHelper` and `admin/oidc_helper.rb` have the same key. */
const keyOf = (name: string) =>
  name
    .replace(/^concerns\/|\.rb$|_/g, '')
    .replaceAll('::', '/')
    .toLowerCase();

export const isHelperFile = (name: string): boolean => name.endsWith('_helper.rb');

export class Program {
  /** It holds what files define outside any class. */
  readonly top = new DefinedClass('');
  /** The ancestors of a view. */
  readonly helpers = new DefinedClass('');
  readonly templates: Template[] = [];
  readonly skipped: Skipped[] = [];
  private readonly classes = new Map<string, DefinedClass>();
  /** The modules that stand for a folder, and that no file has opened. */
  private readonly folders = new Set<DefinedClass>();
  private readonly unloaded = new Map<string, CodeFile[]>();
  private readonly folderKeys = new Set<string>();

  constructor(
    private readonly files: CodeFile[],
    private readonly link: (file: CodeFile, audience: Audience) => Template,
  ) {
    this.top.autoload = (name) => this.autoload(name);
    for (const file of files) {
      const key = keyOf(file.name);
      this.unloaded.set(key, [...(this.unloaded.get(key) ?? []), file]);
      for (const { index } of key.matchAll(/\//g)) this.folderKeys.add(key.slice(0, index));
    }
  }

  mixInHelpers(): void {
    this.helpers.mixIn(this.top);
    for (const { name, file } of this.files.filter((one) => isHelperFile(one.name))) {
      const key = keyOf(name);
      this.load(key);
      const module = [...this.classes.values()].find((type) => keyOf(type.name) === key);
      if (!module?.isModule)
        raise('NameError', `${file} must define a module of its own name, as books_helper.rb defines BooksHelper`);
      this.helpers.mixIn(module);
    }
  }

  classNamed(name: string): DefinedClass | undefined {
    return this.classes.get(name);
  }

  isFolder(value: unknown): boolean {
    return this.folders.has(value as DefinedClass);
  }

  private autoload(name: string): void {
    const key = keyOf(name);
    this.load(key);
    if (this.folderKeys.has(key) && !this.classes.has(name)) this.folders.add(this.add(new DefinedClass(name)));
  }

  /** A file that fails is loaded again the next time, and so fails again. */
  private load(key: string): void {
    const files = this.unloaded.get(key);
    if (!files) return;
    this.unloaded.delete(key);
    try {
      for (const file of files) {
        const template = this.linked(file, 'views');
        new Declarer(template, this.registryFor(file, template)).declare(
          this.top,
          (template.parts as CodeParts).declarations ?? [],
        );
      }
    } catch (error) {
      this.unloaded.set(key, files);
      throw error;
    }
  }

  private linked(file: CodeFile, audience: Audience): Template {
    const template = this.link(file, audience);
    this.templates.push(template);
    return template;
  }

  private ownerOf(name: string): DefinedClass {
    const outer = name.replace(/(^|::)\w+$/, '');
    if (outer === '') return this.top;
    this.load(keyOf(outer));
    const known = this.classes.get(outer);
    if (known) return known;
    const folder = this.add(new DefinedClass(outer));
    this.folders.add(folder);
    return folder;
  }

  private put(type: DefinedClass, cell: Cell): void {
    this.ownerOf(type.name).cells.set(type.name.replace(/.*::/, ''), cell);
  }

  private add(type: DefinedClass): DefinedClass {
    this.classes.set(type.name, type);
    type.autoload = (name) => this.autoload(`${type.name}::${name}`);
    this.put(type, Cell.holding(type));
    return type;
  }

  private registryFor(file: CodeFile, template: Template): Registry {
    let forObjects: CodeParts | undefined;
    return {
      opened: (name) => {
        this.load(keyOf(name));
        return this.classes.get(name);
      },
      add: (type) => this.add(type),
      objectMethod: (offset) => {
        forObjects ??= this.linked(file, 'objects').parts as CodeParts;
        return forObjects.methods?.[offset] as MethodRun;
      },
      // A class fails when it is named. A module may be part of every view, so the rest of it goes on working.
      refuse: (owner, offset, reason, fail) => {
        if (!owner.isModule) return this.put(owner, new Cell(fail));
        const skipped = { origin: template, offset, reason };
        this.skipped.push(skipped);
        template.settings.warnings.once(
          describeSkipped(skipped),
          `a line of a module is left out, and the rest works. ${describeSkipped(skipped)}`,
        );
      },
    };
  }
}
