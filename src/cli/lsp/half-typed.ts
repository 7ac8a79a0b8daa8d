// Compiles a view that is being typed, with a name of ours in place of the word at the cursor.

import type { SurveyedView } from '../../check/surveyed-view.js';
import type { OpenView } from './open-view.js';

export const CURSOR = 'eruby_cursor';

/** The code of the tag that an offset stands in, up to that offset. Undefined in text and in a comment. */
export function codeBefore(text: string, offset: number): string | undefined {
  const start = text.lastIndexOf('<%', offset - 2);
  const tag = start < 0 ? undefined : text.slice(start + 2, offset);
  return tag === undefined || tag.includes('%>') || /^(%|[-_]?\s*#)/.test(tag) ? undefined : tag.replace(/^[-=_]*/, '');
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };

/** What closes each bracket and each string that some code leaves open, from the innermost. */
export function closersFor(code: string): string[] {
  const open: string[] = [];
  for (const [token] of code.matchAll(/\\.|[#$]\{|[()[\]{}"'`]/gs)) {
    const inner = open[0] ?? '';
    const isInString = /["'`]/.test(inner);
    if (token === inner) open.shift();
    else if (/^[#$]\{/.test(token) && inner !== "'") open.unshift('}');
    else if (!isInString && CLOSERS[token]) open.unshift(CLOSERS[token]);
  }
  return open;
}

/** The texts to try, from the one that keeps most of what was typed. */
function versionsOf(text: string, start: number, end: number): string[] {
  const [before, after] = [text.slice(0, start) + CURSOR, text.slice(end)];
  const [close, next] = [after.indexOf('%>'), after.indexOf('<%')];
  const isClosed = close >= 0 && (next < 0 || close < next);
  const lineEnd = after.search(/\n|<%|$/);
  const rest = isClosed ? after.slice(close + 2) : after.slice(lineEnd);
  const closers = closersFor(codeBefore(text, start) ?? '').join('');
  const endings = [closers, `: nil${closers}`, `${closers} {}`].map((ending) => `${before}${ending} %>${rest}`);
  return isClosed ? [before + after, `${before}: nil${after}`, ...endings] : endings;
}

/** `start` and `end` are those of the word. Undefined if no way to close the tag compiles. */
export function compiledAround({ path, text, names }: OpenView, start: number, end: number): SurveyedView | undefined {
  const { store } = names.survey;
  for (const source of versionsOf(text, start, end)) {
    const { view } = store.compile(path, source, undefined, start);
    if (view) return view;
  }
  return undefined;
}
