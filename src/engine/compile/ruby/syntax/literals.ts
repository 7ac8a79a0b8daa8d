// Numbers, strings, regexps, arrays, hashes and ranges, as they are written in code.

import { lineAndColumn } from '../../../base/positions.js';
import { readInteger, readRational } from '../../../library/numbers/parsing.js';
import { makeRegexp } from '../../../library/regexp/patterns.js';
import { toRational } from '../../../values/numbers/numbers.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { arrayOf, codes, NIL, type Operand, text } from '../operand.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';
import { markList, needsMark } from './lists.js';
import { readLocal } from './variables.js';

/** Prism's JavaScript binding overflows on large integers, so they are read from the source. */
function integerLiteral(node: Node, c: Compilation): Operand {
  const { value } = readInteger(c.program.textOf(node.location), 10, true);
  return typeof value === 'bigint' ? { code: `(${value}n)` } : { code: `(${value})`, type: 'number' };
}

function stringLiteral(node: NodeOf<'String'> | NodeOf<'Symbol'>, c: Compilation): Operand {
  if (!node.unescaped.validEncoding) c.refuse(node, 'a string that is not UTF-8');
  // The decoder in Prism's binding drops a leading byte-order mark.
  const content = node.contentLoc ?? node.location;
  const hasNoEscapes = /^(?:'|%[qwi])/.test(node.openingLoc ? c.program.textOf(node.openingLoc) : '');
  const head = c.program.textOf({ startOffset: content.startOffset, length: Math.min(content.length, 12) });
  const hasMark = head[0] === '\ufeff' || (!hasNoEscapes && /^\\(?:u\{?feff|xef\\xbb\\xbf)/i.test(head));
  return text((hasMark ? '\ufeff' : '') + node.unescaped.value);
}

/** An interpolation whose pieces are evaluated, but not joined until its code runs. */
export function interpolationOf(parts: Node[], c: Compilation): Operand {
  const pieces = parts.map((part) => {
    const value = c.value(part);
    return value.type === 'string' ? value : c.call(part, 'toS', [value.code], 'string');
  });
  if (pieces.every((piece) => piece.text !== undefined)) return text(pieces.map((piece) => piece.text).join(''));
  return { code: `(${codes(pieces).join(' + ')})`, type: 'string', pieces };
}

function interpolate(parts: Node[], c: Compilation): Operand {
  const value = interpolationOf(parts, c);
  return value.pieces ? c.store(value.code, 'string') : value;
}

type RegexpNode = NodeOf<'RegularExpression'> | NodeOf<'InterpolatedRegularExpression'>;

function regexp(node: RegexpNode, source: Operand, c: Compilation): Operand {
  const flags = (node.isMultiLine() ? 'm' : '') + (node.isIgnoreCase() ? 'i' : '') + (node.isExtended() ? 'x' : '');
  if (source.text === undefined) return c.call(node, 'makeRegexp', [source.code, quote(flags)]);
  try {
    makeRegexp(source.text, flags);
  } catch (error) {
    c.fail(node, (error as Error).name, (error as Error).message);
  }
  return { code: c.module.once(`${c.module.api('makeRegexp')}(${source.code}, ${quote(flags)})`, 'regexp') };
}

/** With the `o` flag it is made once in a render, and kept among the globals under a key that is no global's name. */
function interpolatedRegexp(node: NodeOf<'InterpolatedRegularExpression'>, c: Compilation): Operand {
  const make = () => regexp(node, interpolate(node.parts, c), c);
  if (!node.isOnce()) return make();
  const key = c.module.once(`[${c.offsetOf(node)}]`, 'regexp key');
  const result = c.store(`c.globals?.get(${key})`);
  c.when(`${result.code} === undefined`, () => {
    c.step(`${result.code} = ${make().code};`);
    c.step(`(c.globals ??= new Map()).set(${key}, ${result.code});`);
  });
  return result;
}

/** The code of each item of a list or of arguments, in order. One that starts with `...` is spread. */
export function listItems(nodes: Node[], c: Compilation, later: Node | null = null): Operand[] {
  return nodes.map((node, index) => {
    if (is(node, 'ForwardingArguments')) return { code: `...${readLocal('*', c).code}` };
    if (is(node, 'Splat'))
      return {
        code: `...${c.call(node, 'splat', [(node.expression ? c.value(node.expression) : readLocal('*', c)).code]).code}`,
      };
    const value = c.valueBefore(node, [...nodes.slice(index + 1, index + 6), later]);
    const mayBeEmpty = is(node, 'KeywordHash') && node.elements.every((element) => is(element, 'AssocSplat'));
    return mayBeEmpty ? { code: `...${c.module.api('keywordsIfAny')}(${value.code})` } : value;
  });
}

export const symbolKeysOf = ({ elements }: NodeOf<'Hash'> | NodeOf<'KeywordHash'>): string[] =>
  elements.flatMap((element) =>
    is(element, 'Assoc') && is(element.key, 'Symbol') ? [element.key.unescaped.value] : [],
  );

const isConstant = (node: Node) => is(node, 'String', 'Symbol', 'Integer', 'True', 'False', 'Nil');

/** `{ paid: 'green' }[state]`: a Hash of constants that is only asked for a key, and so can be made once. */
const isLookupTable = (node: NodeOf<'Hash'> | NodeOf<'KeywordHash'>, c: Compilation) =>
  /^(\[\]|key\?)$/.test(c.analysis.callOn(node)?.name ?? '') &&
  node.elements.length < 100 &&
  node.elements.every((element) => is(element, 'Assoc') && isConstant(element.key) && isConstant(element.value));

function hashLiteral(node: NodeOf<'Hash'> | NodeOf<'KeywordHash'>, c: Compilation): Operand {
  const symbols = symbolKeysOf(node);
  const empty = `${c.module.api('hash')}(${symbols.length > 0 ? c.module.once(quote(symbols), 'symbol keys') : 'undefined'}, ${is(node, 'KeywordHash')})`;
  if (isLookupTable(node, c)) {
    const sets = (node.elements as NodeOf<'Assoc'>[]).map(
      ({ key, value }) => `.set(${c.value(key).code}, ${c.value(value).code})`,
    );
    return { code: c.module.once(empty + sets.join(''), 'table') };
  }
  const made = c.store(empty);
  for (const element of node.elements) {
    const live = c.frame.liveTemps;
    if (is(element, 'Assoc'))
      c.step(
        `${made.code}.set(${codes(c.nested(node, () => listItems([element.key, element.value], c))).join(', ')});`,
      );
    else if (is(element, 'AssocSplat'))
      c.call(element, 'mergeInto', [made.code, (element.value ? c.value(element.value) : readLocal('**', c)).code]);
    c.frame.liveTemps = live;
  }
  return made;
}

export const literalHandlers: Handlers = {
  Nil: () => NIL,
  True: () => ({ code: 'true', type: 'test' }),
  False: () => ({ code: 'false', type: 'test' }),
  Self: (_, c) => c.store(c.frame.owner.isMethod ? 'self' : c.view),
  Integer: integerLiteral,
  Float: ({ value }, c) =>
    Number.isInteger(value)
      ? { code: c.module.once(`${c.module.api('float')}(${Object.is(value, -0) ? '-0' : value})`, 'float literal') }
      : { code: `(${value})`, type: 'number' },
  Rational: (node, c) => {
    const digits = c.program.textOf(node.location);
    const { top, bottom } = digits.includes('.')
      ? readRational(digits)
      : toRational(readInteger(digits, 10, true).value);
    return { code: c.module.once(`new ${c.module.api('Rational')}(${top}n, ${bottom}n)`, 'rational') };
  },
  String: stringLiteral,
  Symbol: stringLiteral,
  InterpolatedString: (node, c) => interpolate(node.parts, c),
  InterpolatedSymbol: (node, c) => interpolate(node.parts, c),
  EmbeddedStatements: (node, c) => c.nested(node, () => c.value(node.statements)),
  EmbeddedVariable: (node, c) => c.value(node.variable),
  RegularExpression: (node, c) => {
    // Prism's binding takes the x flag for the mark of a binary string, and gives the bytes.
    const { value, encoding } = node.unescaped;
    return regexp(node, text(encoding === 'ascii-8bit' ? Buffer.from(value, 'latin1').toString() : value), c);
  },
  InterpolatedRegularExpression: interpolatedRegexp,
  Array: (node, c, use) => {
    const code = arrayOf(c.nested(node, () => listItems(node.elements, c)));
    return needsMark(node, c, use) ? markList({ code }, c) : c.store(code);
  },
  Hash: hashLiteral,
  KeywordHash: hashLiteral,
  Range: (node, c) => {
    const ends = [node.left ? c.valueBefore(node.left, [node.right]) : NIL, c.value(node.right)];
    const made = `new ${c.module.api('Range')}(${codes(ends).join(', ')}, ${node.isExcludeEnd()})`;
    // A Range cannot change, and one of whole numbers cannot fail. As in Ruby, each literal is one object.
    if ([node.left, node.right].every((end) => !end || is(end, 'Integer')))
      return { code: c.module.once(`${made} /* at ${c.offsetOf(node)} */`, 'range') };
    c.at(node);
    return c.store(made);
  },
  SourceFile: () => ({ code: '$template.file', type: 'string' }),
  SourceLine: (node, c) => ({
    code: `(${lineAndColumn(c.program.origin.source, c.offsetOf(node)).line})`,
    type: 'number',
  }),
  SourceEncoding: (_, c) => c.store(`new ${c.module.api('Encoding')}()`),
};
