import { checkArity } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { send } from '../../dispatch/send.js';
import type { RubyClass } from '../../values/classes.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { Responder } from '../../values/ruby-object.js';
import { inspect } from '../../values/text.js';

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
    return this.names.includes(method.replace(/=$/, ''));
  }
  call(method: string, args: unknown[]): unknown {
    const count = method.endsWith('=') ? 1 : 0;
    checkArity(args.length, count, count, method);
    return send(this, count ? '[]=' : '[]', [method.replace(/=$/, ''), ...args]);
  }
  [Symbol.iterator]() {
    return this.values[Symbol.iterator]();
  }
  inspect() {
    const { name } = this.structClass;
    return `#<struct ${name && `${name} `}${this.pairs.map(([key, value]) => `${key}=${inspect(value)}`).join(', ')}>`;
  }
  override identity() {
    return [this.structClass, ...this.values];
  }
  override toJs() {
    return toJs(Hash.of(this.pairs));
  }
}
