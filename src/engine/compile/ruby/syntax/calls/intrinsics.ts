// The built-in helpers that are quicker, or need their position, when the compiler writes them in place. A helper's
// record names its intrinsic.

import type { CallFacts } from '../../../../values/call-facts.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, codes, isOutput, isSpread, NIL, type Operand, type Use } from '../../operand.js';
import type { NodeOf } from '../../parse/nodes.js';
import { readBareName } from '../variables.js';
import { fixedFormat } from './method-calls.js';
import { builtInCall, generalCall } from './named-calls.js';

/** Takes the compiler's own way, unless a helper or a definition of the same name turns out to hide the built-in. */
export function unlessHidden(
  node: NodeOf<'Call'>,
  c: Compilation,
  use: Use,
  builtIn: () => Operand,
  hidden: () => Operand,
): Operand {
  const result = c.result(use);
  const finish = (value: Operand) => {
    if (isOutput(use)) c.write(value, use === 'escaped', node);
    else if (result !== NIL) c.step(`${result.code} = ${value.code};`);
  };
  c.when(
    c.isBuiltIn(node.name),
    () => finish(builtIn()),
    () => finish(hidden()),
  );
  return result;
}

/** Stops in the view's own frame, unless the app has given the name a meaning. */
export function breakpoint(node: NodeOf<'Call'>, c: Compilation): Operand {
  c.at(node);
  c.step(`if (${c.module.name(node.name)}.defined(c, ${c.locals}) === null) debugger;`);
  return readBareName(node, c);
}

/** `slots` with no block of its own takes that of its def or partial. */
function slots(node: NodeOf<'Call'>, args: Operand[], c: Compilation): Operand {
  const block = c.currentBlock();
  c.at(node);
  return c.store(
    args.some(isSpread)
      ? `${c.module.name(node.name)}.call(c, ${block}, ${arrayOf(args)})`
      : builtInCall(node.name, args, { code: block }, c),
  );
}

/** A bare `slots` may well be data. */
export function bareSlots(node: NodeOf<'Call'>, c: Compilation): Operand {
  const result = c.store('null');
  const keep = ({ code }: Operand) => c.step(`${result.code} = ${code};`);
  c.when(
    `${c.module.name(node.name)}.defined(c, ${c.locals}) === null && !("slots" in data)`,
    () => keep(slots(node, [], c)),
    () => keep(readBareName(node, c)),
  );
  return result;
}

/** Gives the way to write a call whose arguments are evaluated, unless it does not fit them. */
type Intrinsic = (node: NodeOf<'Call'>, args: Operand[], c: Compilation, use: Use) => (() => Operand) | undefined;

const ofOneArgument =
  (write: (node: NodeOf<'Call'>, only: Operand, c: Compilation, use: Use) => Operand): Intrinsic =>
  (node, [only, extra], c, use) =>
    only && !extra && !isSpread(only) ? () => write(node, only, c, use) : undefined;

const INTRINSICS: Partial<Record<NonNullable<CallFacts['intrinsic']>, Intrinsic>> = {
  raise: (node, args, c) => () => c.call(node, 'raiseFrom', ['c.rescued', ...codes(args)]),
  slots: (node, args, c) => () => slots(node, args, c),
  print: (_, args, c) => {
    if (!c.options.printsToPage) return undefined;
    c.frame.owner.sharesText = true;
    return () => c.store(`${arrayOf(args)}.forEach((value) => c.write(${c.module.api('toS')}(value)))`);
  },
  format: (node, args, c) => {
    const [layout, value, extra] = args;
    if (!layout || !value || extra || args.some(isSpread)) return undefined;
    return () => fixedFormat(node, layout, value, c) ?? generalCall(node, args, undefined, c);
  },
  markRaw: ofOneArgument((node, { code }, c, use) =>
    isOutput(use) ? { ...c.call(node, 'toS', [code], 'html'), isRaw: true } : c.call(node, 'raw', [code]),
  ),
  escapeHtml: ofOneArgument((node, { code }, c) => c.call(node, 'escapeToSafe', [code])),
  layout: ofOneArgument((node, { code, text }, c) => {
    if (text !== undefined) c.module.references.push({ kind: 'layout', name: text, offset: c.offsetOf(node) });
    return c.call(node, 'chooseLayout', ['c', '$template', code, `${c.offsetOf(node)}`]);
  }),
};

/** An escape that the tag's context takes over. */
const leftOut = ofOneArgument((_, only) => only);

export const intrinsicOf: Intrinsic = (node, args, c, use) => {
  const { intrinsic } = c.analysis.targetOf(node).facts;
  return (c.contexts?.skipped.has(node) ? leftOut : intrinsic && INTRINSICS[intrinsic])?.(node, args, c, use);
};
