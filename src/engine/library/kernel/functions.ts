// Kernel's functions, which a template calls with no receiver.

import { Jump, raise, TemplateError } from '../../base/errors.js';
import { writeTo } from '../../base/streams.js';
import { words } from '../../base/words.js';
import { ambient } from '../../values/ambient.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { Enumerator } from '../../values/collections/enumerator-value.js';
import { hashLike } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { equal } from '../../values/equality.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, isFloat, toRational } from '../../values/numbers.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { mapping } from '../collections/lazy-steps.js';
import { flatten } from '../collections/nesting.js';
import { Range, rangeSize } from '../collections/range-value.js';
import { splat } from '../collections/splat.js';
import { add, divide, multiply, numeric, subtract } from '../numbers/arithmetic.js';
import { strictDecimal } from '../numbers/decimal.js';
import { readRational, strictFloat, strictInteger } from '../numbers/parsing.js';
import { format } from '../string/format.js';
import { raiseFrom } from './exception.js';

/** `<%=== %>`. */
export const debugValue = (code: string, value: unknown): void =>
  writeTo('stderr', `*** debug: ${code}=${inspect(value)}\n`);

const asLines = (values: unknown[]) =>
  flatten(values)
    .map((value) => toS(value).replace(/\n?$/, '\n'))
    .join('');

const lenient =
  (convert: (value: unknown, extra?: unknown) => unknown) =>
  (_: unknown, value: unknown, ...rest: unknown[]) => {
    const { exception } = popOptions(rest, 'exception');
    try {
      return convert(value, rest[0]);
    } catch (error) {
      if (exception === false && error instanceof TemplateError) return null;
      throw error;
    }
  };

function catchTag(_: unknown, block: Block | undefined, tag: unknown = []): unknown {
  ambient.current.catches ??= new Map();
  const open = ambient.current.catches;
  const [outer, jump] = [open.get(tag), new Jump()];
  open.set(tag, jump);
  try {
    return yieldTo(block)(tag);
  } catch (error) {
    if (error === jump) return jump.value;
    throw error;
  } finally {
    open.set(tag, outer);
  }
}

const REQUIRABLE = words(
  `base64 bigdecimal bigdecimal/util cgi cgi/util cgi/escape date digest digest/md5 digest/sha1 digest/sha2 erb erb/util
  ipaddr json ostruct psych rubygems securerandom set shellwords time uri yaml`,
);
const exactly = (value: unknown) =>
  isString(value) ? readRational(str(value)) : toRational(numeric(value, 'Rational'));

export const kernelFunctions = (): Methods<unknown> => ({
  plain: {
    'format sprintf(1..)': (_, template, ...args) => format(str(template), args),
    'Integer(1..3)': lenient(strictInteger),
    'Float(1..2)': lenient(strictFloat),
    'BigDecimal(1..3)': lenient(strictDecimal),
    'Rational(1..2)': (_, top, bottom = 1) => divide(exactly(top), exactly(bottom)),
    'String(1)': (_, value) => toS(value),
    'Array(1)': (_, value) => splat(value),
    'Hash(1)': (_, value) => (value == null || equal(value, []) ? new Hash() : hashLike(value)),
    'raise fail(0..2)': (_, ...args) => raiseFrom(null, ...args),
    'throw(1..2)': (_, tag, value) => {
      const jump = ambient.current.catches?.get(tag) ?? raise('UncaughtThrowError', `uncaught throw ${inspect(tag)}`);
      throw jump.with(value);
    },
    'rand(0..1)': (_, limit) => {
      if (limit instanceof Range && [limit.begin, limit.end].some(isFloat))
        return add(limit.begin, multiply(subtract(limit.end, limit.begin), Math.random()));
      if (limit instanceof Range) return int(limit.begin) + Math.floor(Math.random() * int(rangeSize(limit)));
      return int(limit ?? 0) === 0 ? float(Math.random()) : Math.floor(Math.random() * Math.abs(int(limit)));
    },
    'print(0..)': (_, ...values) => writeTo('stdout', values.map(toS).join('')),
    'puts(0..)': (_, ...values) => writeTo('stdout', asLines(values) || '\n'),
    'warn(0..)': (_, ...values) => writeTo('stderr', asLines(values)),
    'p pp(1..)': (_, ...values) => {
      writeTo('stdout', asLines(values.map(inspect)));
      return values.length > 1 ? values : values[0];
    },
    'require(1)': (_, name) =>
      REQUIRABLE.includes(str(name))
        ? false
        : raise('LoadError', `eruby has no library '${name}'. Pass what you need as a helper`),
  },
  maybeBlock: {
    'catch(0..1)': catchTag,
    'proc lambda': (_, block) => makeProc(yieldTo(block), false, -1),
    loop: (_, block) => {
      const forever = new Enumerator(() => mapping(new Range(0, null, false), () => null));
      try {
        return block ? forever.run(block) : forever;
      } catch (error) {
        if (classNameOf(error) === 'StopIteration') return null;
        throw error;
      }
    },
  },
});
