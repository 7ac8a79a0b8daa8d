// `slots`: the named parts that a component takes from the block of its call.

import { argumentError, raise } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { didYouMean } from '../base/suggest.js';
import { toBlock } from '../dispatch/to-block.js';
import { capturedHtml, outputOf } from '../render/output.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable } from '../render/view-context.js';
import { type Block, makeProc } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { Hash } from '../values/collections/hash-table.js';
import { pairsOf } from '../values/collections/pairs.js';
import { isPlainObject } from '../values/js-objects.js';
import { findMethod } from '../values/method-lookup.js';
import { Responder } from '../values/ruby-object.js';
import { isString, joinedFrom, RenderedHtml, SafeHtml } from '../values/safe-html.js';

/** `slot` has the first two itself, and the compiler gives the others a meaning on any receiver. */
const RESERVED = /^(body|all|call|nil|tap|times|upto|downto|(reverse_)?each(_\w+)?)$|\?$/;

const isReserved = new Memo((name: string) => RESERVED.test(name));

export const isObjectMethod = (name: string) => findMethod(classNamed('Object'), name) !== undefined;

export const unknownSlot = (name: string, names: readonly string[]): string =>
  `there is no slot '${name}'${didYouMean(name, names) || (names.length > 0 ? `. The slots are ${names.join(', ')}` : '')}`;

/** One use of a slot in the block of a call. */
class Filling extends Responder {
  constructor(
    private readonly render: RenderState,
    readonly name: string,
    private readonly args: unknown[],
    private readonly options: Hash | undefined,
    private readonly block: Block | undefined,
  ) {
    super();
  }
  get className() {
    return 'Eruby::Filling';
  }
  inspect() {
    return `#<${this.className} ${this.name}>`;
  }
  takes(name: string): boolean {
    return name === 'call' || name === 'args' || name === 'options' || name === 'to_proc';
  }
  call(name: string, args: unknown[]): unknown {
    if (name === 'call') return this.html(args);
    if (args.length > 0) argumentError(`wrong number of arguments (given ${args.length}, expected 0)`);
    if (name === 'to_proc') return makeProc(this.block ?? (() => this.html([])), false, -1);
    return name === 'args' ? this.args : (this.options ?? new Hash());
  }

  html(values: unknown[]): SafeHtml {
    const { render, block } = this;
    const value = block ? render.capture(block, values) : this.args[0];
    if (typeof value === 'string') return new SafeHtml(outputOf(render, value));
    if (value instanceof RenderedHtml) return value;
    // A loop that wrote nothing gives its list.
    const shown = block && (Array.isArray(value) || value instanceof Hash) ? null : value;
    return joinedFrom(outputOf(render, shown), [shown]);
  }
}

/** What the block of a call gets. It has a method for each slot. */
class SlotFiller extends Responder {
  readonly fillings: Filling[] = [];
  isOpen = true;

  constructor(
    private readonly render: RenderState,
    private readonly names: string[],
  ) {
    super();
  }
  get className() {
    return 'Eruby::SlotFiller';
  }
  inspect() {
    return `#<${this.className} ${this.names.join(' ')}>`;
  }
  takes(name: string): boolean {
    return this.knows(name) || !isObjectMethod(name);
  }
  override knows(name: string): boolean {
    return this.names.includes(name);
  }
  call(name: string, args: unknown[], block?: Block): null {
    if (!this.knows(name)) raise('NoMethodError', unknownSlot(name, this.names));
    if (!this.isOpen)
      raise(
        'RuntimeError',
        `the slot '${name}' is filled too late. Fill it in the block of the call, and not in a slot`,
      );
    const last = args.at(-1);
    const options = last instanceof Hash && last.isKeywords ? last : undefined;
    this.fillings.push(new Filling(this.render, name, options ? args.slice(0, -1) : args, options, block));
    return null;
  }

  /** JavaScript passes the keywords as a last plain object, and then the block. */
  override toJs(): object {
    const fill = (name: string, args: unknown[]) => {
      const block = typeof args.at(-1) === 'function' ? toBlock(args.pop()) : undefined;
      const last = args.at(-1);
      if (isPlainObject(last)) args[args.length - 1] = Object.assign(Hash.of(pairsOf(last)), { isKeywords: true });
      this.call(name, args, block);
    };
    const methodFor = (_: object, name: string | symbol) =>
      typeof name === 'string' && (this.knows(name) || /^(?!then$)[a-z_][a-z\d_]*$/.test(name))
        ? (...args: unknown[]) => fill(name, args)
        : undefined;
    return new Proxy({}, { get: methodFor });
  }
}

const slotAskedBy = new Memo((predicate: string) => predicate.replace(/\?$/, ''));

/** What `slots` gives to the component. */
class Slots extends Responder {
  constructor(
    private readonly names: string[],
    private readonly fillings: Filling[],
    private readonly bodyHtml: string,
  ) {
    super();
  }
  get className() {
    return 'Eruby::Slots';
  }
  inspect() {
    return `#<${this.className} ${this.names.join(' ')}>`;
  }
  takes(name: string): boolean {
    return this.knows(name) || name === 'all' || !isObjectMethod(name);
  }
  override knows(name: string): boolean {
    return (
      this.names.includes(name) || name === 'body' || name === 'body?' || this.names.includes(slotAskedBy.get(name))
    );
  }
  call(name: string, args: unknown[]): unknown {
    if (name === 'body') return this.hasBody ? new RenderedHtml(this.bodyHtml) : null;
    if (name === 'body?') return this.hasBody;
    if (name === 'all')
      return this.all(args.length === 1 ? str(args[0]) : argumentError('`all` takes the name of a slot'));
    if (!this.names.includes(name)) return this.all(slotAskedBy.get(name)).length > 0;
    let joined: SafeHtml | null = null;
    for (const filling of this.fillings) {
      if (filling.name !== name) continue;
      const part = filling.html(args);
      joined = joined ? joinedFrom(joined.html + part.html, [joined, part]) : part;
    }
    return joined;
  }

  private get hasBody(): boolean {
    return this.bodyHtml.trimStart() !== '';
  }

  private all(name: string): Filling[] {
    if (!this.names.includes(name)) raise('NoMethodError', unknownSlot(name, [...this.names, 'body']));
    return this.fillings.filter((filling) => filling.name === name);
  }
}

function slotName(given: unknown): string {
  const name = isString(given) ? str(given) : argumentError('the name of a slot must be a Symbol');
  return isReserved.get(name) ? argumentError(`a slot cannot be named '${name}'`) : name;
}

export const slotHelpers = (): HelperTable => ({
  maybeBlock: {
    'slots(0..)': {
      intrinsic: 'slots',
      run: ({ render }, block, ...given) => {
        const names = given.map(slotName);
        const filler = new SlotFiller(render, names);
        const body = block ? capturedHtml(render, block, [filler]) : '';
        filler.isOpen = false;
        return new Slots(names, filler.fillings, body);
      },
    },
  },
});
