// Kernel's functions.

import { checkArity, Jump, raise, TemplateError } from '../../base/errors.js';
import { writeTo } from '../../base/streams.js';
import { words } from '../../base/words.js';
import type { View } from '../../link/name-slot.js';
import { ambient } from '../../values/ambient.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { classNamed, classNameOf, classOf, RubyClass } from '../../values/classes.js';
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
import { flatten } from '../collections/array.js';
import { mapping, splat } from '../collections/lazy-steps.js';
import { Range, rangeSize } from '../collections/range.js';
import { add, divide, multiply, numeric, subtract } from '../numbers/arithmetic.js';
import { readRational, strictFloat, strictInteger } from '../numbers/parsing.js';
import { format } from '../string/format.js';

const asLines = (values: unknown[]) =>
  flatten(values)
    .map((value) => toS(value).replace(/\n?$/, '\n'))
    .join('');

/** Kernel#raise, inside the `rescue` of `cause` if there is one. */
export function raiseFrom(cause: unknown, ...args: unknown[]): never {
  checkArity(args.length, 0, 2, 'raise');
  const [first = cause ?? 'unhandled exception', ...message] = args;
  if (first instanceof Error && message.length === 0) throw first;
  const type = isString(first) ? classNamed('RuntimeError') : first instanceof Error ? classOf(first) : first;
  if (!(type instanceof RubyClass && type.ancestors.includes(classNamed('Exception'))))
    raise('TypeError', 'exception class/object expected');
  throw new TemplateError(
    type.name,
    toS(isString(first) ? first : (message[0] ?? type.name)),
    cause ? { cause } : undefined,
  );
}

const lenient =
  (convert: (value: unknown, extra?: unknown) => unknown) =>
  (_: View, value: unknown, ...rest: unknown[]) => {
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

const REQUIRABLE = words('base64 cgi cgi/util cgi/escape date erb erb/util json set shellwords time uri');
const ivarName = (name: unknown) =>
  /^@\w/.test(str(name))
    ? str(name).slice(1)
    : raise('NameError', `'${name}' is not allowed as an instance variable name`);
const exactly = (value: unknown) =>
  isString(value) ? readRational(str(value)) : toRational(numeric(value, 'Rational'));

export const kernelFunctions = (): Methods<View> => ({
  plain: {
    'format sprintf(1..)': (_, template, ...args) => format(str(template), args),
    'Integer(1..3)': lenient(strictInteger),
    'Float(1..2)': lenient(strictFloat),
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
    'instance_variable_get(1)': ({ render }, name) => render.ivar(ivarName(name)),
    'instance_variable_defined?(1)': ({ render }, name) => render.hasIvar(ivarName(name)),
    'instance_variable_set(2)': ({ render }, name, value) => {
      render.setIvar(ivarName(name), value);
      return value;
    },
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
