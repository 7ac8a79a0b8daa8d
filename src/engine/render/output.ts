// Values on their way into the page.

import { raise } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import { Instance } from '../dispatch/objects/instance.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import type { Block } from '../values/block.js';
import { native } from '../values/foreign/stand-ins.js';
import { isPromise, refusePromise } from '../values/js-objects.js';
import { floatToS, numberToS, shortestDigits } from '../values/numbers/number-text.js';
import { WholeFloat } from '../values/numbers/numbers.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import type { RenderState } from './render-state.js';
import type { Escaper } from './settings/options.js';

export type Language = 'ruby' | 'js';

function escapeOther(value: unknown): string {
  if (value instanceof SafeHtml) return value.html;
  if (value instanceof Instance) return escapeHtml(value.shown);
  return value instanceof WholeFloat ? floatToS(value.value) : escapeMarkup(toS(value));
}

/** The text of a value with `& < > " '` escaped. Safe HTML passes as it is. */
export function escapeHtml(value: unknown): string {
  if (typeof value === 'string') return escapeMarkup(value);
  return typeof value === 'number' ? numberToS(value) : escapeOther(value);
}

export const refuseCompiledSource = (): never =>
  raise(
    'TypeError',
    "a view's own function is compiled, so its source cannot be printed. Write it as text in the script",
  );

function printable(value: unknown): unknown {
  if (typeof value === 'function' && `${value}`.includes('$e_')) refuseCompiledSource();
  return isPromise(value) ? refusePromise(value) : value;
}

/** A value as EJS prints it. */
export function jsText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  // biome-ignore lint/style/useTemplate: EJS concatenates, which asks for `valueOf` first
  return '' + printable(value);
}

function escapeJsOther(value: unknown, escapeText: Escaper): string {
  if (value instanceof SafeHtml) return value.html;
  return value == null ? '' : escapeText(String(printable(value)));
}

const escapeEjs = (text: string) => escapeMarkup(text, '&#34;');

function escapeJs(value: unknown): string {
  if (typeof value === 'string') return escapeMarkup(value, '&#34;');
  return typeof value === 'number' ? shortestDigits(value) : escapeJsOther(value, escapeEjs);
}

export function outputEscaper(lang: Language, escaper: Escaper | undefined): (value: unknown) => string {
  if (!escaper) return lang === 'js' ? escapeJs : escapeHtml;
  const escapeText = (text: string) => toS(escaper(text));
  if (lang === 'js') return (value) => escapeJsOther(value, escapeText);
  return (given) => {
    const value = given instanceof Instance ? given.shown : given;
    return value instanceof SafeHtml ? value.html : escapeText(toS(value));
  };
}

/** A value as `<%=` would write it. */
export const outputOf = (render: RenderState, value: unknown): string => (render.escaping ? htmlOf(value) : toS(value));

/** The text that a block writes, or else its value if that is a String. A loop that wrote nothing gives its list. */
export function capturedHtml(render: RenderState, block: Block, args: unknown[]): string {
  const outer = render.open();
  try {
    const value = block(...args);
    return render.out !== '' || !(isString(value) || isString(native(value))) ? render.out : outputOf(render, value);
  } finally {
    render.close(outer);
  }
}
