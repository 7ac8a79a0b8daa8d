// The Ruby that eruby refuses, and what errors call it.

import { words } from '../../base/words.js';
import { kindOf, type Node } from './parse/nodes.js';

const NAMES: [RegExp, string][] = [
  [/^ClassVariable/, 'a class variable'],
  [/^(Singleton)?Class/, '`class`'],
  [/^Module/, '`module`'],
  [/^Alias/, '`alias`'],
  [/^Undef/, '`undef`'],
  [/Super/, '`super`'],
  [/XString/, 'a shell command in backticks'],
  [/MatchLastLine/, 'a regexp alone as a condition'],
  [/^PreExecution/, '`BEGIN`'],
  [/^PostExecution/, '`END`'],
  [/^Imaginary/, 'a Complex literal'],
  [/^FlipFlop/, 'a flip-flop (a range as a condition)'],
  [/^Redo/, '`redo`'],
  [/^ConstantPath/, 'assigning a constant of a module'],
];

/** The name of a kind of node that has no handler. */
export const describeNode = (node: Node): string =>
  NAMES.find(([pattern]) => pattern.test(kindOf(node)))?.[1] ?? `Ruby's ${kindOf(node)} syntax`;

const OUT_OF_SCOPE = new Set(
  words('eval instance_eval instance_exec class_eval define_method define_singleton_method require_relative'),
);

export const isOutOfScope = (method: string): boolean => OUT_OF_SCOPE.has(method);
