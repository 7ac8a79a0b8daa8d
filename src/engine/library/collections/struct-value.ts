import { checkArity } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import type { Block } from '../../values/block.js';
import type { RubyClass } from '../../values/classes.js';
import { unfrozen } from '../../values/collections/changes.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { equal } from '../../values/equality.js';
import { Responder } from '../../values/ruby-object.js';
import { inspect, toS } from '../../values/text.js';

const describing = new Set<Struct>();

export class Struct extends Responder {
  constructor(
    readonly structClass: RubyClass,
    readonly values: unknown[],
  ) {
    super();
  }
  get className() {
    return 'Struct';
  }
  get names(): string[] {
    return this.structClass.members?.names ?? [];
  }
  get pairs(): Pair[] {
    return this.names.map((name, index) => [name, this.values[index]]);
  }
  takes(method: string): boolean {
    return this.structClass.methods?.has(method) || this.names.includes(method.replace(/=$/, ''));
  }
  call(method: string, args: unknown[], block?: Block): unknown {
    const own = this.structClass.methods?.get(method);
    if (own) return own(this, args, block);
    const count = method.endsWith('=') ? 1 : 0;
    checkArity(args.length, count, count, method);
    const index = this.names.indexOf(method.replace(/=$/, ''));
    if (count > 0) unfrozen(this).values[index] = args[0];
    return this.values[index];
  }
  [Symbol.iterator]() {
    return this.values[Symbol.iterator]();
  }
  inspect() {
    return this.ownText('inspect') ?? this.description;
  }
  override toString() {
    return this.ownText('to_s') ?? this.description;
  }
  private ownText(method: string): string | undefined {
    return this.takes(method) ? toS(this.call(method, [])) : undefined;
  }
  private get description(): string {
    const { name } = this.structClass;
    if (describing.has(this)) return `#<struct ${name || '#<Class>'}:...>`;
    describing.add(this);
    try {
      return `#<struct ${name && `${name} `}${this.pairs.map(([key, value]) => `${key}=${inspect(value)}`).join(', ')}>`;
    } finally {
      describing.delete(this);
    }
  }
  override compareWith(other: unknown): number | null {
    if (this.structClass.methods?.has('<=>')) return this.call('<=>', [other]) as number | null;
    return equal(this, other) ? 0 : null;
  }
  override identity() {
    return [this.structClass, ...this.values];
  }
  override toJs() {
    return toJs(Hash.of(this.pairs));
  }
}
