// Contexts in JavaScript and JSON, from acorn's tokens.

import type * as Acorn from 'acorn';
import { isError } from '../../base/errors.js';
import { loadPackage } from '../../base/packages.js';
import type { Context, Reading } from './context.js';
import { AFTER_BACKSLASH, endsInBackslash } from './context.js';
import type { Piece } from './document.js';
import { holdsData, TAG } from './document.js';
import type { Embedded, Span } from './embedded.js';
import { spanAt } from './embedded.js';

interface ScriptSpan extends Span {
  /** Shared by the parts of one template literal. */
  literal: { isMarkup: boolean };
}

const MARKUP = /<\/?[a-z]/i;
/** Code whose next operand becomes HTML, perhaps after other strings and names that are joined to it. */
const TAKES_MARKUP = /((inner|outer)HTML\s*\+?=|\.html\()\s*(([\w$.]+|'[^']*'|"[^"]*")\s*\+\s*)*$/;
const takesMarkup = (code: string, end: number) => TAKES_MARKUP.test(code.slice(Math.max(0, end - 300), end));

function spansOf(code: string): ScriptSpan[] {
  const { tokenizer } = loadPackage('acorn') as typeof Acorn;
  const spans: ScriptSpan[] = [];
  const add = (state: string, start: number, end: number, literal = { isMarkup: false }) =>
    spans.push({ state, start, end, literal });
  const onComment = (isBlock: boolean, text: string, _: number, end: number) => {
    const last = isBlock ? end - 2 : end;
    add(isBlock ? 'comment' : 'line comment', last - text.length, last);
  };
  const templates: ScriptSpan['literal'][] = [];
  let isAfterTemplateText = false;
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: 'latest', onComment })) {
    const isTemplateText = type.label === 'template' || type.label === 'invalidTemplate';
    const hasMarkup = () => MARKUP.test(code.slice(start, end));
    if (type.label === 'regexp') add('regexp', start + 1, end - 1);
    else if (type.label === 'string')
      add(`string ${code[start]}`, start + 1, end - 1, { isMarkup: hasMarkup() || takesMarkup(code, start) });
    else if (type.label === '`' && isAfterTemplateText) templates.pop();
    else if (type.label === '`') templates.push({ isMarkup: takesMarkup(code, start) });
    else if (isTemplateText) {
      const literal = templates.at(-1) as ScriptSpan['literal'];
      literal.isMarkup ||= hasMarkup();
      add('template', start, end, literal);
    }
    isAfterTemplateText = isTemplateText;
  }
  return spans;
}

function codeContext(script: Embedded, tag: Piece, holdsStatements: boolean): Context {
  const [before, after] = [script.before(tag), script.after(tag)];
  if (/([\w$]|(?<!\.)\.)$/.test(before.replaceAll(TAG, '')) || /^[a-z_$]/i.test(after)) return { kind: 'script name' };
  return {
    kind: 'script code',
    isList: /\[\s*$/.test(before) && /^\s*\]/.test(after),
    isMarkup: takesMarkup(before, before.length),
    startsStatement: holdsStatements && /(^|[;{}])\s*$/.test(before) && !/^\s*:/.test(after),
    isAlone: holdsStatements && script.isOneTag,
  };
}

const IN_REGEXP = 'a tag cannot stand in a regexp. Put it in a string, and build the regexp from that';

/** `isMarkup` says that the value of the whole script becomes HTML. */
export function readScript(script: Embedded, { holdsStatements = true, isMarkup = false }): Reading {
  let spans: ScriptSpan[] = [];
  let refusal: string | undefined;
  try {
    if (script.tags.length > 0) spans = spansOf(script.code);
  } catch (error) {
    if (!isError(error) || error.name !== 'SyntaxError') throw error;
    const reason = error.message.replace(/ \(\d+:\d+\)$/, '');
    refusal = `this tag is in a script that cannot be read (${reason}). Mend it, or give the script a type of its own`;
  }
  const hasData = script.tags.some(holdsData);
  return {
    contextOf(tag) {
      const span = spanAt(spans, script.positionOf(tag.start));
      if (span?.state === 'regexp') return { kind: 'script code', refusal: IN_REGEXP };
      const context: Context = span
        ? { kind: 'script string', isMarkup: span.literal.isMarkup }
        : codeContext(script, tag, holdsStatements);
      const isEscaped = endsInBackslash(script.before(tag));
      return { ...context, isMarkup: isMarkup || context.isMarkup, refusal: isEscaped ? AFTER_BACKSLASH : refusal };
    },
    statesAt(position) {
      const at = script.positionOf(position);
      const span = hasData ? spanAt(spans, at) : undefined;
      return span?.state === 'line comment' && at === span.end ? [span.state, 'code'] : [span?.state ?? 'code'];
    },
  };
}
