// What a Ruby output tag says of its value.

import type { CallFacts } from '../../../values/call-facts.js';
import type { Arm } from '../../html/outline.js';
import type { Compilation } from '../compilation.js';
import type { Node } from '../parse/nodes.js';
import { argumentsOf, is, literalText, unwrapped } from '../parse/nodes.js';

/** The last expression of each branch of a conditional. */
export function armsOf(node: Node | null | undefined): Node[] {
  if (!node) return [];
  if (is(node, 'Statements')) return armsOf(node.body.at(-1));
  if (is(node, 'Parentheses')) return armsOf(node.body);
  if (is(node, 'Else', 'When', 'In')) return armsOf(node.statements);
  if (is(node, 'If')) return [node.statements, node.subsequent].flatMap(armsOf);
  if (is(node, 'Unless')) return [node.statements, node.elseClause].flatMap(armsOf);
  return is(node, 'Case', 'CaseMatch') ? [...node.conditions, node.elseClause].flatMap(armsOf) : [node];
}

function isLiteral(node: Node): boolean {
  if (is(node, 'String', 'Symbol', 'Integer', 'Float', 'Nil', 'True', 'False')) return true;
  const all = (...parts: (Node | null)[]) => parts.flatMap(armsOf).every(isLiteral);
  if (is(node, 'And')) return all(node.right);
  if (is(node, 'Or')) return all(node.left, node.right);
  if (is(node, 'EmbeddedStatements')) return all(node.statements);
  if (is(node, 'InterpolatedString')) return all(...node.parts);
  return is(node, 'Call') && node.name === '+' && all(node.receiver, ...argumentsOf(node));
}

function spellsAttribute(node: Node | null): boolean {
  if (is(node, 'InterpolatedString')) return node.parts.some(spellsAttribute);
  if (is(node, 'And')) return armsOf(node.right).some(spellsAttribute);
  if (is(node, 'Call') && /^[+%]$/.test(node.name)) return [node.receiver, ...argumentsOf(node)].some(spellsAttribute);
  return literalText(node)?.includes('=') ?? false;
}

export interface RubyArm extends Arm {
  /** The calls that are left out if the escape is dropped, each with the value inside it. */
  wrappers: Map<Node, Node>;
  /** The built-in helpers that it counts on. If the app turns out to have its own, `otherwise` holds. */
  reliesOn: Set<string>;
}

export const callsTextDefinition = (node: Node, c: Compilation): boolean =>
  is(node, 'Call') && c.analysis.defsOf(node).some((definition) => c.holdsText(definition));

function givenBy(node: Node | null | undefined, arm: RubyArm, c: Compilation): CallFacts['gives'] {
  const { gives } = c.analysis.factsOf(node);
  if (gives && gives !== 'rendered' && is(node, 'Call') && c.analysis.targetOf(node).kind === 'builtIn')
    arm.reliesOn.add(node.name);
  return gives;
}

/** What a call marks or escapes: its one argument, or else its receiver. */
function subjectOf(node: Node): Node | undefined {
  if (!is(node, 'Call')) return undefined;
  const [only = node.receiver ?? undefined, extra] = argumentsOf(node);
  return extra || is(only, 'Splat') ? undefined : only;
}

function isJson(node: Node | undefined, arm: RubyArm, c: Compilation): boolean {
  const gives = givenBy(node, arm, c);
  return node && (gives === 'raw' || gives === 'maybeJson') ? isJson(subjectOf(node), arm, c) : gives === 'json';
}

function isRendered(node: Node, c: Compilation): boolean {
  if (is(node, 'Yield') || c.analysis.factsOf(node).gives === 'rendered' || callsTextDefinition(node, c)) return true;
  return (
    c.holdsText(node) ||
    (is(node, 'And', 'Or') && [node.left, node.right].some((side) => isRendered(unwrapped(side), c)))
  );
}

function kindOfValue(node: Node, arm: RubyArm, c: Compilation): Arm['is'] {
  if (armsOf(node).every(isLiteral)) return 'literal';
  if (isJson(node, arm, c)) return 'json';
  const gives = givenBy(node, arm, c);
  if (gives === 'maybeJson' || gives === 'encoded') return gives;
  if (isRendered(node, c)) return 'rendered';
  return spellsAttribute(node) ? 'attribute' : 'data';
}

const ESCAPED_BY = { escapedHtml: 'h', escapedJs: 'j' } as const;

export function armOf(whole: Node, isRawTag: boolean, c: Compilation): RubyArm {
  const arm: RubyArm = { is: 'data', isRaw: isRawTag, wrappers: new Map(), reliesOn: new Set() };
  let node = whole;
  while (is(node, 'Call') && !node.block && !arm.escapedBy) {
    const [gives, only] = [givenBy(node, arm, c), subjectOf(node)];
    if (!only || !(gives === 'raw' || gives === 'escapedHtml' || gives === 'escapedJs')) break;
    if (gives !== 'raw') arm.escapedBy = ESCAPED_BY[gives];
    if (gives !== 'escapedJs') arm.isRaw = gives === 'raw';
    arm.wrappers.set(node, only);
    node = unwrapped(only);
  }
  const kind = kindOfValue(node, arm, c);
  const text = kind === 'maybeJson' && subjectOf(node);
  if (text) arm.wrappers.set(node, text);
  // What `j` makes of JSON is JSON no longer.
  arm.is = arm.escapedBy === 'j' && /json/i.test(kind) ? 'data' : kind;
  const isText = node === whole && !isRawTag && !c.options.hasEscaper && arm.reliesOn.size > 0;
  if (isText && c.analysis.factsOf(node).gives === 'text') arm.isEscapedText = true;
  if (arm.reliesOn.size > 0) arm.otherwise = { is: 'data', isRaw: isRawTag };
  return arm;
}
