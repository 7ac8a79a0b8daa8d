// What owns defs and constants: the file, and the block of `Struct.new`. A module or a class would be one more.

import { argumentsOf, is, literalText, type Node, type NodeOf } from '../parse/nodes.js';

export interface Namespace {
  /** In the order of the source. Of several with one name, the last that has run counts. */
  readonly defs: Map<string, NodeOf<'Def'>[]>;
  /** The plain assignments of constants at its top. */
  readonly constants: NodeOf<'ConstantWrite'>[];
  /** Set if its defs are methods: the attributes that their `self` has too. */
  readonly members?: string[];
}

export const makesStruct = (node: Node | undefined): node is NodeOf<'Call'> =>
  is(node, 'Call') && node.name === 'new' && is(node.receiver, 'ConstantRead') && node.receiver.name === 'Struct';

/** The statements in the block, if the node is `Struct.new` with one. */
export function structBodyOf(node: Node): Node[] | undefined {
  if (!makesStruct(node) || !is(node.block, 'Block')) return undefined;
  const { body } = node.block;
  return is(body, 'Statements') ? body.body : [body].filter((part) => part !== null);
}

/** The namespace that a node opens, with the statements that stand at its top. */
export function namespaceOf(node: Node): [Namespace, Node[]] | undefined {
  const body = is(node, 'Program') ? node.statements.body : structBodyOf(node);
  if (!body) return undefined;
  const members = is(node, 'Call') ? argumentsOf(node).flatMap((member) => literalText(member) ?? []) : undefined;
  return [{ defs: new Map(), constants: body.filter((part) => is(part, 'ConstantWrite')), members }, body];
}
