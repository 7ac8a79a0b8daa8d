// A class or a module that Ruby code defines.

import type { Block } from '../../values/block.js';
import { classNamed, type RubyClass } from '../../values/classes.js';
import { noMethod } from '../../values/missing/no-method.js';
import { Cell } from './cell.js';
import { EnumerableInstance, Instance } from './instance.js';
import { callFromOutside, isSend, MethodOwner, type Receiver } from './method-owner.js';

const [ENUMERABLE, EXCEPTION] = [classNamed('Enumerable'), classNamed('Exception')];

const newInstance = (type: DefinedClass) =>
  type.ancestors.includes(ENUMERABLE) ? new EnumerableInstance(type) : new Instance(type);

export class DefinedClass extends MethodOwner implements Receiver {
  /** Its constants, its `@@variables` and its own `@variables`, by their names as they are written. */
  readonly cells = new Map<string, Cell>();
  /** Loads the file that defines one of its constants. */
  autoload: ((name: string) => void) | undefined = undefined;
  /** For a Struct. */
  members: { names: string[]; keywordInit: boolean | null } | undefined;
  allocate: (type: DefinedClass) => Instance;
  /** The constants whose files have been looked for. */
  private readonly looked = new Set<string>();
  private singleton: DefinedClass | undefined = undefined;

  /** A module has no parent. */
  constructor(
    name: string,
    private readonly parent?: RubyClass,
  ) {
    super(name, parent ? [parent] : [], !parent);
    const inherited = parent instanceof DefinedClass ? parent : undefined;
    this.members = inherited?.members;
    this.allocate = inherited?.allocate ?? newInstance;
  }

  /** It holds the methods of `def self.name`. */
  get methodOwner(): DefinedClass {
    this.singleton ??= new DefinedClass('', this.parent instanceof DefinedClass ? this.parent.methodOwner : undefined);
    return this.singleton;
  }

  ownCell(name: string): Cell | undefined {
    if (!this.looked.has(name)) {
      this.autoload?.(name);
      // `constantize` may be given any number of names.
      if (this.looked.size < 1000) this.looked.add(name);
    }
    return this.cells.get(name);
  }

  inheritedCell(name: string): Cell | undefined {
    for (const owner of this.ancestors) {
      const cell = owner instanceof DefinedClass && owner.ownCell(name);
      if (cell) return cell;
    }
    return undefined;
  }

  /** Its own `@name`, or the `@@name` that it shares with its ancestors. */
  variable(name: string): Cell {
    const cell = (name.startsWith('@@') ? this.inheritedCell(name) : this.cells.get(name)) ?? new Cell();
    this.cells.set(name, cell);
    return cell;
  }

  get isException(): boolean {
    return this.ancestors.includes(EXCEPTION);
  }

  override takes(name: string): boolean {
    return this.methodOwner.methodNamed(name) !== undefined || isSend(name) || this.inherits(name);
  }
  override call(name: string, args: unknown[], block?: Block): unknown {
    return callFromOutside(this, name, args, block);
  }
  inherits(name: string): boolean {
    return name === 'new' && !this.isModule && !this.isException;
  }
  callInherited(name: string, args: unknown[], block?: Block): unknown {
    return this.inherits(name) ? this.allocate(this).initialized(args, block) : noMethod(this, name);
  }
}
