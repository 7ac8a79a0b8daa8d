// The errors of validators such as zod, Joi and express-validator, told by their shape. They also hold what the visitor
// typed, which may be a password, so only their paths and messages are read.

import { raise } from '../../base/errors.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { keysOf } from '../../values/collections/pairs.js';
import { ask, type Foreign, offers } from '../../values/foreign/kinds.js';
import { ownText } from '../../values/foreign/own-text.js';
import { isPlainObject } from '../../values/js-objects.js';
import { toS } from '../../values/text.js';

/** Joi starts a message with the field's name, and may quote the value. */
function withoutSubject(message: string, context: unknown): string {
  if (!isPlainObject(context) || !message.startsWith(`"${context.label}" `)) return message;
  const quoted = typeof context.value === 'string' ? `with value "${context.value}" ` : '';
  return message.slice(`"${context.label}" `.length).replace(quoted, '');
}

export function messageOf(entry: unknown): string {
  if (typeof entry === 'string') return entry;
  const { message, msg, context } = (entry ?? {}) as Foreign;
  if (typeof message === 'string') return withoutSubject(message, context);
  if (message != null || msg != null) return messageOf(message ?? msg);
  if (!isHash(entry) || ownText(entry) !== undefined) return toS(entry);
  return raise(
    'TypeError',
    `an error with the keys ${keysOf(entry).map(toS).join(', ')} has no message. Give errors as { field: [messages] }`,
  );
}

/** `links.url` for `['links', 0, 'url']` or `'links[0].url'`, as Rails names the field of a nested row. */
function fieldOf(issue: unknown): string {
  const { path } = (issue ?? {}) as Foreign;
  const parts = Array.isArray(path) ? path.map(String) : toS(path).split(/[.[\]]/);
  return parts.filter((part) => !/^\d*$/.test(part)).join('.') || 'base';
}

/** The issues in the one object that a validator gives for a whole row. */
export function issuesIn(result: unknown): unknown[] | undefined {
  if (typeof result !== 'object' || result === null || isPlainObject(result)) return undefined;
  const { issues, details } = result as Foreign;
  const list = offers(result, 'isEmpty', 'array') ? ask(result, 'array') : (issues ?? details);
  return Array.isArray(list) ? list : undefined;
}

/** Whether a value has one of the shapes that errors come in. */
export const mayBeErrors = (data: unknown): boolean =>
  isHash(data) || Array.isArray(data) || issuesIn(data) !== undefined;

/** A validator's errors as `{ field: [messages] }`. Undefined for data of any other shape. */
export function messagesByField(data: unknown): Hash | undefined {
  const { formErrors, fieldErrors } = (data ?? {}) as Foreign;
  if (Array.isArray(formErrors) && isPlainObject(fieldErrors))
    return Hash.of([['base', formErrors], ...Object.entries(fieldErrors)]);
  const issues = Array.isArray(data) ? data : issuesIn(data);
  if (!issues) return undefined;
  const messages = new Hash();
  for (const issue of issues) {
    const field = fieldOf(issue);
    if (!messages.has(field)) messages.set(field, []);
    (messages.get(field) as string[]).push(messageOf(issue));
  }
  return messages;
}
