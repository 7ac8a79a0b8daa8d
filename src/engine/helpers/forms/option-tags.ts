// The `<option>` and `<optgroup>` tags of a list of choices.

import { argumentError } from '../../base/errors.js';
import { escapeMarkup } from '../../base/escape-markup.js';
import { Memo } from '../../base/memo.js';
import { words } from '../../base/words.js';
import { camelCase, isPlainAttribute, isPlainRecord, readPlainly } from '../../dispatch/attributes.js';
import { callProc } from '../../dispatch/interop.js';
import { sendByName } from '../../dispatch/send.js';
import { unlessMissing } from '../../dispatch/strict.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { weekdayOf } from '../../library/active-support/time.js';
import { splat } from '../../library/collections/splat.js';
import { currentRender } from '../../render/render-state.js';
import type { HelperTable } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import type { Foreign } from '../../values/foreign/kinds.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRow } from '../../values/foreign/rows.js';
import { options } from '../../values/keywords.js';
import { findMethod } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { attributes, quotable } from '../attributes.js';
import { step } from '../holes.js';
import { findText, firstText } from '../i18n/texts.js';
import { element, joinHtml, optionsOf } from '../markup.js';
import { isOptions, splitChoice } from '../roles.js';

/** A name or a lambda says how to get the text or the value of an item. */
export const readItem = (item: unknown, reader: unknown): unknown =>
  typeof reader === 'function' ? callProc(reader as Block, item) : sendByName(item, reader, []);

/** The two spellings of a name that can mean nothing but a record's property. */
const spellings = new Memo((name: string): [string, string] | null =>
  isPlainAttribute(name) && !findMethod(classNamed('Hash'), name) ? [name, camelCase(name)] : null,
);

const spellingsOf = (reader: unknown) => typeof reader === 'string' && spellings.get(reader);

/** The values that are selected, and those that are disabled. */
export interface Marks {
  selected: unknown;
  disabled?: unknown;
}

/** The second argument of `options_for_select`: the selected values, or `selected:` and `disabled:`. */
export const marksIn = (given: unknown): Marks =>
  isOptions(given) ? { selected: given.get('selected'), disabled: given.get('disabled') } : { selected: given };

/** Tells whether a value, as text, is among some values. */
class Texts {
  private readonly only: string | undefined;
  private readonly all: Set<string> | undefined;

  constructor(values: unknown) {
    const isOne = typeof values === 'string' || typeof values === 'number' || isRow(values);
    this.only = isOne ? toS(values) : undefined;
    this.all = isOne || values == null ? undefined : new Set(splat(values).map(toS));
  }
  has(text: string): boolean {
    return this.only === undefined ? this.all?.has(text) === true : text === this.only;
  }
}

const NO_TEXTS = new Texts(null);

export function textsOf(values: unknown): Texts {
  if (values == null) return NO_TEXTS;
  return values instanceof Texts ? values : new Texts(values);
}

/** Reads the marks once for all the groups of a list. */
function forAllGroups({ selected, disabled }: Marks): Marks {
  const read = (mark: unknown) => (typeof mark === 'function' ? mark : textsOf(mark));
  return { selected: read(selected), disabled: read(disabled) };
}

/** Writes the tags of one list, a line for each. */
class OptionTags {
  /** The tags so far, but for the end of the last. That joins the start of the next, to make one piece fewer. */
  private open = '';
  private readonly selected: Texts;
  private readonly disabled: Texts;
  private readonly hasEscaper = currentRender().settings.escaper !== undefined;

  constructor(selected: unknown, disabled: unknown) {
    this.selected = textsOf(selected);
    this.disabled = textsOf(disabled);
  }

  get html(): SafeHtml {
    return new SafeHtml(this.open && `${this.open}</option>`);
  }

  add(text: unknown, given: unknown, own?: Hash): void {
    const value = typeof given === 'string' ? given : toS(given);
    const isUsual = this.open !== '' && !own?.size && !this.hasEscaper && typeof text === 'string';
    if (!isUsual || this.selected.has(value) || this.disabled.has(value)) this.addAny(text, value, own);
    else
      this.open += `</option>\n<option value="${typeof given === 'number' ? value : escapeMarkup(value)}">${escapeMarkup(text)}`;
  }

  private addAny(text: unknown, value: string, own: Hash | undefined): void {
    const isSelected = this.selected.has(value) || truthy(own?.get('selected'));
    const isDisabled = this.disabled.has(value) || truthy(own?.get('disabled'));
    const start = this.open === '' ? '<option' : '</option>\n<option';
    const marks = (isSelected ? ' selected="selected"' : '') + (isDisabled ? ' disabled="disabled"' : '');
    const all = own?.size
      ? attributes(own.set('selected', isSelected).set('disabled', isDisabled).set('value', value), 'option')
      : `${marks} value="${quotable('', value)}"`;
    this.open += `${start}${all}>${htmlOf(text)}`;
  }
}

const isScalar = (value: unknown) => typeof value !== 'object';

export function optionsForSelect(choices: unknown, { selected, disabled }: Marks): unknown {
  if (isString(choices)) return choices;
  const tags = new OptionTags(selected, disabled);
  for (const choice of listOf(choices)) {
    if (isScalar(choice)) tags.add(choice, choice);
    else if (Array.isArray(choice) && choice.length === 2 && isScalar(choice[0]) && isScalar(choice[1]))
      tags.add(choice[0], choice[1]);
    else {
      const { parts, html } = splitChoice(choice);
      tags.add(parts[0], parts.at(-1), html);
    }
  }
  return tags.html;
}

const plainly = (item: Foreign, [field, other]: [string, string]) =>
  readPlainly(item, field, other) ?? unlessMissing(null, item, field);

export function optionsFromCollection(
  list: unknown,
  valueReader: unknown,
  textReader: unknown,
  { selected, disabled }: Marks,
): SafeHtml {
  const items = listOf(list);
  const valuesFor = (mark: unknown) =>
    typeof mark === 'function'
      ? items.filter((item) => truthy(readItem(item, mark))).map((item) => readItem(item, valueReader))
      : mark;
  const tags = new OptionTags(valuesFor(selected), valuesFor(disabled));
  const [text, value] = [spellingsOf(textReader), spellingsOf(valueReader)];
  for (const item of items) {
    if (text && value && isPlainRecord(item)) tags.add(plainly(item, text), plainly(item, value));
    else tags.add(readItem(item, textReader), readItem(item, valueReader), asNested(item) && splitChoice(item).html);
  }
  return tags.html;
}

export function groupsFromCollection(groups: unknown, readers: unknown[], given: Marks): SafeHtml {
  const marks = forAllGroups(given);
  const [itemsReader, labelReader, valueReader, textReader] = readers;
  return joinHtml(
    listOf(groups).map((group) => {
      const tags = optionsFromCollection(readItem(group, itemsReader), valueReader, textReader, marks);
      return element('optgroup', htmlOf(tags), { label: readItem(group, labelReader) });
    }),
  );
}

export const promptText = (prompt: unknown): unknown =>
  isString(prompt) ? prompt : firstText(currentRender(), ['helpers.select.prompt']);

/** An option with no text is not valid HTML unless it has a label. */
export const blankOption = step(
  (text: unknown) =>
    element('option', text === true ? '' : htmlOf(text), { value: '', label: text === true ? ' ' : null }).html,
  { gives: 'html' },
);

export function groupedOptions(groups: unknown, given: Marks, keywords?: unknown): SafeHtml {
  const marks = forAllGroups(given);
  const { prompt, divider } = options(keywords, 'prompt', 'divider');
  const tags = listOf(groups).map((group) => {
    const [label, choices] = truthy(divider) ? [divider, group] : splat(group);
    return element('optgroup', htmlOf(optionsForSelect(choices, marks)), optionsOf({ label }, splitChoice(group).html));
  });
  return new SafeHtml((truthy(prompt) ? blankOption(promptText(prompt)) : '') + joinHtml(tags).html);
}

export const WEEKDAY_OPTIONS = words('index_as_value day_format beginning_of_week');

export function weekdayOptions(marks: Marks, keywords?: unknown): unknown {
  const { index_as_value, day_format = 'day_names', beginning_of_week } = options(keywords, ...WEEKDAY_OPTIONS);
  const names = listOf(findText(currentRender(), `date.${toS(day_format)}`));
  const choices = truthy(index_as_value) ? names.map((name, index) => [name, index]) : names;
  const first = weekdayOf(beginning_of_week);
  if (first < 0) argumentError(`${brief(beginning_of_week)} is no day of the week`);
  return optionsForSelect([...choices.slice(first), ...choices.slice(0, first)], marks);
}

export const optionHelpers = (): HelperTable => ({
  plain: {
    'options_for_select(1..2)': (_, choices, marks) => optionsForSelect(choices, marksIn(marks)),
    'options_from_collection_for_select(3..4)': (_, list, value, text, marks) =>
      optionsFromCollection(list, value, text, marksIn(marks)),
    'option_groups_from_collection_for_select(5..6)': (_, groups, ...readers) =>
      groupsFromCollection(groups, readers, marksIn(readers[4])),
    'grouped_options_for_select(1..3)': (_, groups, marks, keywords) =>
      groupedOptions(groups, marksIn(marks), keywords),
    'weekday_options_for_select(0..2)': (_, ...args) => {
      const keywords = args.length > 1 || isOptions(args[0]) ? args.pop() : undefined;
      return weekdayOptions(marksIn(args[0]), keywords);
    },
  },
});
