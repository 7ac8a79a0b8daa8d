// Links the call of a built-in helper: to its function, or to the special form that it has for the call's literals.

import { type Linked, linkEntry } from '../dispatch/linked-calls.js';
import { send } from '../dispatch/send.js';
import type { Part, Run } from '../render/special-form.js';
import { argumentsFrom } from '../render/special-form.js';
import type { Template } from '../render/template.js';
import { builtInHelper, type ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import type { NameSlot } from './name-slot.js';

const generalCall =
  (slot: NameSlot, parts: Part[]): Run =>
  (render, _, leaves, block) =>
    slot.call(render, block, argumentsFrom(parts, leaves));

function quickForm(slot: NameSlot, parts: Part[], hasBlock: boolean, isPrinted: boolean): Run {
  const { template, name } = slot;
  const general = generalCall(slot, parts);
  const { min = 0, max = 0, facts } = builtInHelper(name) ?? {};
  const fits = parts.length >= min && parts.length <= max;
  return (fits && facts?.form?.({ template, name, parts, hasBlock, isPrinted, general })) || general;
}

/** The `self` of its calls is whether the name means the built-in helper. */
export function linkHelperCall(slot: NameSlot, parts: Part[], hasBlock: boolean, isPrinted = false): Run {
  const [quick, general] = [quickForm(slot, parts, hasBlock, isPrinted), generalCall(slot, parts)];
  return (render, isBuiltIn, leaves, block) =>
    isBuiltIn ? quick(render, null, leaves, block) : general(render, null, leaves, block);
}

/** A call on a form's builder or on `tag` that no stencil holds for. */
export const linkMethodCall =
  (_template: Template, _owner: string, name: string, parts: Part[]): Run =>
  (_, self, leaves, block) =>
    send(self, name, argumentsFrom(parts, leaves), block);

/** A built-in helper as a function of the view, the block if the call has one, and the arguments. */
export function linkHelper(name: string, count: number, hasBlock: boolean): Linked {
  const general: Linked = hasBlock
    ? (view, block, ...args) => (view as ViewContext).callUnbound(name, args, block as Block)
    : (view, ...args) => (view as ViewContext).callUnbound(name, args);
  return linkEntry(builtInHelper(name), count, hasBlock) ?? general;
}
