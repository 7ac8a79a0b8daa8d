// A Ruby regexp is a RegExp. This keeps what Ruby knows of it and JavaScript does not: its source, flags and groups.

import { hexOf } from '../../base/code-points.js';
import { raise, TemplateError } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { str } from '../../values/coerce.js';
import { inspect } from '../../values/text.js';
import type { Repeat } from './translate.js';
import { translateRegexp } from './translate.js';

interface Pattern {
  source: string;
  /** Ruby's flags, in the order `mix`. */
  flags: string;
  groups?: number[];
  repeats?: Repeat[];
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
  try {
    const { groups, names, repeats, ...translated } = translateRegexp(source, flags);
    regexp = new RegExp(translated.source, translated.flags);
    patterns.set(regexp, { source, flags, groups, names, repeats, copies: {} });
  } catch (error) {
    if (error instanceof TemplateError) throw error;
    return raise('RegexpError', `${(error as Error).message.split(': ').at(-1)}: /${source}/`);
  }
  if (made.size >= 500) made.clear();
  if (source.length < 2000) made.set(key, regexp);
  return regexp;
}

/** By `flags/source`, since a literal in a JavaScript function is a new RegExp on each call. */
const patternsFromJs = new Memo((key: string): Pattern => {
  const slash = key.indexOf('/');
  const [flags, source] = [key.slice(0, slash), key.slice(slash + 1)];
  const opened = [...source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|(\((?!\?)|\(\?<([^=!>][^>]*)>)/g)].filter(
    (match) => match[1],
  );
  const names = new Map(
    opened.flatMap(([, , name], index) => (name ? [[name, [index + 1]] as [string, number[]]] : [])),
  );
  return { source, flags: (flags.includes('s') ? 'm' : '') + (flags.includes('i') ? 'i' : ''), names, copies: {} };
});

export function patternOf(regexp: RegExp): Pattern {
  let pattern = patterns.get(regexp);
  if (pattern) return pattern;
  pattern = patternsFromJs.get(`${regexp.flags}/${regexp.source}`);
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

const shown = (source: string) =>
  source.replace(/\\.|\/|[^ -~\t-\r\x80-\uffff]/gs, (part) => {
    if (part.length > 1) return part;
    return part === '/' ? '\\/' : `\\x${hexOf(part.charCodeAt(0), 2)}`;
  });

export const inspectRegexp = (regexp: RegExp): string =>
  `/${shown(patternOf(regexp).source)}/${patternOf(regexp).flags}`;

function isWhole(source: string): boolean {
  try {
    return Boolean(translateRegexp(source, ''));
  } catch {
    return false;
  }
}

/** Flags that the source sets for all of itself move to the outside. */
function unwrapped(source: string, flags: string): [source: string, flags: string] {
  const [, on = '', off = '', rest, inside] = /^\(\?([mix]*)(?:-([mix]*))?(?:\)(.*)|:(.*)\))$/s.exec(source) ?? [];
  const merged = [...'mix'].filter((flag) => (flags + on).includes(flag) && !off.includes(flag)).join('');
  if (rest !== undefined) return unwrapped(rest, merged);
  return inside !== undefined && isWhole(inside) ? [inside, merged] : [source, flags];
}

export function regexpToS(regexp: RegExp): string {
  const [source, flags] = unwrapped(patternOf(regexp).source, patternOf(regexp).flags);
  const off = [...'mix'].filter((flag) => !flags.includes(flag)).join('');
  return `(?${flags}${off && `-${off}`}:${shown(source)})`;
}

export const escapeRegexp = (text: unknown) =>
  str(text)
    .replace(/[.*?+^$|\\(){}[\]\- #]/g, '\\$&')
    .replace(/[\t-\r]/g, (char) => inspect(char).slice(1, -1));
