// What owns defs and constants: the file, a module, a class, and the block of `Struct.new`.

import { argumentsOf, is, literalText, type Node, type NodeOf } from '../parse/nodes.js';

export interface Namespace {
  readonly kind: 'file' | 'module' | 'class' | 'singleton' | 'struct';
  /** In the order of the source. Of several with one name, the last that has run counts. */
  readonly defs: Map<string, NodeOf<'Def'>[]>;
  /** The plain assignments of constants at its top. */
  readonly constants: NodeOf<'ConstantWrite'>[];
  /** For a Struct: the attributes that its `self` has besides its defs. */
  readonly members: string[];
}

export const makesStruct = (node: Node | undefined): node is NodeOf<'Call'> =>
  is(node, 'Call') && node.name === 'new' && is(node.receiver, 'ConstantRead') && node.receiver.name === 'Struct';

export const statementsIn = (body: Node | null): Node[] =>
  is(body, 'Statements') ? body.body : [body].filter((part) => part !== null);

/** The statements in the block, if the node is `Struct.new` with one. */
export const structBodyOf = (node: Node): Node[] | undefined =>
  makesStruct(node) && is(node.block, 'Block') ? statementsIn(node.block.body) : undefined;

const namespace = (kind: Namespace['kind'], body: Node | null, members: string[] = []): Namespace => ({
  kind,
  defs: new Map(),
  constants: statementsIn(body).filter((part) => is(part, 'ConstantWrite')),
  members,
});

/** The namespace that a node opens. */
export function namespaceOf(node: Node, parent: Node | undefined): Namespace | undefined {
  if (is(node, 'Program')) return namespace('file', node.statements);
  if (is(node, 'Module')) return namespace('module', node.body);
  if (is(node, 'Class')) return namespace('class', node.body);
  if (is(node, 'SingletonClass')) return namespace('singleton', node.body);
  if (!is(node, 'Block') || !makesStruct(parent)) return undefined;
  const calls = [parent, ...statementsIn(node.body).filter((part) => is(part, 'Call'))];
  return namespace(
    'struct',
    node.body,
    calls.flatMap(argumentsOf).flatMap((name) => literalText(name) ?? []),
  );
}

/** `Admin::Books`, if the node is such a path. One that starts at the top keeps its `::`. */
export function constantName(node: Node | null): string | undefined {
  if (is(node, 'ConstantRead')) return node.name;
  if (!is(node, 'ConstantPath')) return undefined;
  const start = node.parent ? constantName(node.parent) : '';
  return start === undefined ? undefined : `${start}::${node.name}`;
}

export const fullName = (outer: string | undefined, name: string): string =>
  outer && !name.startsWith('::') ? `${outer}::${name}` : name.replace(/^::/, '');
