// A call on a receiver. The usual kinds of receiver are tested in place, so V8 sees one target at each call.

import { escapeMarkup } from '../../../../base/escape-markup.js';
import { camelCase, plainRead, wantsMore } from '../../../../dispatch/attributes.js';
import { linkFor } from '../../../../dispatch/linked-calls.js';
import { isGuarded } from '../../../../dispatch/records.js';
import { classNamed } from '../../../../values/classes.js';
import { findMethod, ownMethods } from '../../../../values/method-lookup.js';
import { isPlainName, quote } from '../../../module-writer.js';
import { isUsedAsEnumerator, isUsedAsHash } from '../../analyse/uses.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, type BlockOperand, codes, isSpread, NIL, type Operand } from '../../operand.js';
import type { Node } from '../../parse/nodes.js';
import { hasLoop, loopOr } from './block-loops.js';

export interface MethodCall {
  node: Node;
  receiver: Operand;
  name: string;
  args: Operand[];
  block?: BlockOperand | undefined;
  /** Set where an Array has been dealt with. */
  isNoArray?: boolean;
}

const COMPARISONS = new Set(['<', '<=', '>', '>=']);

const ARITHMETIC = new Map(
  Object.entries({ '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'modulo' } as const),
);

/** `'%.2f'` and its kin, with any text around it. */
export function fixedFormat(node: Node, layout: Operand, value: Operand, c: Compilation): Operand | undefined {
  const [, before, digits, after] = /^([^%]*)%\.(\d)f((?:[^%]|%%)*)$/.exec(layout.text ?? '') ?? [];
  if (digits === undefined || isSpread(value)) return undefined;
  const [head, tail] = [before as string, (after as string).replaceAll('%%', '%')];
  c.at(node);
  const number = `${c.module.api('formatFixed')}(${value.code}, ${digits})`;
  return c.store(
    [head && quote(head), number, tail && quote(tail)].filter(Boolean).join(' + '),
    escapeMarkup(head + tail) === head + tail ? 'digits' : 'string',
  );
}

function equalityTest({ code }: Operand, other: Operand, c: Compilation): string {
  const slowly = `${c.module.api('equal')}(${code}, ${other.code})`;
  if (other === NIL) return `${c.module.api('isNil')}(${code})`;
  if (other.type !== 'string' && other.type !== 'number') return slowly;
  return `typeof ${code} === "${other.type}" ? ${code} === ${other.code} : ${slowly}`;
}

function operator({ node, receiver, name, args }: MethodCall, c: Compilation): Operand | undefined {
  const [other] = args;
  const { code } = receiver;
  if (!other) {
    if (name === '!') return c.store(`!${c.truth(receiver, node)}`, 'test');
    if (name === 'nil?') return c.call(node, 'isNil', [code], 'test');
    return name === '-@' ? c.call(node, 'negate', [code]) : undefined;
  }
  if (args.length > 1) return undefined;
  if (name === '==' || name === '!=') {
    const test = equalityTest(receiver, other, c);
    c.at(node);
    return c.store(name === '==' ? test : `!(${test})`, 'test');
  }
  if (COMPARISONS.has(name)) {
    c.at(node);
    return c.store(
      `typeof ${code} === "number" && typeof ${other.code} === "number" ? ${code} ${name} ${other.code} : ${linked(name, 1, false, c)}(${code}, ${other.code})`,
      'test',
    );
  }
  const arithmetic = ARITHMETIC.get(name);
  return (
    (name === '%' ? fixedFormat(node, receiver, other, c) : undefined) ??
    (arithmetic && c.call(node, arithmetic, [code, other.code]))
  );
}

const linked = (name: string, count: number, hasBlock: boolean, c: Compilation) =>
  c.module.once(`${c.module.api('linkMethod')}(${quote(name)}, ${count}, ${hasBlock})`, 'call', name);

/** Properties of JavaScript's own values that mean something else in Ruby. */
const MISLEADING = new Set(['length', 'size', 'source']);

/** Reads a property in place, and takes the slow road unless it is plain data of a record. `otherName` is its second spelling. */
function readProperty(
  { code }: Operand,
  name: string,
  slowly: (found: string) => string,
  c: Compilation,
  otherName = name,
): Operand {
  const found = c.store(`${code}?.${name}`);
  if (otherName !== name) {
    const isRecord = `typeof ${code} === "object" && ${code} !== null && ${code}.toJSON === undefined && ${code}.has === undefined`;
    const hasOther = `${isRecord} && !("${name}" in ${code}) && "${otherName}" in ${code}`;
    c.step(`if (${found.code} === undefined && ${hasOther}) ${found.code} = ${code}.${otherName} ?? null;`);
  }
  c.step(
    `if (${found.code} === undefined || typeof ${found.code} === "function" || ${code}.$ruby === true) ${found.code} = ${slowly(found.code)};`,
  );
  return found;
}

const attributeRead = ({ node, receiver, name }: MethodCall, c: Compilation, more = '') =>
  `${c.module.once(`${c.module.api('attributeIn')}($template, ${quote(name)})`, 'read', name)}(${receiver.code}, ${c.offsetOf(node)}${more})`;

/** `admin?` reads `admin` in place, unless Ruby, Rails or the data itself has a method of that name. */
function readPredicate({ node, receiver: { code }, name }: MethodCall, c: Compilation): Operand | undefined {
  const field = name.slice(0, -1);
  const isMethod = findMethod(classNamed('Hash'), name) || ownMethods('RailsData').has(name);
  if (!name.endsWith('?') || !isPlainName(field) || isMethod) return undefined;
  const isData = `typeof ${code} === "object" && ${code} !== null && ${code}.$ruby !== true && ${code}[${quote(name)}] === undefined`;
  const found = c.store(`${isData} ? ${code}.${field} : undefined`);
  const rest = c.module.once(`${c.module.api('predicateIn')}($template, ${quote(name)})`, 'test', name);
  c.step(
    `if (typeof ${found.code} !== "boolean") ${found.code} = ${rest}(${code}, ${c.offsetOf(node)}, ${found.code});`,
  );
  return found;
}

/** The start of a choice that reads a record's own field, as `order.lines` does, though a String has that method. */
function fieldOr({ receiver: { code }, name }: MethodCall, c: Compilation): string {
  const isMethod = ownMethods('RailsData').has(name) || isGuarded(name);
  if (isMethod || !isPlainName(name)) return '';
  const found = c.frame.temp();
  const isField = `${c.module.api('isRecord')}(${code}) && "${name}" in ${code} && typeof (${found} = ${code}.${name}) !== "function"`;
  return `${isField} ? ${found} ?? null : `;
}

function guardedCall(call: MethodCall, c: Compilation): string {
  const {
    receiver: { code, type },
    name,
    args,
    block,
    node,
  } = call;
  const values = [code, ...codes(block ? [block, ...args] : args)].join(', ');
  const link = (className: string) => linkFor(className, name, args.length, block !== undefined);
  const direct = (className: string) =>
    `${c.module.once(`${c.module.api('linkFor')}("${className}", ${quote(name)}, ${args.length}, ${block !== undefined})`, className.toLowerCase(), name)}(${values})`;
  if (type === 'string' && link('String')) return direct('String');
  const isNumeric = ownMethods('Numeric').has(name) && !ownMethods('Integer').has(name);
  const guards = {
    Array: `Array.isArray(${code})`,
    String: `typeof ${code} === "string"`,
    Integer: isNumeric ? `typeof ${code} === "number"` : `Number.isInteger(${code})`,
    // Any object has Kernel's methods, and most of those are left to the call for any class.
    NilClass: name.endsWith('?') && `${code} == null`,
    Time: ownMethods('Time').has(name) && `${code} instanceof Date`,
    Hash:
      (ownMethods('Hash').has(name) || isGuarded(name)) &&
      `${c.module.api('isRecord')}(${code}) && !(${quote(name)} in ${code}) && ${code}.then === undefined`,
  };
  const mayBeField = args.length === 0 && !block && wantsMore(name);
  const fast = Object.entries(guards)
    .filter(([className, guard]) => guard && link(className) && !(className === 'Hash' && mayBeField))
    .map(([className, guard]) => `${guard} ? ${direct(className)} : `);
  const mayBeAttribute = args.length === 0 && !block && !isUsedAsEnumerator(node, c.analysis);
  const slowly = mayBeAttribute
    ? fieldOr(call, c) + attributeRead(call, c)
    : `${linked(name, args.length, block !== undefined, c)}(${values})`;
  return fast.join('') + slowly;
}

/** `respond_to?(:title)`, which is true for a record that has the name. */
function respondsTest(
  { receiver: { code }, name, args: [key, extra] }: MethodCall,
  c: Compilation,
): Operand | undefined {
  if (name !== 'respond_to?' || key?.text === undefined || extra || !isPlainName(key.text)) return undefined;
  const hasIt = `${c.module.api('isRecord')}(${code}) && ${key.code} in ${code} && ${code}.then === undefined`;
  return c.store(`(${hasIt}) || ${linked(name, 1, false, c)}(${code}, ${key.code})`);
}

/** `3.days`, and any other method that can do its work for a literal receiver once. */
function callOnLiteral({ receiver: { code, text }, name, args }: MethodCall, c: Compilation): Operand | undefined {
  const className = text === undefined ? /^\(\d+\)$/.test(code) && 'Integer' : 'String';
  if (!className || !findMethod(classNamed(className), name)?.facts.ofLiteral) return undefined;
  const made = c.module.once(`${c.module.api('linkOfLiteral')}(${code}, ${quote(name)})`, name, 'of literal');
  return linkFor(className, name, args.length, false) && c.store(`${made}(${codes(args).join(', ')})`);
}

export function callMethod(call: MethodCall, c: Compilation): Operand {
  const { node, receiver, name, args, block } = call;
  if (block?.edits)
    return c.call(node, 'carryBack', [receiver.code, quote(name), arrayOf(args), block.code, block.edits]);
  if (block?.isDynamic || args.some(isSpread))
    return c.call(node, 'send', [receiver.code, quote(name), arrayOf(args), block?.code ?? 'undefined']);
  const direct = block ? undefined : operator(call, c);
  if (direct) return direct;
  c.at(node);
  const [key] = args;
  if (block && !key && hasLoop(name)) {
    const other = () => c.store(`${linked(name, 0, true, c)}(${receiver.code}, ${block.code})`);
    return call.isNoArray
      ? other()
      : loopOr(name, receiver, (item) => c.store(`${block.code}(${item.code})`), other, c);
  }
  const known = block ? undefined : (respondsTest(call, c) ?? callOnLiteral(call, c));
  if (known) return known;
  if (name === '[]' && key && args.length === 1 && !block) {
    const slowly = () => `${c.module.api('index')}(${receiver.code}, ${key.code})`;
    if (key.type === 'number' && /^\(\d{1,9}\)$/.test(key.code))
      return c.store(`Array.isArray(${receiver.code}) ? ${receiver.code}[${key.code}] ?? null : ${slowly()}`);
    return key.text !== undefined && isPlainName(key.text) && !MISLEADING.has(key.text)
      ? readProperty(receiver, key.text, slowly, c)
      : c.store(slowly());
  }
  const hasStandIn = ownMethods('RailsData').get(name)?.facts.winsOverField;
  const isCore =
    MISLEADING.has(name) ||
    (hasStandIn && !isUsedAsHash(node, c.analysis)) ||
    name.startsWith('to_') ||
    ['String', 'Array', 'Integer'].some((type) => findMethod(classNamed(type), name));
  if (key || block || isCore || isUsedAsEnumerator(node, c.analysis)) return c.store(guardedCall(call, c));
  if (!isPlainName(name)) return readPredicate(call, c) ?? c.store(guardedCall(call, c));
  const lacksField = (found: string) =>
    hasStandIn ? `${found} === undefined && ${c.module.api('isRow')}(${receiver.code}) ? null : ` : '';
  const slowly = (found: string) => lacksField(found) + attributeRead(call, c, `, ${found} === undefined`);
  const isField = name.includes('_') && !findMethod(classNamed('Hash'), name) && plainRead(name);
  return readProperty(receiver, name, slowly, c, isField ? camelCase(name) : name);
}
