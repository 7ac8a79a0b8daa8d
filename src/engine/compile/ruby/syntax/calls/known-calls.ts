// A call of a built-in helper whose literals can do their work once: as a stencil, or in the helper's special form.

import { invoke } from '../../../../dispatch/invoke.js';
import { builderMethod, builtInHelper } from '../../../../render/view-context.js';
import type { MethodEntry } from '../../../../values/method-lookup.js';
import type { Responder } from '../../../../values/ruby-object.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, type BlockOperand, isOutput, NIL, type Operand, type Use } from '../../operand.js';
import { argumentsOf, is, type NodeOf } from '../../parse/nodes.js';
import { type CallToCut, stencilOf } from '../../stencils/stencil.js';
import { blockOf, catchingBreak } from '../blocks.js';
import { callMethod } from './method-calls.js';
import { gathered, keepsToItself } from './named-calls.js';
import { hasKnownShape, type Shape, shapeOf } from './shapes.js';

interface KnownCall extends Shape {
  node: NodeOf<'Call'>;
  block: BlockOperand | undefined;
  use: Use;
}

const knownCallOf = (node: NodeOf<'Call'>, c: Compilation, use: Use): KnownCall => ({
  node,
  ...shapeOf(node, c),
  block: blockOf(node, c, use),
  use,
});

/** Calls what `link` makes of the literals, with the other values. */
function linkedCall(call: KnownCall, link: (shape: string) => string, self: string, c: Compilation): Operand {
  const { node, parts, leaves, block, use } = call;
  const linked = c.module.once(link(`${quote(parts)}, ${block !== undefined}`), 'call', node.name);
  const run = () => {
    c.at(node);
    return c.store(`${linked}(c, ${self}, ${arrayOf(leaves)}, ${block?.code ?? 'undefined'})`);
  };
  const mayWrite = keepsToItself(node, c) && (block !== undefined || c.isUnused(node, use));
  return catchingBreak(block, c, () => (mayWrite ? gathered(run, c) : run()));
}

/** Writes the stencil of a call if it has one, with `general` for the values that it does not hold for. */
function stenciled(
  call: KnownCall,
  helper: Pick<CallToCut, 'roles' | 'run'>,
  general: () => Operand,
  c: Compilation,
  use: Use,
): Operand {
  const { node, block } = call;
  const stencil = block?.breakTag ? undefined : stencilOf({ ...call, ...helper }, c);
  if (!stencil) return general();
  const isWritten = isOutput(use) && !c.contexts?.changesOutput;
  const result = isWritten ? NIL : c.store('null');
  const keep = (value: Operand) =>
    isWritten ? c.write(value, use === 'escaped', node) : c.step(`${result.code} = ${value.code};`);
  const fill = () => {
    c.at(node);
    c.frame.lines.push(...stencil.steps);
    if (isWritten) stencil.write();
    else keep({ code: stencil.value() });
  };
  c.when(stencil.guards.join(' && '), fill, () => keep(general()));
  return result;
}

export function knownHelperCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const { name } = node;
  const { kind, facts } = c.analysis.targetOf(node);
  const [first, second] = argumentsOf(node);
  // `tag [0]` may index a data key.
  const mayBeOperator = !node.openingLoc && !second && is(first, 'Array');
  if (kind !== 'builtIn' || !(facts.form || facts.hasStencil) || mayBeOperator || !hasKnownShape(node, c))
    return undefined;
  const slot = c.module.name(name);
  const call = knownCallOf(node, c, use);
  const isBuiltIn = c.isBuiltIn(name);
  const isPrinted = facts.form && use === 'escaped' && !c.options.hasEscaper && !c.contexts?.changesOutput;
  const link = (shape: string) => `${c.module.api('linkHelperCall')}(${slot}, ${shape}${isPrinted ? ', true' : ''})`;
  if (!facts.hasStencil) return linkedCall(call, link, isBuiltIn, c);
  const run: CallToCut['run'] = (view, args, block, cutter) => {
    cutter.guards.add(isBuiltIn);
    return invoke(builtInHelper(name) as MethodEntry, name, view, args, block);
  };
  const roles = facts.roles?.slice(call.block && facts.block === 'label' ? 1 : 0) ?? [];
  return stenciled(call, { roles, run }, () => linkedCall(call, link, 'false', c), c, use);
}

/** `tag.div`, where `owner` is the helper that gave the receiver. */
const elementOn =
  (receiver: Operand, owner: string, name: string): CallToCut['run'] =>
  (view, args, block, cutter) => {
    cutter.guards.add(`${cutter.stepNamed('isTagBuilder')}(${receiver.code})`);
    const builder = invoke(builtInHelper(owner) as MethodEntry, owner, view, []) as Responder;
    return cutter.standsFor(builder, () => receiver.code).call(name, args, block);
  };

const fieldOn =
  (receiver: Operand, name: string): CallToCut['run'] =>
  (_, args, block, cutter) => {
    cutter.guards.add(`${cutter.stepNamed('isPlainBuilder')}(${receiver.code})`);
    return invoke(builderMethod(name) as MethodEntry, name, cutter.leaf(receiver), args, block);
  };

/** A call on `tag`, or one that a form's builder knows. */
export function knownMethodCall(
  node: NodeOf<'Call'>,
  receiver: Operand,
  c: Compilation,
  use: Use,
): Operand | undefined {
  const { name } = node;
  const isElement = c.analysis.targetOf(node).kind === 'element';
  const method = isElement ? undefined : builderMethod(name);
  const count = argumentsOf(node).length;
  const isField = method?.facts.hasStencil && count >= method.min && count <= method.max;
  if (!(isElement || isField) || !hasKnownShape(node, c)) return undefined;
  const owner = isElement ? (node.receiver as NodeOf<'Call'>).name : 'form';
  const call = knownCallOf(node, c, use);
  const link = (shape: string) =>
    `${c.module.api('linkMethodCall')}($template, ${quote(owner)}, ${quote(name)}, ${shape})`;
  // `row.button` may be an attribute.
  const general = () =>
    count === 0 && !call.block
      ? callMethod({ node, receiver, name, args: [] }, c)
      : linkedCall(call, link, receiver.code, c);
  const helper: Pick<CallToCut, 'roles' | 'run'> = isElement
    ? { roles: ['value'], run: elementOn(receiver, owner, name) }
    : { roles: method?.facts.roles ?? [], run: fieldOn(receiver, name) };
  // With `&.` the call stands in a branch that gives a value.
  return stenciled(call, helper, general, c, node.isSafeNavigation() ? 'value' : use);
}
