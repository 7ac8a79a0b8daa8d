import { charCount, charIndex, unitsAt } from '../../base/code-points.js';
import { raise } from '../../base/errors.js';
import { ambient } from '../../values/ambient.js';
import { int, str } from '../../values/coerce.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect } from '../../values/text.js';
import { arrayAt } from '../collections/array.js';
import { offsetIn } from '../string/search.js';
import { translateRegexp } from './translate.js';

interface Pattern {
  source: string;
  /** Ruby's flags, in the order `mix`. */
  flags: string;
  groups?: number[];
  names: Map<string, number[]>;
  /** Copies by their extra flags. Matching on a copy leaves the `lastIndex` of a caller's RegExp alone. */
  copies: Record<string, RegExp>;
}

const patterns = new WeakMap<RegExp, Pattern>();
const made = new Map<string, RegExp>();

export function makeRegexp(source: string, flags: string): RegExp {
  const key = `${flags}/${source}`;
  let regexp = made.get(key);
  if (regexp) return regexp;
  const translation = translateRegexp(source, flags);
  try {
    regexp = new RegExp(translation.source, translation.flags);
  } catch (error) {
    return raise('RegexpError', `${(error as Error).message.split(': ').at(-1)}: /${source}/`);
  }
  patterns.set(regexp, { source, flags, groups: translation.groups, names: translation.names, copies: {} });
  if (made.size >= 500) made.clear();
  if (source.length < 2000) made.set(key, regexp);
  return regexp;
}

function patternOf(regexp: RegExp): Pattern {
  let pattern = patterns.get(regexp);
  if (pattern) return pattern;
  const opened = [...regexp.source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|(\((?!\?)|\(\?<([^=!>][^>]*)>)/g)].filter(
    (match) => match[1],
  );
  const names = new Map(
    opened.flatMap(([, , name], index) => (name ? [[name, [index + 1]] as [string, number[]]] : [])),
  );
  pattern = {
    source: regexp.source,
    flags: (regexp.dotAll ? 'm' : '') + (regexp.ignoreCase ? 'i' : ''),
    names,
    copies: {},
  };
  patterns.set(regexp, pattern);
  return pattern;
}

function execute(regexp: RegExp, extraFlags: string, text: string, from: number): RegExpExecArray | null {
  const { copies } = patternOf(regexp);
  copies[extraFlags] ??= new RegExp(regexp.source, regexp.flags.replace(/[gyd]/g, '') + extraFlags);
  const copy = copies[extraFlags];
  copy.lastIndex = from;
  return copy.exec(text);
}

export class MatchData extends RubyObject {
  readonly end: number;
  constructor(
    readonly pattern: RegExp | string,
    readonly input: string,
    readonly start: number,
    /** The whole match, then each group. */
    readonly groups: (string | null)[],
  ) {
    super();
    this.end = start + this.text.length;
  }
  get className() {
    return 'MatchData';
  }
  get text() {
    return this.groups[0] as string;
  }
  get before() {
    return this.input.slice(0, this.start);
  }
  get after() {
    return this.input.slice(this.end);
  }
  get captures() {
    return this.groups.slice(1);
  }
  get names(): Map<string, number[]> {
    return typeof this.pattern === 'string' ? new Map() : patternOf(this.pattern).names;
  }
  private numberOf(key: unknown): number {
    if (!isString(key)) return int(key) < 0 ? int(key) + this.groups.length : int(key);
    const numbers = this.names.get(str(key)) ?? raise('IndexError', `undefined group name reference: ${key}`);
    return numbers.findLast((number) => this.groups[number] !== null) ?? (numbers[0] as number);
  }
  group(key: unknown): string | null {
    return this.groups[this.numberOf(key)] ?? null;
  }
  span(key: unknown): [number, number] | null {
    const number = this.numberOf(key);
    if (number === 0) return [this.start, this.end];
    if (typeof this.pattern === 'string' || this.groups[number] == null) return null;
    return (
      execute(this.pattern, 'dy', this.input, this.start)?.indices?.[
        patternOf(this.pattern).groups?.[number] ?? number
      ] ?? null
    );
  }
  inspect() {
    const label = (number: number) => [...this.names].find(([, numbers]) => numbers.includes(number))?.[0] ?? number;
    return `#<MatchData ${this.groups.map((group, number) => (number ? `${label(number)}:` : '') + inspect(group)).join(' ')}>`;
  }
  override toString() {
    return this.text;
  }
  override identity() {
    return [this.pattern, this.input, this.start];
  }
  override toJs() {
    return this.groups;
  }
}

export function search(pattern: RegExp | string, text: string, from = 0, isAnchored = false): MatchData | null {
  if (from < 0 || from > text.length) return null;
  if (typeof pattern === 'string') {
    const start = isAnchored ? (text.startsWith(pattern, from) ? from : -1) : text.indexOf(pattern, from);
    return start < 0 ? null : new MatchData(pattern, text, start, [pattern]);
  }
  const match = execute(pattern, isAnchored ? 'y' : 'g', text, from);
  if (!match) return null;
  // V8 tries lookarounds between the halves of a surrogate pair.
  if (match.index > 0 && unitsAt(text, match.index - 1) === 2)
    return isAnchored ? null : search(pattern, text, match.index + 1);
  const groups = patternOf(pattern).groups?.map((number) => match[number]) ?? [...match];
  return new MatchData(
    pattern,
    text,
    match.index,
    groups.map((group) => group ?? null),
  );
}

/** Makes a match `$~`. */
export function remember<Match extends MatchData | null>(match: Match): Match {
  ambient.current.lastMatch = match;
  return match;
}

const shownSource = (regexp: RegExp) =>
  patternOf(regexp).source.replace(/\\.|\//gs, (part) => (part === '/' ? '\\/' : part));

export const inspectRegexp = (regexp: RegExp): string => `/${shownSource(regexp)}/${patternOf(regexp).flags}`;

export function regexpToS(regexp: RegExp): string {
  const { flags } = patternOf(regexp);
  const off = [...'mix'].filter((flag) => !flags.includes(flag)).join('');
  return `(?${flags}${off && `-${off}`}:${shownSource(regexp)})`;
}

const escapeRegexp = (text: unknown) =>
  str(text)
    .replace(/[.*?+^$|\\(){}[\]\- #]/g, '\\$&')
    .replace(/[\t-\r]/g, (char) => inspect(char).slice(1, -1));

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
      source instanceof RegExp
        ? source
        : makeRegexp(str(source), flagsIn(isInteger(bits) ? int(bits) : Number(truthy(bits)))),
    'escape quote(1)': (_, text) => escapeRegexp(text),
    'union(0..)': (_, ...given) => {
      const parts = given.flat();
      if (parts.length === 1 && parts[0] instanceof RegExp) return parts[0];
      const sources = parts.map((part) => (part instanceof RegExp ? regexpToS(part) : escapeRegexp(part)));
      return makeRegexp(parts.length === 0 ? '(?!)' : sources.join('|'), '');
    },
    'last_match(0..1)': (_, key) => {
      const match = ambient.current.lastMatch as MatchData | null;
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

function offsets(match: MatchData, key: unknown): (number | null)[] {
  if (isInteger(key) && (key < 0 || key >= match.groups.length)) raise('IndexError', `index ${key} out of matches`);
  return match.span(key)?.map((unit) => charIndex(match.input, unit)) ?? [null, null];
}

const namedCaptures = (match: MatchData) =>
  Hash.of(Array.from(match.names.keys(), (name): Pair => [name, match.group(name)]));

export const matchMethods = (): Methods<MatchData> => ({
  plain: {
    '[](1..2)': (match, key, count) => (isString(key) ? match.group(key) : arrayAt(match.groups, key, count)),
    'match(1)': (match, key) => match.group(key),
    'match_length(1)': (match, key) => (match.group(key) === null ? null : charCount(match.group(key) as string)),
    'values_at(0..)': (match, ...keys) => keys.map((key) => match.group(key)),
    to_a: (match) => [...match.groups],
    'captures deconstruct': (match) => match.captures,
    named_captures: namedCaptures,
    'deconstruct_keys(1)': namedCaptures,
    names: (match) => [...match.names.keys()],
    pre_match: (match) => match.before,
    post_match: (match) => match.after,
    'offset(1)': offsets,
    'begin(1)': (match, key) => offsets(match, key)[0],
    'end(1)': (match, key) => offsets(match, key)[1],
    'size length': (match) => match.groups.length,
    string: (match) => match.input,
    regexp: ({ pattern }) => (typeof pattern === 'string' ? makeRegexp(escapeRegexp(pattern), '') : pattern),
  },
});
