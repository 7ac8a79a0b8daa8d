// Code that is right in JavaScript and means something else in Ruby, and comparisons that are never true.

import { didYouMean } from '../../engine/base/suggest.js';
import { quote } from '../../engine/compile/module-writer.js';
import {
  argumentsOf,
  is,
  literalText,
  type Node,
  type NodeOf,
  unwrapped,
} from '../../engine/compile/ruby/parse/nodes.js';
import type { Spot } from '../finding.js';
import type { RubyView } from '../surveyed-view.js';
import { codeOf } from './ruby-questions.js';
import type { RubyTypes } from './ruby-types.js';
import { lackIn, type Shadow } from './shadow.js';

const startOf = (view: RubyView, node: Node): Spot => ({
  origin: view,
  offset: view.tree.program.offsetAt(node.location.startOffset),
});

/** The values whose truth a node tests. */
function testedBy(node: Node): Node[] {
  const operandsOf = (given: Node): Node[] => {
    const test = unwrapped(given);
    // The left side is found when the walk comes to the `&&` itself.
    return is(test, 'And', 'Or') ? operandsOf(test.right) : [test];
  };
  if (is(node, 'If', 'Unless', 'While', 'Until')) return operandsOf(node.predicate);
  if (is(node, 'Call') && node.name === '!' && node.receiver) return operandsOf(node.receiver);
  // `count || 0` gives the same in both languages.
  const isNoDefault =
    is(node, 'Or') && (literalText(node.right) === '' || (is(node.right, 'Integer') && !node.right.value));
  return is(node, 'And', 'Or') && !isNoDefault && !is(unwrapped(node.left), 'Or') ? operandsOf(node.left) : [];
}

/** Whether a value comes from outside the view, and not from its own literals or a def's default. */
function isFromData(types: RubyTypes, node: Node): boolean {
  const value = types.view.tree.analysis.soleValueOf(node);
  const writes = types.view.tree.analysis.bindingOf(value)?.writes ?? [];
  return is(value, 'Call', 'InstanceVariableRead', 'LocalVariableRead', 'ItLocalVariableRead') && writes.length === 0;
}

function askTruth(types: RubyTypes, node: Node): void {
  if (!isFromData(types, node)) return;
  const code = codeOf(types.view, node);
  const explain = (printed: string) =>
    lackIn(printed).classes[0] === 'String'
      ? `${code} is always true, since in Ruby '' is. Write ${code}.present?, or ${code}.presence before ||`
      : `${code} is always true, since in Ruby 0 is. Write ${code} != 0`;
  types.setting.shadow.ask('MayBeNil', [types.of(node)], { ...startOf(types.view, node), explain, isWarning: true });
}

/** A view that also takes the remainder, or rounds down, means to divide whole numbers. */
function meansWholeNumbers(view: RubyView, node: NodeOf<'Call'>): boolean {
  const { analysis } = view.tree;
  const group = analysis.parentOf(analysis.parentOf(node) as Node) as Node;
  const divisorOf = (call: NodeOf<'Call'>) => argumentsOf(call).map((one) => codeOf(view, one))[0];
  return (
    /^(floor|to_i|truncate)$/.test(analysis.callOn(group)?.name ?? '') ||
    analysis.calls.some((call) => call.name === '%' && divisorOf(call) === divisorOf(node))
  );
}

function askDivision(types: RubyTypes, node: NodeOf<'Call'>): void {
  const { view, setting } = types;
  if (meansWholeNumbers(view, node)) return;
  const message =
    'Ruby drops the fraction when both numbers are whole: 1999 / 100 is 19. Write a.fdiv(b) to keep it, or a.div(b) if that is meant';
  const place = { origin: view, offset: view.tree.program.offsetOf(node) };
  setting.shadow.ask('NoIntegers', [types.of(node)], { ...place, explain: () => message, isWarning: true });
}

function isPrinted({ tree: { analysis, program } }: RubyView, node: Node): boolean {
  if (is(analysis.parentOf(analysis.parentOf(node) as Node), 'EmbeddedStatements')) return true;
  const [offset, code] = [program.offsetAt(node.location.startOffset), program.textOf(node.location)];
  return program.segments.some(
    ({ kind, start, value }) =>
      (kind === 'escaped' || kind === 'raw') && value.trim() === code && start + value.indexOf(code) === offset,
  );
}

function askPrintedAnd(types: RubyTypes, node: NodeOf<'And'>): void {
  const { view, setting } = types;
  if (!is(node.right, 'String', 'InterpolatedString', 'Symbol') || !isPrinted(view, node)) return;
  const [left, right] = [codeOf(view, node.left), codeOf(view, node.right)];
  const test = is(node.left, 'And') ? node.left.right : node.left;
  const explain = () => `this prints "false" when ${left} is false. Write ${right} if ${left}`;
  setting.shadow.ask('NeverFalse', [types.of(test)], { ...startOf(view, node), explain, isWarning: true });
}

/** Asks whether a value can be a text that the view compares it with. */
export function askOneOf(shadow: Shadow, type: string, text: string, code: string, place: Spot): void {
  const explain = (printed: string) => {
    const { classes, keys } = lackIn(printed);
    const hint = didYouMean(text, keys) || `. It is ${keys.map((key) => `'${key}'`).join(' or ')}`;
    return classes[0] === 'String' ? `${code} is never '${text}'${hint}` : undefined;
  };
  shadow.ask('MayEqualText', [type, quote(text)], { ...place, explain });
}

function askEquality(types: RubyTypes, value: Node, literal: Node): void {
  const { view, setting } = types;
  const text = literalText(literal);
  if ((text === undefined && !is(literal, 'Integer')) || !isFromData(types, value)) return;
  const [type, code, place] = [types.of(value), codeOf(view, value), startOf(view, literal)];
  const warn = (kind: string) => `${code} is a ${kind}, and Ruby's == does not convert: 5 == '5' is false`;
  if (text === undefined) {
    setting.shadow.ask('NoText', [type], { ...place, explain: () => warn('string'), isWarning: true });
    return;
  }
  askOneOf(setting.shadow, type, text, code, place);
  const explain = (printed: string) => (lackIn(printed).classes[0] === 'Integer' ? warn('number') : undefined);
  if (/^\d+$/.test(text))
    setting.shadow.ask('MayEqualText', [type, quote(text)], { ...place, explain, isWarning: true });
}

/** Each pair is a value, and what a node compares it with. */
function comparedBy(node: Node): [Node, Node][] {
  if (is(node, 'Case') && node.predicate) {
    const { predicate } = node;
    const tests = node.conditions.flatMap((branch) => (is(branch, 'When') ? branch.conditions : []));
    return tests.map((test) => [predicate, test]);
  }
  const [other] = is(node, 'Call') ? argumentsOf(node) : [];
  if (!is(node, 'Call') || !node.receiver || !other) return [];
  const { name, receiver } = node;
  if (name === 'in?' && is(other, 'Array')) return other.elements.map((item) => [receiver, item]);
  if (name === 'include?' && is(receiver, 'Array')) return receiver.elements.map((item) => [other, item]);
  const isEquality = name === '==' || name === '!=';
  return isEquality
    ? [
        [receiver, other],
        [other, receiver],
      ]
    : [];
}

export function askHabits(types: RubyTypes, node: Node): void {
  for (const tested of testedBy(node)) askTruth(types, tested);
  for (const [value, other] of comparedBy(node)) askEquality(types, value, other);
  if (is(node, 'And')) askPrintedAnd(types, node);
  if (is(node, 'Call') && node.name === '/') askDivision(types, node);
}
