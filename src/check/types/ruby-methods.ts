// Which of Ruby's methods a value has, for the classes that the prelude's `ClassOf` tells apart.

import { camelCase, wantsMore } from '../../engine/dispatch/attributes.js';
import { METHOD_TABLES } from '../../engine/link/method-tables.js';
import { classNamed } from '../../engine/values/classes.js';
import { findMethod, methodNames, ownMethods } from '../../engine/values/method-lookup.js';
import { isLackedMethod } from '../../engine/values/missing/gaps.js';

/** `Object` is a value that stands for one of any class. */
const CLASSES = ['String', 'Integer', 'TrueClass', 'Time', 'Array', 'Hash', 'Object'];

/** TypeScript has one type for both kinds of number, and for both kinds of string. */
const ALSO: Record<string, string> = { Integer: 'Float', String: 'SafeHtml' };

let known: Set<string> | undefined;

/** Whether any value has such a method. */
export function isRubyMethod(name: string): boolean {
  known ??= new Set(
    Object.keys(METHOD_TABLES)
      .filter((owner) => !/^(Rails)?View(Helpers)?$|^(Action|Turbo|URI|IPAddr|Gem|Digest|OpenStruct)|\.$/.test(owner))
      .flatMap((owner) => [...ownMethods(owner).keys()]),
  );
  return known.has(name) || isLackedMethod(name) || !/^[\p{L}_]/u.test(name);
}

export const methodsOf = (className: string): string[] => [
  ...new Set([...methodNames(classNamed(className)), ...ownMethods(ALSO[className] ?? '').keys()]),
];

/** `isBare`: the call has no argument and no block, so that `row.key` and `row.zip` must mean attributes. */
export function classesWith(name: string, isBare: boolean): string[] {
  const ofRails = ownMethods('RailsData').get(name);
  if (ofRails?.facts.answersForName) return ['String', 'Object'];
  if (ofRails || isLackedMethod(name)) return CLASSES;
  return CLASSES.filter((className) => {
    if (className === 'Object') return isRubyMethod(name);
    if (className === 'Hash' && isBare && wantsMore(name)) return false;
    return findMethod(classNamed(className), name) !== undefined || ownMethods(ALSO[className] ?? '').has(name);
  });
}

/** The keys that a call of this name may read. */
export function spellingsOf(name: string): string[] {
  const field = name.replace(/\?$/, '');
  return [...new Set([name, field, camelCase(field)])];
}

export const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
