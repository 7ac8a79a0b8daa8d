import { argumentError, checkArity, isError, raise, TemplateError } from '../../base/errors.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { classNamed, classNameOf, classOf, isA, RubyClass } from '../../values/classes.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isConstructor } from '../../values/foreign/js-classes.js';
import type { Methods } from '../../values/method-lookup.js';
import { isGap } from '../../values/missing/gaps.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';

function newError(type: RubyClass, message: unknown, options?: ErrorOptions): TemplateError {
  const error = new TemplateError(type.name, toS(message ?? type.name), options);
  return type instanceof DefinedClass ? Object.defineProperty(error, 'ownClass', { value: type }) : error;
}

/** Kernel#raise, inside the `rescue` of `cause` if there is one. */
export function raiseFrom(rescued: unknown, ...args: unknown[]): never {
  const last = args.at(-1);
  const namesCause = last instanceof Hash && last.isKeywords && last.size === 1 && last.has('cause');
  const cause = namesCause ? (args.pop() as Hash).get('cause') : rescued;
  if (cause != null && !isError(cause)) raise('TypeError', 'exception object expected');
  if (namesCause && args.length === 0) argumentError('only cause is given with no arguments');
  // A third argument is a backtrace, where an error here has its place in the template.
  checkArity(args.length, 0, 3, 'raise');
  const [first = cause ?? 'unhandled exception', ...message] = args;
  if (isError(first) && message.length === 0) {
    if (first instanceof TemplateError && cause && cause !== first) first.cause ??= cause;
    throw first;
  }
  const named = isError(first) ? classOf(first) : first;
  const type = isString(first) && message.length === 0 ? classNamed('RuntimeError') : named;
  if (!(type instanceof RubyClass && type.ancestors.includes(classNamed('Exception'))))
    raise('TypeError', 'exception class/object expected');
  throw newError(type, isString(first) ? first : message[0], cause ? { cause } : undefined);
}

/** Whether a `rescue` clause with these classes takes the error. */
export function rescues(error: unknown, handled: unknown[]): boolean {
  if (!isError(error)) return false;
  return handled.some((type) => {
    if (isConstructor(type)) return error instanceof type;
    if (!(type instanceof RubyClass)) return raise('TypeError', 'class or module required for rescue clause');
    return isA(error, type) && !(type.name === 'StandardError' && isGap(error));
  });
}

/** What the enumerator of a StopIteration gave at its end. */
export const resultOf = (error: Error): unknown => (error as { result?: unknown }).result ?? null;

export const exceptionMethods = (): Methods<Error> => ({
  plain: {
    message: (error) => error.message,
    cause: (error) => error.cause,
    'exception(0..1)': (error, message) =>
      message == null ? error : new TemplateError(classNameOf(error), toS(message)),
    backtrace: () => null,
  },
});

export const exceptionConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new exception(0..1)': (type, message) => newError(type, message),
  },
});
