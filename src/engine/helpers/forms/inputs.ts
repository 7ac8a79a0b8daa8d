// The inputs, text areas and labels of a row's fields.

import { unsupported } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { isBlank } from '../../library/active-support/object.js';
import { parseLoosely } from '../../library/time/parsing.js';
import type { Data } from '../../render/data.js';
import { capturedHtml } from '../../render/output.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { Responder, truthy } from '../../values/ruby-object.js';
import { isString, type SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { isHole, passed, step, take, taken } from '../holes.js';
import { contentOf, element, joinHtml, optionsOf, voidElement } from '../markup.js';
import { isOptions } from '../roles.js';
import { type Field, fieldText, fieldValue, identify, idOf, labelHtml, markErrors, placed } from './field.js';

/** The types of `<input>` that hold one value, by the names of their helpers. */
export const INPUT_TYPES = {
  ...Object.fromEntries(
    words('text password hidden email url search color number range date time month week').map((type) => [
      `${type}_field`,
      type,
    ]),
  ),
  telephone_field: 'tel',
  phone_field: 'tel',
  datetime_field: 'datetime-local',
  datetime_local_field: 'datetime-local',
};

/** How a browser wants each kind of moment, with seconds and without. */
const MOMENT_LAYOUTS: Record<string, [string, string?]> = {
  date: ['%Y-%m-%d'],
  month: ['%Y-%m'],
  week: ['%Y-W%V'],
  time: ['%T.%L', '%H:%M'],
  'datetime-local': ['%Y-%m-%dT%T', '%Y-%m-%dT%H:%M'],
};

const momentIn = (layout: string, moment: unknown) => (moment == null ? null : send(moment, 'strftime', [layout]));

export const momentValue = step((field: Field, layout: string, given: unknown): unknown => {
  const value = given ?? fieldValue(field);
  return isString(value) ? value : momentIn(layout, value);
});

export const momentLimit = step((layout: string, given: unknown): unknown => {
  if (!isString(given)) return momentIn(layout, given);
  return parseLoosely(toS(given)) ? momentIn(layout, send(classNamed('Time'), 'parse', [given])) : given;
});

function writeMoments(field: Field, html: Hash, [full, short = full]: [string, string?]): void {
  const layout = take(html, 'include_seconds') === false ? short : full;
  html.set('value', momentValue(field, layout, passed(html, 'value')));
  for (const limit of ['min', 'max']) html.set(limit, momentLimit(layout, passed(html, limit)));
}

export function writeRange(html: Hash): Hash {
  const range = take(html, 'in') ?? take(html, 'within');
  return range == null ? html : html.set('min', send(range, 'min', [])).set('max', send(range, 'max', []));
}

export function writeAreaSize(html: Hash): Hash {
  const size = take(html, 'size');
  const [cols, rows] = toS(size).split('x');
  return isString(size) ? html.set('cols', cols).set('rows', rows) : html;
}

export const placeholderOf = step(
  (field: Field, given: unknown) => {
    if (given instanceof SymbolText) return fieldText(field, 'placeholder', given.name);
    return given === true ? fieldText(field, 'placeholder') : given;
  },
  { string: 'kept' },
);

function withPlaceholder(field: Field, html: Hash): Hash {
  return html.has('placeholder') ? html.set('placeholder', placeholderOf(field, passed(html, 'placeholder'))) : html;
}

export const colorOf = step(
  (value: unknown) => (/#[\da-f]{6}/i.test(toS(value)) ? toS(value).toLowerCase() : '#000000'),
  {
    gives: 'string',
  },
);

export const isIncremental = step((handler: unknown) => truthy(handler) || null);

/** What each type adds to its attributes before those that all have. */
function prepare(field: Field, type: string, html: Hash): void {
  const layouts = MOMENT_LAYOUTS[type];
  if (layouts) writeMoments(field, html, layouts);
  if (type === 'number' || type === 'range') writeRange(html);
  if (type === 'search' && html.has('onsearch') && !html.has('incremental'))
    html.set('incremental', isIncremental(passed(html, 'onsearch')));
  if (type === 'hidden') html.set('autocomplete', 'off');
  if (type === 'color' && html.get('value') == null) html.set('value', colorOf(fieldValue(field)));
}

export function input(field: Field, type: string, given: unknown): SafeHtml {
  const html = withPlaceholder(field, optionsOf(type === 'password' ? { value: null } : null, given));
  prepare(field, type, html);
  if (!html.has('size')) html.set('size', passed(html, 'maxlength'));
  html.set('type', html.get('type') ?? type);
  if (!html.has('value') && type !== 'file') html.set('value', fieldValue(field));
  const tag = voidElement('input', identify(field, html));
  return html.get('type') === 'hidden' ? tag : markErrors(field, tag);
}

/** A browser sends nothing for a box that is not checked or a list with no choice, so this comes before it. */
export const emptyValue = (first: Data, value: unknown): SafeHtml =>
  voidElement('input', { ...first, type: 'hidden', value, autocomplete: 'off' });

export function refuseDirectUpload(html: Hash): Hash {
  return truthy(take(html, 'direct_upload')) ? unsupported('direct_upload:, which needs Active Storage,') : html;
}

export function fileInput(field: Field, given: unknown): SafeHtml {
  const html = refuseDirectUpload(optionsOf(given));
  const sendsEmpty = truthy(take(html, 'include_hidden')) && truthy(html.get('multiple'));
  const empty = sendsEmpty ? emptyValue({ name: passed(identify(field, optionsOf(html)), 'name') }, '') : null;
  return joinHtml([empty, input(field, 'file', html)]);
}

export function textArea(field: Field, given: unknown): SafeHtml {
  const html = writeAreaSize(identify(field, withPlaceholder(field, optionsOf(given))));
  const text = html.has('value') ? taken(html, 'value') : fieldValue(field);
  return markErrors(field, element('textarea', contentOf(text), html));
}

export const isForcedOn = step((forced: unknown) => forced === true || forced === 'checked', { gives: 'boolean' });

function checkable(type: string, value: unknown, given: unknown, holdsValue: () => boolean): Hash {
  const html = optionsOf(given, { type, value });
  return html.set('checked', html.has('checked') ? isForcedOn(taken(html, 'checked')) : holdsValue());
}

function holdsTick(value: unknown, ticked: unknown): boolean {
  if (typeof value === 'boolean') return value === truthy(ticked);
  if (value == null) return false;
  if (isString(native(value))) return equal(value, ticked);
  if (!isNumeric(native(value))) return truthy(send(value, 'include?', [ticked]));
  // Some databases keep a boolean as a number.
  return ticked === true ? !equal(value, 0) : equal(send(value, 'to_i', []), send(ticked, 'to_i', []));
}

export const isTicked = step(holdsTick, { gives: 'boolean' });

export const isSameText = step((one: unknown, other: unknown) => toS(one) === toS(other), { gives: 'boolean' });

export function checkBox(field: Field, given: unknown, ticked: unknown = '1', unticked: unknown = '0'): SafeHtml {
  const html = checkable('checkbox', ticked, given, () => isTicked(fieldValue(field), ticked));
  identify(field, html, truthy(html.get('multiple')) ? ticked : null).delete('multiple');
  const sendsEmpty = take(html, 'include_hidden') !== false && truthy(unticked);
  const shared = { name: passed(html, 'name'), disabled: passed(html, 'disabled'), form: passed(html, 'form') };
  return joinHtml([sendsEmpty ? emptyValue(shared, unticked) : null, markErrors(field, voidElement('input', html))]);
}

export function radioButton(field: Field, value: unknown, given: unknown): SafeHtml {
  const html = checkable('radio', value, given, () => isSameText(fieldValue(field), value));
  return markErrors(field, voidElement('input', identify(field, html, value)));
}

/** What the block of `label` gets. */
class LabelText extends Responder {
  constructor(
    private readonly text: string,
    private readonly row: unknown,
  ) {
    super();
  }
  get className() {
    return 'Object';
  }
  inspect() {
    return this.text;
  }
  takes(name: string) {
    return name === 'translation' || name === 'object';
  }
  call(name: string) {
    return name === 'object' ? this.row : this.text;
  }
}

export const labelBlockHtml = step(
  (field: Field, block: Block, choice: unknown) => {
    const label = new LabelText(fieldText(field, 'label', choice), field.scope.row);
    const asText = (value: unknown) => (value === label ? toS(label) : value);
    return capturedHtml(field.scope.view.render, () => asText(block(label)), []);
  },
  { gives: 'html' },
);

export function label(field: Field, block: Block | undefined, content?: unknown, given?: unknown): SafeHtml {
  const [text, html] = isOptions(content) ? [null, optionsOf(given, content)] : [content, optionsOf(given)];
  const choice = taken(html, 'value');
  const target = placed(field, html);
  if (!html.has('for')) html.set('for', idOf(target, choice));
  if (block) return markErrors(field, element('label', labelBlockHtml(field, block, choice), html));
  const inner = isHole(text) || isBlank(text) ? labelHtml(field, text, choice) : contentOf(text);
  return markErrors(field, element('label', inner, html));
}
