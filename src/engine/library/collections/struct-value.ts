import { argumentError, checkArity } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import type { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { Instance } from '../../dispatch/objects/instance.js';
import type { Block } from '../../values/block.js';
import { unfrozen } from '../../values/collections/changes.js';
import { lookup } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { equal } from '../../values/equality.js';
import { popOptions } from '../../values/keywords.js';
import { inspect, toS } from '../../values/text.js';

export class Struct extends Instance {
  declare readonly ownClass: DefinedClass;

  constructor(
    type: DefinedClass,
    readonly values: unknown[],
  ) {
    super(type);
  }
  override get className() {
    return 'Struct';
  }
  get names(): string[] {
    return this.ownClass.members?.names ?? [];
  }
  get pairs(): Pair[] {
    return this.names.map((name, index) => [name, this.values[index]]);
  }
  protected override initialize(args: unknown[]): void {
    const { names } = this;
    const keywords = this.ownClass.members?.keywordInit ? popOptions(args, ...names) : undefined;
    if (args.length > (keywords ? 0 : names.length)) argumentError('struct size differs');
    for (const [index, name] of names.entries())
      this.values[index] = (keywords ? lookup(keywords, name) : args[index]) ?? null;
  }
  protected override hasMember(method: string): boolean {
    return this.names.includes(method.replace(/=$/, ''));
  }
  override callInherited(method: string, args: unknown[], block?: Block): unknown {
    if (!this.hasMember(method)) return super.callInherited(method, args, block);
    const count = method.endsWith('=') ? 1 : 0;
    checkArity(args.length, count, count, method);
    const index = this.names.indexOf(method.replace(/=$/, ''));
    if (count > 0) unfrozen(this).values[index] = args[0];
    return this.values[index];
  }
  [Symbol.iterator]() {
    return (this.yielded() ?? this.values).values();
  }
  protected override get text(): string {
    return this.hasMember('to_s') ? toS(this.callInherited('to_s', [])) : this.description;
  }
  protected override describe(isRepeat: boolean): string {
    const { name } = this.ownClass;
    if (isRepeat) return `#<struct ${name || '#<Class>'}:...>`;
    return `#<struct ${name && `${name} `}${this.pairs.map(([key, value]) => `${key}=${inspect(value)}`).join(', ')}>`;
  }
  protected override isSameAs(other: unknown): boolean {
    return (
      super.isSameAs(other) ||
      (other instanceof Struct && other.ownClass === this.ownClass && equal(this.values, other.values))
    );
  }
  /** The usual way to compare parts also ends on Structs that hold each other. */
  override equals(other: unknown): boolean | undefined {
    return ['==', '<=>', 'eql?'].some((name) => this.ownClass.methodNamed(name)) ? super.equals(other) : undefined;
  }
  protected override blankCopy(): Struct {
    return new Struct(this.ownClass, [...this.values]);
  }
  override identity() {
    return super.identity() ?? [this.ownClass, ...this.values];
  }
  override toJs() {
    return toJs(Hash.of(this.pairs));
  }
}
