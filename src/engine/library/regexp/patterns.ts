// A Ruby regexp is a RegExp. This keeps what Ruby knows of it and JavaScript does not: its source, flags and groups.

import { raise } from '../../base/errors.js';
import { str } from '../../values/coerce.js';
import { inspect } from '../../values/text.js';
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

export function patternOf(regexp: RegExp): Pattern {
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

export function copyOf(regexp: RegExp, extraFlags: string): RegExp {
  const { copies } = patternOf(regexp);
  copies[extraFlags] ??= new RegExp(regexp.source, regexp.flags.replace(/[gyd]/g, '') + extraFlags);
  return copies[extraFlags];
}

export function execute(regexp: RegExp, extraFlags: string, text: string, from: number): RegExpExecArray | null {
  const copy = copyOf(regexp, extraFlags);
  copy.lastIndex = from;
  return copy.exec(text);
}

const shownSource = (regexp: RegExp) =>
  patternOf(regexp).source.replace(/\\.|\//gs, (part) => (part === '/' ? '\\/' : part));

export const inspectRegexp = (regexp: RegExp): string => `/${shownSource(regexp)}/${patternOf(regexp).flags}`;

export function regexpToS(regexp: RegExp): string {
  const { flags } = patternOf(regexp);
  const off = [...'mix'].filter((flag) => !flags.includes(flag)).join('');
  return `(?${flags}${off && `-${off}`}:${shownSource(regexp)})`;
}

export const escapeRegexp = (text: unknown) =>
  str(text)
    .replace(/[.*?+^$|\\(){}[\]\- #]/g, '\\$&')
    .replace(/[\t-\r]/g, (char) => inspect(char).slice(1, -1));
