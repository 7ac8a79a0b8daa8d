// `Gem::Version` and `Gem::Requirement`.

import { argumentError } from '../../base/errors.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { inspect, toS } from '../../values/text.js';

type VersionPart = number | string;

const isCorrect = (text: string) => /^(\d+(\.[\da-z]+)*(-[\da-z-]+(\.[\da-z-]+)*)?)?$/i.test(text.trim());

function withoutLastZeros(parts: VersionPart[]): VersionPart[] {
  return parts.slice(0, parts.findLastIndex((part) => part !== 0) + 1);
}

class Version extends RubyObject {
  readonly text: string;
  readonly segments: VersionPart[];

  constructor(given: unknown) {
    super();
    if (!isCorrect(toS(given))) argumentError(`Malformed version number string ${toS(given)}`);
    this.text = (toS(given).trim() || '0').replaceAll('-', '.pre.');
    this.segments = (this.text.match(/\d+|[a-z]+/gi) as string[]).map((part) =>
      /\d/.test(part) ? Number(part) : part,
    );
  }
  get className() {
    return 'Gem::Version';
  }
  /** The numbers before the first letter. */
  get numbers(): number[] {
    const end = this.segments.findIndex((part) => typeof part === 'string');
    return this.segments.slice(0, end < 0 ? undefined : end) as number[];
  }
  get canonical(): VersionPart[] {
    return [this.numbers, this.segments.slice(this.numbers.length)].flatMap(withoutLastZeros);
  }
  get release(): Version {
    return new Version(this.numbers.join('.'));
  }
  get bump(): Version {
    const kept = this.numbers.slice(0, Math.max(1, this.numbers.length - 1));
    return new Version([...kept.slice(0, -1), (kept.at(-1) as number) + 1].join('.'));
  }
  inspect() {
    return `#<Gem::Version "${this.text}">`;
  }
  override toString() {
    return this.text;
  }
  override toJs() {
    return this.text;
  }
  override identity() {
    return this.canonical;
  }
  override equals(other: unknown): boolean {
    return this.compareWith(other) === 0;
  }
  override compareWith(other: unknown): number | null {
    if (typeof other === 'string' && isCorrect(other)) return this.compareWith(new Version(other));
    if (!(other instanceof Version)) return null;
    const [mine, theirs] = [this.canonical, other.canonical];
    for (let at = 0; at < Math.max(mine.length, theirs.length); at++) {
      const [left = 0, right = 0] = [mine[at], theirs[at]];
      if (typeof left !== typeof right) return typeof left === 'string' ? -1 : 1;
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  }
}

export const versionConstructors = (): Methods<unknown> => ({
  plain: {
    'new(1)': (_, text) => new Version(text),
    'create(1)': (_, text) => (text == null ? null : new Version(text)),
    'correct?(1)': (_, text) => isCorrect(toS(text)),
  },
});

export const versionMethods = (): Methods<Version> => ({
  plain: {
    version: ({ text }) => text,
    segments: ({ segments }) => [...segments],
    canonical_segments: ({ canonical }) => canonical,
    'prerelease?': ({ text }) => /[a-z]/i.test(text),
    release: ({ release }) => release,
    bump: ({ bump }) => bump,
  },
});

const ORDERS: Record<string, number[]> = {
  '=': [0],
  '!=': [-1, 1],
  '>': [1],
  '<': [-1],
  '>=': [0, 1],
  '<=': [-1, 0],
  '~>': [0, 1],
};

class Requirement extends RubyObject {
  constructor(readonly rules: [operator: string, bound: Version][]) {
    super();
  }
  get className() {
    return 'Gem::Requirement';
  }
  inspect() {
    return this.rules.map((rule) => rule.join(' ')).join(', ');
  }
  override covers(version: unknown): boolean {
    if (!(version instanceof Version)) return argumentError(`Need a Gem::Version: ${inspect(version)}`);
    return this.rules.every(
      ([operator, bound]) =>
        ORDERS[operator]?.includes(version.compareWith(bound) as number) &&
        (operator !== '~>' || version.release.compareWith(bound.bump) === -1),
    );
  }
}

function ruleOf(given: unknown): [string, Version] {
  const [, operator = '=', text] =
    /^([!<>]?=|[<>]|~>)?\s*(\d\S*)$/.exec(toS(given).trim()) ??
    argumentError(`Illformed requirement [${inspect(given)}]`);
  return [operator, new Version(text)];
}

export const requirementConstructors = (): Methods<unknown> => ({
  plain: {
    'new create(0..)': (_, ...rules) => new Requirement((rules.length > 0 ? rules.flat() : ['>= 0']).map(ruleOf)),
  },
});

export const requirementMethods = (): Methods<Requirement> => ({
  plain: { 'satisfied_by? =~(1)': (self, version) => self.covers(version) },
});
