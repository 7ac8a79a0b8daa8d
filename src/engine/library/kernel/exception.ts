import { checkArity, isError, raise, TemplateError } from '../../base/errors.js';
import { classNamed, classOf, isA, RubyClass } from '../../values/classes.js';
import { isGap } from '../../values/gaps.js';
import type { Methods } from '../../values/method-lookup.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';

/** Kernel#raise, inside the `rescue` of `cause` if there is one. */
export function raiseFrom(cause: unknown, ...args: unknown[]): never {
  checkArity(args.length, 0, 2, 'raise');
  const [first = cause ?? 'unhandled exception', ...message] = args;
  if (isError(first) && message.length === 0) throw first;
  const named = isError(first) ? classOf(first) : first;
  const type = isString(first) ? classNamed('RuntimeError') : named;
  if (!(type instanceof RubyClass && type.ancestors.includes(classNamed('Exception'))))
    raise('TypeError', 'exception class/object expected');
  throw new TemplateError(
    type.name,
    toS(isString(first) ? first : (message[0] ?? type.name)),
    cause ? { cause } : undefined,
  );
}

/** Whether a `rescue` clause with these classes takes the error. */
export function rescues(error: unknown, handled: unknown[]): boolean {
  if (!isError(error)) return false;
  return handled.some((type) => {
    if (!(type instanceof RubyClass)) return raise('TypeError', 'class or module required for rescue clause');
    return isA(error, type) && !(type.name === 'StandardError' && isGap(error));
  });
}

export const exceptionMethods = (): Methods<Error> => ({
  plain: {
    message: (error) => error.message,
    cause: (error) => error.cause,
    exception: (error) => error,
    backtrace: () => null,
  },
});

export const exceptionConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new exception(0..1)': (type, message) => new TemplateError(type.name, message == null ? type.name : toS(message)),
  },
});
