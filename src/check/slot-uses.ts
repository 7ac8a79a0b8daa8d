// Follows `slots` from the component that declares them to the block that fills them.

import {
  argumentsOf,
  descendants,
  is,
  literalText,
  type Node,
  type NodeOf,
} from '../engine/compile/ruby/parse/nodes.js';
import type { Component, Names } from './names.js';
import type { RubyView } from './surveyed-view.js';
import { blockParameterOf, defAround } from './syntax.js';
import { GIVES_ITEM, KEEPS_ITEMS, YIELD_ITEMS } from './types/ruby-results.js';

/** One call of `slots`. */
export interface SlotSet {
  view: RubyView;
  call: NodeOf<'Call'>;
  /** Undefined unless each is a literal. */
  names: string[] | undefined;
}

interface Slot {
  set: SlotSet;
  name: string;
}

/** What the block of a call gets, such as the `c` of `card do |c|`. */
export interface Filler {
  sets: SlotSet[];
  /** The call of the component. For a nested slot, that of the outermost. */
  call: NodeOf<'Call'>;
}

export class SlotUses {
  constructor(private readonly names: Names) {}

  /** For the value of `slots`, or a variable that holds it. */
  setOf(view: RubyView, node: Node | null): SlotSet | undefined {
    const call = node && view.tree.analysis.soleValueOf(node);
    if (!is(call, 'Call') || view.tree.analysis.factsOf(call).intrinsic !== 'slots') return undefined;
    // A bare `slots` may be data.
    if (!this.names.isBuiltIn(view, call) || call.isVariableCall()) return undefined;
    const names = argumentsOf(call).map(literalText);
    return { view, call, names: names.every((name) => name !== undefined) ? names : undefined };
  }

  /** For `slot.all(:row)`, and any list that is made of its items. */
  private listOf(view: RubyView, node: Node | null): Slot | undefined {
    const call = node && view.tree.analysis.soleValueOf(node);
    if (!is(call, 'Call')) return undefined;
    if (KEEPS_ITEMS.has(call.name)) return this.listOf(view, call.receiver);
    const [set, name] = [call.name === 'all' && this.setOf(view, call.receiver), literalText(argumentsOf(call)[0])];
    return set && name !== undefined ? { set, name } : undefined;
  }

  /** For one item of such a list. */
  fillingOf(view: RubyView, node: Node | null): Slot | undefined {
    const { analysis } = view.tree;
    const value = node && analysis.soleValueOf(node);
    if (is(value, 'Call')) {
      const givesItem = GIVES_ITEM.has(value.name) && argumentsOf(value).length === 0;
      return givesItem ? this.listOf(view, value.receiver) : undefined;
    }
    const { owner, index } = (value && blockParameterOf(analysis.bindingOf(value), analysis)) ?? {};
    return is(owner, 'Call') && index === 0 && YIELD_ITEMS.has(owner.name)
      ? this.listOf(view, owner.receiver)
      : undefined;
  }

  /** The calls of `slots` that run the block of a component, which may hand it on to another as `&block`. */
  setsOf({ view, def }: Component, passed: Node[] = []): SlotSet[] {
    const { analysis, root } = view.tree;
    const body = def ?? root;
    const isOwn = (node: Node) => defAround(node, analysis) === def;
    if (passed.includes(body) || [...descendants(body)].some((node) => is(node, 'Yield') && isOwn(node))) return [];
    const blockName = (def?.parameters?.block as NodeOf<'BlockParameter'> | null | undefined)?.name;
    const isOwnBlock = (block: Node | null) =>
      is(block, 'BlockArgument') &&
      (!block.expression || (is(block.expression, 'LocalVariableRead') && block.expression.name === blockName));
    return analysis.calls.flatMap((call) => {
      const set = this.setOf(view, call);
      if (set) return (!call.block || isOwnBlock(call.block)) && isOwn(call) ? [set] : [];
      const inner = isOwnBlock(call.block) && isOwn(call) && this.names.componentFor(view, call);
      return inner ? this.setsOf(inner, [...passed, body]) : [];
    });
  }

  /** The calls in a component that pass the test and are given something of one of its slots. */
  private callsWith(sets: SlotSet[], name: string, slotOf: (view: RubyView, call: NodeOf<'Call'>) => Slot | undefined) {
    return sets.flatMap(({ view, call: declaration }) =>
      view.tree.analysis.calls.flatMap((call) => {
        const slot = slotOf(view, call);
        return slot?.set.call === declaration && slot.name === name ? [{ view, call }] : [];
      }),
    );
  }

  /** Each call that runs the block of a slot, with the values for it as its arguments. */
  runsOf(sets: SlotSet[], name: string): { view: RubyView; call: NodeOf<'Call'> }[] {
    return this.callsWith(sets, name, (view, call) => {
      const set = call.name === name && this.setOf(view, call.receiver);
      if (set) return { set, name };
      return call.name === 'call' ? this.fillingOf(view, call.receiver) : undefined;
    });
  }

  /** For the first parameter of a block that `slots` runs. */
  fillerOf(view: RubyView, node: Node | null): Filler | undefined {
    const { analysis } = view.tree;
    const { owner: call, index } = (node && blockParameterOf(analysis.bindingOf(node), analysis)) ?? {};
    if (!is(call, 'Call') || index !== 0) return undefined;
    const outer = this.fillerOf(view, call.receiver);
    const component = outer ? undefined : this.names.componentFor(view, call);
    const nested = this.callsWith(outer?.sets ?? [], call.name, (inner, { block }) =>
      is(block, 'BlockArgument') ? this.fillingOf(inner, block.expression) : undefined,
    );
    const sets = component ? this.setsOf(component) : nested.flatMap((one) => this.setOf(one.view, one.call) ?? []);
    return sets.length > 0 ? { sets, call: outer?.call ?? call } : undefined;
  }
}

/** Undefined if some name is not a literal. */
export const slotNamesIn = (sets: SlotSet[]): string[] | undefined =>
  sets.every(({ names }) => names) ? [...new Set(sets.flatMap(({ names }) => names ?? []))] : undefined;
