import { tagOf } from '../../base/errors.js';
import { isPlainObject, isPromise, refusePromise } from '../js-objects.js';
import { ask, isBuiltInValue, kindOf, offers } from './kinds.js';

/** What a `toString` for debugging gives: `[object Row]` or `{ a: 1 }`, and for a collection also `List [ 1 ]`. */
const DUMP = /^(?:\[object |\{)/;
const COLLECTION_DUMP = /^\w+ [[{]/;

/** The text of an object that has its own `to_s` or `toString`, such as a URL or a database id. */
export function ownText(value: object): string | undefined {
  if (isPromise(value)) refusePromise(value);
  const kind = kindOf(value);
  if (kind === 'core' || (kind === 'value' ? isBuiltInValue(value) : isPlainObject(value))) return undefined;
  if (offers(value, 'to_s')) return String(ask(value, 'to_s'));
  if (!offers(value, 'toString')) return undefined;
  const text = String(value.toString());
  if (text === `[object ${tagOf(value)}]`) return undefined;
  if (Symbol.iterator in value) return COLLECTION_DUMP.test(text) ? undefined : text;
  return kind === 'model' && DUMP.test(text) ? undefined : text;
}
