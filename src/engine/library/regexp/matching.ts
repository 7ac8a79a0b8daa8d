// Searching a text, and the MatchData that it gives.

import { unitsAt } from '../../base/code-points.js';
import { raise } from '../../base/errors.js';
import { ambient } from '../../values/ambient.js';
import { int, str } from '../../values/coerce.js';
import { RubyObject } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect } from '../../values/text.js';
import { spansOf } from './earlier-turns.js';
import { execute, patternOf } from './patterns.js';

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
    // A negative number counts from the last group, and never reaches the whole match.
    if (!isString(key)) return int(key) < 0 ? int(key) + this.groups.length || -1 : int(key);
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
    return spansOf(this.pattern, this.input, this.start)[number] ?? null;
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
    if (isAnchored && !text.startsWith(pattern, from)) return null;
    const start = text.indexOf(pattern, from);
    return start < 0 ? null : new MatchData(pattern, text, start, [pattern]);
  }
  const match = execute(pattern, isAnchored ? 'y' : 'g', text, from);
  if (!match) return null;
  // V8 tries lookarounds between the halves of a surrogate pair.
  if (match.index > 0 && unitsAt(text, match.index - 1) === 2)
    return isAnchored ? null : search(pattern, text, match.index + 1);
  const { groups: numbers, repeats } = patternOf(pattern);
  let groups: (string | null)[] = [];
  if (numbers) for (const number of numbers) groups.push(match[number] ?? null);
  else for (const group of match) groups.push(group ?? null);
  if (repeats?.length && groups.includes(null))
    groups = spansOf(pattern, text, match.index).map((span) => (span ? text.slice(...span) : null));
  return new MatchData(pattern, text, match.index, groups);
}

/** Makes a match `$~`. */
export function remember<Match extends MatchData | null>(match: Match): Match {
  ambient.current.lastMatch = match;
  return match;
}

/** Makes `$~` what a search will give, should anyone ask. */
export function rememberLater(find: () => MatchData | null): void {
  ambient.current.lastMatch = find;
}

export function lastMatch(): MatchData | null {
  const known = ambient.current.lastMatch as MatchData | null | (() => MatchData | null);
  return typeof known === 'function' ? remember(known()) : known;
}
