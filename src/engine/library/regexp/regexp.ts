// Regexp's methods.

import { int, str } from '../../values/coerce.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isRegexp } from '../../values/js-objects.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { charIndex } from '../string/characters.js';
import { offsetIn } from '../string/search.js';
import { lastMatch, remember, search } from './matching.js';
import { escapeRegexp, inspectRegexp, makeRegexp, patternOf, regexpToS } from './patterns.js';

const FLAG_BITS = { m: 4, i: 1, x: 2 };
const flagsIn = (bits: number) =>
  Object.entries(FLAG_BITS)
    .map(([flag, bit]) => (bits & bit ? flag : ''))
    .join('');
const matchIn = (regexp: RegExp, text: unknown, from: unknown = 0) =>
  text == null ? null : search(regexp, str(text), offsetIn(str(text), from));

export const regexpConstructors = (): Methods<unknown> => ({
  plain: {
    'new compile(1..2)': (_, source, bits) =>
      isRegexp(source) ? source : makeRegexp(str(source), flagsIn(isInteger(bits) ? int(bits) : Number(truthy(bits)))),
    'try_convert(1)': (_, value) => (isRegexp(value) ? value : null),
    'escape quote(1)': (_, text) => escapeRegexp(text),
    'union(0..)': (_, ...given) => {
      const parts = given.length === 1 ? given.flat() : given;
      if (parts.length === 1 && isRegexp(parts[0])) return parts[0];
      const sources = parts.map((part) => (isRegexp(part) ? regexpToS(part) : escapeRegexp(part)));
      return makeRegexp(parts.length === 0 ? '(?!)' : sources.join('|'), '');
    },
    'last_match(0..1)': (_, key) => {
      const match = lastMatch();
      return key === undefined ? match : match?.group(key);
    },
  },
});

export const regexpMethods = (): Methods<RegExp> => ({
  plain: {
    to_s: regexpToS,
    inspect: inspectRegexp,
    '===(1)': (regexp, value) => remember(isString(value) ? search(regexp, str(value)) : null) !== null,
    '=~(1)': (regexp, text) => {
      const match = remember(matchIn(regexp, text));
      return match && charIndex(match.input, match.start);
    },
    'match?(1..2)': (regexp, text, from) => matchIn(regexp, text, from) !== null,
    source: (regexp) => patternOf(regexp).source,
    options: (regexp) => [...patternOf(regexp).flags].reduce((bits, flag) => bits | FLAG_BITS[flag as 'm'], 0),
    'casefold?': (regexp) => patternOf(regexp).flags.includes('i'),
    names: (regexp) => [...patternOf(regexp).names.keys()],
    named_captures: (regexp) => Hash.of(structuredClone(patternOf(regexp).names)),
  },
  maybeBlock: {
    'match(1..2)': (regexp, block, text, from) => {
      const match = remember(matchIn(regexp, text, from));
      return match && block ? block(match) : match;
    },
  },
});
