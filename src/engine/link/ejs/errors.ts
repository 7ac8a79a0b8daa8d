// Errors in a JavaScript view, in the view's own terms.

import { thrownByView } from '../../base/tracing.js';

const NATIVE_ERRORS: unknown[] = [TypeError, RangeError, ReferenceError, SyntaxError, URIError];

const IGNORED_BY_EJS =
  /^Cannot (set property .* only a getter|create property .* on \w+ '.*'|assign to read only .*'|add property .* extensible)$/s;
const STRICT_WRITE =
  '. EJS ignores such a write, and a strict view does not. Remove it, or keep the value in a variable';

/** JavaScript's own errors are the view's faults, so their messages get its place. */
export function ejsError(error: unknown): unknown {
  if (!(error instanceof Error && NATIVE_ERRORS.includes(error.constructor))) return error;
  if (error instanceof TypeError && error.message.includes('$e_')) error.message = inViewTerms(error.message);
  if (IGNORED_BY_EJS.test(error.message)) error.message += STRICT_WRITE;
  return thrownByView(error);
}

/** V8 quotes the compiled code. This puts the view's own names back. */
const inViewTerms = (message: string) =>
  message
    .replace(/\("\$e_([^"]+)" , (?:(?:\(intermediate value\))+|\$e_callable\(\.\.\.\))\)/g, '$1')
    .replace(/\$e_all\b/g, 'locals')
    .replace(/\$e_v?_/g, '')
    .replace(/\$e_\w+(?:\(\.\.\.\))?/g, '(intermediate value)');

/** Gives the value. Its second argument is where compiled code restores the position. */
export const keep = (value: unknown): unknown => value;
