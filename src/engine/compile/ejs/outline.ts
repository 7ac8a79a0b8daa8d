// The outline of a JavaScript view, for `escape: 'context'`.

import type { AnyNode } from 'acorn';
import type { Segment } from '../../scan/segments.js';
import type { Arm, Outline } from '../html/outline.js';
import type { Visit } from './scopes.js';
import type { Script } from './script.js';

function armsOf(node: AnyNode): AnyNode[] {
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(armsOf) : [node];
}

/** The parts of a value that can reach the page. What `&&` gives of its left side is only ever falsy. */
function partsOfValue(node: AnyNode): AnyNode[] {
  if (node.type === 'TemplateLiteral') return [...node.quasis, ...node.expressions.flatMap(partsOfValue)];
  if (node.type === 'LogicalExpression' && node.operator === '&&') return partsOfValue(node.right);
  if (node.type === 'LogicalExpression' || (node.type === 'BinaryExpression' && node.operator === '+'))
    return [node.left, node.right].flatMap(partsOfValue);
  return node.type === 'ConditionalExpression' ? armsOf(node).flatMap(partsOfValue) : [node];
}

function kindOfValue(node: AnyNode, script: Script): Arm['is'] {
  const source = ({ start, end }: AnyNode) => script.text.slice(start, end);
  const isLiteral = (part: AnyNode) => /^(Literal|TemplateElement)$/.test(part.type) || source(part) === 'undefined';
  const parts = partsOfValue(node);
  if (parts.every(isLiteral)) return 'literal';
  const call = node.type === 'AwaitExpression' ? node.argument : node;
  const name = call.type === 'CallExpression' ? source(call.callee) : '';
  if (name === 'JSON.stringify') return 'json';
  if (/^encodeURI(Component)?$/.test(name)) return 'encoded';
  if (name === 'include') return 'rendered';
  return parts.some((part) => isLiteral(part) && source(part).includes('=')) ? 'attribute' : 'data';
}

/** The statement that a `break`, a `continue` or a `return` leaves. */
function leftBy({ node, parent }: Visit): AnyNode | undefined {
  const label = 'label' in node ? node.label?.name : undefined;
  const isTarget = (outer: AnyNode) => {
    if (node.type === 'ReturnStatement') return /Function/.test(outer.type);
    if (label) return outer.type === 'LabeledStatement' && outer.label.name === label;
    return (
      /^(For|While|DoWhile)/.test(outer.type) || (node.type === 'BreakStatement' && outer.type === 'SwitchStatement')
    );
  };
  let outer = parent;
  while (outer && !isTarget(outer.node)) outer = outer.parent;
  return outer?.node;
}

/** The name of a function that is declared, or assigned where it is made. */
function functionNamedBy(node: AnyNode): string | undefined {
  const isNamed =
    node.type === 'FunctionDeclaration' ||
    (node.type === 'VariableDeclarator' && /Function/.test(node.init?.type ?? ''));
  return isNamed && node.id?.type === 'Identifier' ? node.id.name : undefined;
}

/** The arms of each output tag. */
export function tagValues(script: Script, visits: Visit[]): Map<Segment, AnyNode[]> {
  const tags = new Map(script.outputs.map(({ call, segment }) => [call, segment]));
  return new Map(
    visits.flatMap(({ node }): [Segment, AnyNode[]][] => {
      const segment = node.type === 'CallExpression' && tags.get(node.callee.end);
      return segment ? [[segment, node.arguments.slice(0, 1).flatMap(armsOf)]] : [];
    }),
  );
}

export function outlineOf(script: Script, visits: Visit[]): Outline {
  const values = tagValues(script, visits);
  const outputs = script.outputs.map(({ at, segment }) => {
    const arms = values.get(segment)?.map((node) => ({ is: kindOfValue(node, script), isRaw: segment.kind === 'raw' }));
    return { at, segment, arms: segment.kind === 'text' ? undefined : (arms ?? []) };
  });
  const outline: Outline = { outputs, bodies: [], detours: [] };
  // A function writes where it is called, with the escaping of where it stands.
  const writers = new Map<string | undefined, number>();
  for (const { node } of visits)
    if (functionNamedBy(node) && script.writesIn(node)) writers.set(functionNamedBy(node), node.start);
  for (const visit of visits) {
    const { node } = visit;
    const detour = (to: number, name: string) =>
      outline.detours.push({ at: node.start, to, name, offset: script.offsetAt(node.start) });
    const called = node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : '';
    const [, jump] = /^(Break|Continue|Return)Statement$/.exec(node.type) ?? [];
    if (node.type === 'BlockStatement' || node.type === 'SwitchCase')
      outline.bodies.push({ start: node.start, end: node.end });
    else if (jump) detour(leftBy(visit)?.start ?? 0, jump.toLowerCase());
    else if (writers.has(called)) detour(writers.get(called) as number, called);
  }
  return outline;
}
