// An object of a class that Ruby code defines. Where eruby itself compares, prints or walks one, it asks its methods.

import { checkArity } from '../../base/errors.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import { unfrozen } from '../../values/collections/changes.js';
import { equal } from '../../values/equality.js';
import { append } from '../../values/growth.js';
import { findMethod } from '../../values/method-lookup.js';
import { noMethod } from '../../values/missing/no-method.js';
import { Responder, truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { callFromOutside, isSend, type MethodOwner, type Receiver, runMethod } from './method-owner.js';

const describing = new Set<Instance>();

export class Instance extends Responder implements Receiver {
  /** By their names with the `@`. */
  readonly ivars = new Map<string, unknown>();

  constructor(override readonly ownClass: MethodOwner) {
    super();
  }
  get methodOwner(): MethodOwner {
    return this.ownClass;
  }
  override get hasTables() {
    return true;
  }
  get className() {
    return this.ownClass.inspect();
  }

  /** Those that Ruby code can name. */
  get variables(): [string, unknown][] {
    return [...this.ivars].filter(([name]) => name.startsWith('@'));
  }

  setIvar(name: string, value: unknown): void {
    unfrozen(this).ivars.set(name, value ?? null);
  }

  /** The result of one of its own methods, or undefined if it has none of that name. */
  ask(name: string, args: unknown[] = [], block?: Block): unknown {
    const method = this.ownClass.methodNamed(name);
    return method && (runMethod(method, this, args, block) ?? null);
  }

  /** Runs `initialize`, and gives the object. */
  initialized(args: unknown[], block?: Block): this {
    if (this.ask('initialize', args, block) === undefined) this.initialize(args);
    return this;
  }

  takes(name: string): boolean {
    return this.ownClass.methodNamed(name) !== undefined || isSend(name) || this.inherits(name);
  }
  override knows(name: string, withPrivate = false): boolean {
    const method = this.ownClass.methodNamed(name);
    if (method) return withPrivate || method.visibility === 'public';
    return this.hasMember(name) || truthy(this.ask('respond_to_missing?', [name, false]));
  }
  call(name: string, args: unknown[], block?: Block): unknown {
    return callFromOutside(this, name, args, block);
  }

  inherits(name: string): boolean {
    return (
      this.hasMember(name) ||
      (this.ownClass.methodNamed('method_missing') !== undefined && !findMethod(this.ownClass, name))
    );
  }

  /** It also has what `super` finds for the methods that eruby itself calls. */
  callInherited(name: string, args: unknown[], block?: Block): unknown {
    if (name === 'initialize') return this.initialize(args);
    if (name === 'to_s') return this.text;
    if (name === 'inspect') return this.description;
    if (name === '==') return this.isSameAs(args[0]);
    if (name === 'respond_to_missing?') return false;
    const answer = this.ask('method_missing', [name, ...args], block);
    return answer === undefined ? noMethod(this, name) : answer;
  }

  // A Struct has its own version of these.
  protected initialize(args: unknown[]): void {
    checkArity(args.length, 0, 0);
  }
  protected hasMember(_name: string): boolean {
    return false;
  }
  protected isSameAs(other: unknown): boolean {
    const isComparable = this.ownClass.ancestors.includes(classNamed('Comparable')) && this.ownClass.methodNamed('<=>');
    return this === other || (Boolean(isComparable) && this.compareWith(other) === 0);
  }
  protected get text(): string {
    return `#<${this.className}>`;
  }
  protected describe(isRepeat: boolean): string {
    const shown = isRepeat ? ['...'] : this.variables.map(([name, value]) => `${name}=${inspect(value)}`);
    return `#<${[this.className, shown.join(', ')].filter(Boolean).join(' ')}>`;
  }
  protected blankCopy(): Instance {
    return new (this.constructor as typeof Instance)(this.ownClass);
  }

  protected get description(): string {
    if (describing.has(this)) return this.describe(true);
    describing.add(this);
    try {
      return this.describe(false);
    } finally {
      describing.delete(this);
    }
  }

  inspect(): string {
    return toS(this.ask('inspect') ?? this.description);
  }
  override toString(): string {
    return toS(this.shown);
  }
  /** What its `to_s` gives, which may be safe HTML. */
  get shown(): unknown {
    const text = this.ask('to_s');
    return isString(text) ? text : this.text;
  }
  override equals(other: unknown): boolean | undefined {
    const answer = this.ask('==', [other]);
    return answer === undefined ? this.isSameAs(other) : truthy(answer);
  }
  override covers(value: unknown): boolean {
    const answer = this.ask('===', [value]);
    return answer === undefined ? equal(this, value) : truthy(answer);
  }
  override compareWith(other: unknown): number | null {
    const answer = this.ask('<=>', [other]);
    if (answer !== undefined) return answer as number | null;
    return equal(this, other) ? 0 : null;
  }
  /** Two objects are one key if their class has `eql?`, and its `hash` gives the same for both. */
  override identity(): unknown[] | undefined {
    const code = this.ownClass.methodNamed('eql?') && this.ask('hash');
    return code === undefined ? undefined : [code];
  }
  override duplicate(): Instance {
    const copy = this.blankCopy();
    for (const [name, value] of this.ivars) copy.ivars.set(name, value);
    return copy;
  }

  /** All that its own `each` yields, or undefined if it has none. */
  protected yielded(): unknown[] | undefined {
    const all: unknown[] = [];
    const keep = (...values: unknown[]) => append(all, values.length > 1 ? values : (values[0] ?? null));
    return this.ask('each', [], keep) === undefined ? undefined : all;
  }
}

export class EnumerableInstance extends Instance {
  [Symbol.iterator](): Iterator<unknown> {
    return (this.yielded() ?? noMethod(this, 'each')).values();
  }
}
