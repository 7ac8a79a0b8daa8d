// Tests and walks of Prism's syntax tree.

import type * as Prism from '@ruby/prism';

export type Node = Prism.Node;
type Classes = typeof Prism;
export type Kind = { [Name in keyof Classes]: Name extends `${infer Short}Node` ? Short : never }[keyof Classes];
export type NodeOf<K extends Kind> = Classes[`${K}Node` & keyof Classes] extends { prototype: infer Instance }
  ? Instance
  : never;

const kinds = new Map<unknown, Kind>();

export function kindOf({ constructor: type }: Node): Kind {
  let kind = kinds.get(type);
  if (!kind) {
    // As a key of an object, a string becomes one that V8 compares by its address.
    kind = Object.keys({ [type.name.slice(0, -4)]: true })[0] as Kind;
    kinds.set(type, kind);
  }
  return kind;
}

export const is = <K extends Kind>(node: Node | null | undefined, ...kinds: K[]): node is Extract<Node, NodeOf<K>> =>
  node != null && kinds.includes(kindOf(node) as K);

export const childrenOf = (node: Node): Node[] => node.compactChildNodes() as Node[];

/** Every node below a root, in source order. It uses no recursion, so any depth is safe. */
export function* descendants(root: Node, enters: (node: Node) => boolean = () => true): Iterable<Node> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    if (node === root || enters(node)) for (const child of childrenOf(node).reverse()) stack.push(child);
  }
}

export const argumentsOf = (node: { arguments_: NodeOf<'Arguments'> | null }): Node[] =>
  node.arguments_?.arguments_ ?? [];

export const literalText = (node: Node | null | undefined): string | undefined =>
  is(node, 'String', 'Symbol') ? node.unescaped.value : undefined;

export const endOf = (node: Node): number => node.location.startOffset + node.location.length;

export const startsWithin = ({ location: { startOffset } }: Node, outer: Node): boolean =>
  startOffset >= outer.location.startOffset && startOffset < endOf(outer);

/** The expression inside parentheses. */
export function unwrapped(node: Node): Node {
  const inner = is(node, 'Parentheses') && is(node.body, 'Statements') ? node.body.body : [];
  return inner.length === 1 ? unwrapped(inner[0] as Node) : node;
}

/** A name that may be a variable. Prism does not flag the one that `{ name: }` implies. */
export const isBareName = (node: NodeOf<'Call'>): boolean =>
  node.isVariableCall() ||
  (!node.receiver && !node.arguments_ && !node.block && !node.openingLoc && !/[?!]$/.test(node.name));

/** The pairs of a Hash literal that have a literal name as their key. */
export const knownPairs = (node: Node | undefined): [string, Node][] =>
  (is(node, 'KeywordHash', 'Hash') ? node.elements : []).flatMap((element): [string, Node][] => {
    const key = is(element, 'Assoc') ? literalText(element.key) : undefined;
    return key !== undefined && is(element, 'Assoc') ? [[key, element.value]] : [];
  });

/** The pairs of a Hash literal, if all of them are known. */
export function literalPairs(node: Node | undefined): [string, Node][] | undefined {
  const pairs = knownPairs(node);
  return is(node, 'KeywordHash', 'Hash') && pairs.length === node.elements.length ? pairs : undefined;
}
