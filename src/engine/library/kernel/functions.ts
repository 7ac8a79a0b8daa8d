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
import type { Numeric } from '../../values/numbers/numbers.js';
import { float, isFloat, isNumeric, toNumber, whole } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { inspect, toS } from '../../values/text.js';
import { neededBlock } from '../collections/enumerator.js';
import { mapping } from '../collections/lazy-steps.js';
import { flatten } from '../collections/nesting.js';
import { Range, rangeSize } from '../collections/range-value.js';
import { splat } from '../collections/splat.js';
import { add, divide, multiply, numeric, subtract } from '../numbers/arithmetic.js';
import { strictDecimal } from '../numbers/decimal.js';
import { strictFloat, strictInteger, strictRational } from '../numbers/parsing.js';
import { format } from '../string/format.js';
import { raiseFrom, resultOf } from './exception.js';
import { PlainObject } from './object.js';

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

function catchTag(_: unknown, block: Block | undefined, tag: unknown = new PlainObject()): unknown {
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
  ipaddr json ostruct pp psych rubygems rubygems/version securerandom set shellwords time uri yaml`,
);
function randomIn(range: Range): unknown {
  const { begin, end } = range;
  const span = subtract(numeric(end), numeric(begin)) as Numeric;
  if (!range.covers(begin)) return null;
  if (isFloat(span)) return add(begin, multiply(span, float(Math.random())));
  return add(begin, whole(Math.floor(Math.random() * toNumber(rangeSize(range) as Numeric))));
}

export const kernelFunctions = (): Methods<unknown> => ({
  plain: {
    'format sprintf(1..)': { intrinsic: 'format', run: (_, template, ...args) => format(str(template), args) },
    'Integer(1..3)': lenient(strictInteger),
    'Float(1..2)': lenient(strictFloat),
    'BigDecimal(1..3)': lenient(strictDecimal),
    'Rational(1..3)': lenient((top, bottom = 1) => divide(strictRational(top), strictRational(bottom))),
    'String(1)': (_, value) => toS(value),
    'Array(1)': (_, value) => splat(value),
    'Hash(1)': (_, value) => (value == null || equal(value, []) ? new Hash() : hashLike(value)),
    'raise fail(0..4)': { intrinsic: 'raise', writes: 'never', run: (_, ...args) => raiseFrom(null, ...args) },
    'throw(1..2)': (_, tag, value) => {
      const jump = ambient.current.catches?.get(tag) ?? raise('UncaughtThrowError', `uncaught throw ${inspect(tag)}`);
      throw jump.with(value);
    },
    'rand(0..1)': (_, limit) => {
      if (limit instanceof Range) return randomIn(limit);
      const size = truthy(limit) ? Math.abs(Math.trunc(toNumber(isNumeric(limit) ? limit : int(limit)))) : 0;
      return size === 0 ? float(Math.random()) : whole(Math.floor(Math.random() * size));
    },
    'print(0..)': { intrinsic: 'print', run: (_, ...values) => writeTo('stdout', values.map(toS).join('')) },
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
    proc: { block: 'captured', run: (_, block) => makeProc(neededBlock(block), false, -1) },
    lambda: { block: 'captured', run: (_, block) => makeProc(neededBlock(block), true, -1) },
    loop: (_, block) => {
      const turns = () => mapping(new Range(0, null, false), () => null);
      const run = (later: Block) => {
        try {
          for (const _ of turns()) later();
        } catch (error) {
          if (classNameOf(error) !== 'StopIteration') throw error;
          return resultOf(error as Error);
        }
      };
      return block ? run(block) : new Enumerator(turns, run).sized(() => Infinity);
    },
  },
});
