// Each def becomes a function of the linked template, so that other templates can call it without rendering this one.

import type { ParameterKind } from '../../../link/ruby/arguments.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { Frame } from '../frame.js';
import { type Operand, text } from '../operand.js';
import { childrenOf, descendants, endOf, is, type Kind, kindOf, type Node, type NodeOf } from '../parse/nodes.js';
import { Scope } from '../scope.js';
import type { Signature } from './parameters.js';
import { bindParameters, forbidChanges } from './parameters.js';
import { declare, declareRest } from './variables.js';

/** The function that a call to one of the file's own defs means. Of several with one name, the last that has run. */
export function definitionFor(call: NodeOf<'Call'>, c: Compilation): string | undefined {
  const all = c.analysis.defsOf(call);
  if (all.length === 0) return undefined;
  const first = c.functionName(all[0] as NodeOf<'Def'>);
  return all.length === 1 ? first : `(c.defs?.get(${first}) ?? ${c.functionName(all.at(-1) as NodeOf<'Def'>)})`;
}

/** Writes the function of a def. */
export function writeFunction(node: NodeOf<'Def'>, frame: Frame, c: Compilation): Signature {
  const others = [...descendants(node, (inner) => !is(inner, 'Def'))].filter(
    (inner) => inner !== node && is(inner, 'Def'),
  );

  frame.definition = node;
  frame.holdsText =
    c.countTexts(node) > others.reduce((count, inner) => count + c.countTexts(inner), 0) || isWholeFile(node, c);
  frame.sharesText = c.sharesAllText || !frame.holdsText;
  const signature = c.inFrame(frame, new Scope(), () => {
    const bound = bindParameters(node.parameters, true, 2, c);
    const blockName = (node.parameters?.block as NodeOf<'BlockParameter'> | null)?.name;
    if (blockName)
      declare(blockName, c, `${c.currentBlock()} && ${c.module.api('makeProc')}(block, false, block.length)`);
    forbidChanges(bound, c);
    declareRest(node.locals, c);
    const result = c.nested(node, () => c.compile(node.body, frame.holdsText ? 'effect' : 'tail'));
    if (!frame.holdsText) c.jump(`return ${result.code}`);
    return bound;
  });
  const general = c.functionName(node);
  const name = signature.direct ? c.module.unique(`${general}Directly`) : general;
  if (signature.direct)
    c.module.define(general, `${c.module.api('bindingArguments')}(${name}, ${JSON.stringify(signature.direct)})`);
  c.functions.set(node, {
    name,
    parameters: ['c, block', signature.list].filter(Boolean).join(', '),
    checks: signature.checks,
    frame,
    offset: c.offsetOf(node),
    within: `def ${node.name}`,
  });
  return signature;
}

function define(node: NodeOf<'Def'>, c: Compilation): Operand {
  if (c.isCode) c.refuse(node, 'a def inside a method');
  if (node.receiver && !is(node.receiver, 'Self')) c.refuse(node, 'a def on an object');
  const frame = new Frame('def', c.id());
  const signature = writeFunction(node, frame, c);
  c.definitions.set(
    node.name,
    `[${quote(node.name)}, ${c.functionName(node)}, ${signature.takesKeywords}, ${frame.usesBlock}, ${frame.callsForText && !frame.holdsText}, ${quote(parametersOf(node))}]`,
  );
  const all = c.analysis.file.defs.get(node.name) as NodeOf<'Def'>[];
  if (all.length > 1)
    c.step(`(c.defs ??= new Map()).set(${c.functionName(all[0] as NodeOf<'Def'>)}, ${c.functionName(node)});`);
  return text(node.name);
}

/** Whether a def starts in the header and ends after it. */
export function isWholeFile(node: Node, c: Compilation): node is NodeOf<'Def'> {
  const [header] = c.program.segments;
  const isInHeader = (byte: number) => {
    const offset = c.program.offsetAt(byte) - (header?.start ?? 0);
    return header?.kind === 'header' && offset >= 0 && offset < header.value.length;
  };
  return is(node, 'Def') && isInHeader(node.location.startOffset) && !isInHeader(endOf(node) - 1);
}

const PARAMETER_KINDS: Partial<Record<Kind, ParameterKind>> = {
  RequiredParameter: 'required',
  OptionalParameter: 'optional',
  RequiredKeywordParameter: 'keyword',
  OptionalKeywordParameter: 'keyword',
  RestParameter: 'rest',
  KeywordRestParameter: 'keywordRest',
};

export const parametersOf = (node: NodeOf<'Def'>): [string, ParameterKind][] =>
  (node.parameters ? childrenOf(node.parameters) : []).flatMap((parameter): [string, ParameterKind][] => {
    const kind = PARAMETER_KINDS[kindOf(parameter)];
    return kind ? [[(parameter as NodeOf<'RestParameter'>).name ?? '', kind]] : [];
  });

/** Renders a file that is one definition. */
export function callWholeFile(node: NodeOf<'Def'>, c: Compilation): void {
  const args = c.call(node, 'argumentsByName', ['c', 'locals', c.module.once(quote(parametersOf(node)), 'parameters')]);
  c.write(c.store(`${c.functionName(node)}(c, block, ...${args.code})`), false, node);
}

export const definitionHandlers: Handlers = { Def: define };
