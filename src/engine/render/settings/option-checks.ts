// Checks an object of options against a rule for each.

import { didYouMean } from '../../base/suggest.js';
import { brief } from '../../values/text.js';

/** What an option must be, in words, and the test of it. */
export type Rule = [expected: string, test: (value: unknown) => boolean];

export const isText = (value: unknown) => typeof value === 'string' && value !== '';

export const TEXT: Rule = ['a string', isText];
export const TEXTS: Rule = ['a string or an array of strings', (value) => [value].flat().every(isText)];
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];

export function checkOptions<Options extends object>(options: Options, rules: Record<string, Rule>): Options {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`the options must be an object, not ${brief(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new TypeError(`unknown option '${name}'${didYouMean(name, Object.keys(rules))}`);
    const [expected, test] = rules[name] as Rule;
    if (value !== undefined && !test(value))
      throw new TypeError(`the option '${name}' must be ${expected}, not ${brief(value)}`);
  }
  return options;
}
