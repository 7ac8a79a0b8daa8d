// The `<option>` and `<optgroup>` tags of a list of choices.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { callProc } from '../../dispatch/interop.js';
import { sendByName } from '../../dispatch/send.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { weekdayOf } from '../../library/active-support/time.js';
import { splat } from '../../library/collections/splat.js';
import { currentRender } from '../../render/render-state.js';
import type { HelperTable } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { listOf } from '../../values/collections/iteration.js';
import { written } from '../../values/collections/written.js';
import { isRow } from '../../values/foreign/rows.js';
import { options } from '../../values/keywords.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { findText, firstText } from '../i18n/texts.js';
import { element, joinHtml, optionalAttribute, optionsOf } from '../markup.js';
import { isOptions, splitChoice } from '../roles.js';

/** A name or a lambda says how to get the text or the value of an item. */
export const readItem = (item: unknown, reader: unknown): unknown =>
  typeof reader === 'function' ? callProc(reader as Block, item) : sendByName(item, reader, []);

/** The values that are selected, and those that are disabled. */
export interface Marks {
  selected: unknown;
  disabled?: unknown;
}

/** The second argument of `options_for_select`: the selected values, or `selected:` and `disabled:`. */
export const marksIn = (given: unknown): Marks =>
  isOptions(given) ? { selected: given.get('selected'), disabled: given.get('disabled') } : { selected: given };

class Texts extends Set<string> {}

export const textsOf = (values: unknown): Set<string> =>
  values instanceof Texts ? values : new Texts((isRow(values) ? [values] : splat(values)).map(toS));

/** Reads the marks once for all the groups of a list. */
function forAllGroups({ selected, disabled }: Marks): Marks {
  const read = (mark: unknown) => (typeof mark === 'function' ? mark : textsOf(mark));
  return { selected: read(selected), disabled: read(disabled) };
}

export function optionsForSelect(choices: unknown, marks: Marks): unknown {
  if (isString(choices)) return choices;
  const [selected, disabled] = [textsOf(marks.selected), textsOf(marks.disabled)];
  const tags = listOf(choices).map((choice) => {
    const [text, own] = Array.isArray(choice) && choice.length === 2 ? choice : [choice, choice];
    if (typeof text === 'string' && (typeof own === 'string' || typeof own === 'number')) {
      const marked =
        (selected.has(toS(own)) ? ' selected="selected"' : '') + (disabled.has(toS(own)) ? ' disabled="disabled"' : '');
      return new SafeHtml(`<option${marked}${optionalAttribute('value', toS(own))}>${htmlOf(text)}</option>`);
    }
    const { parts, html } = splitChoice(choice);
    const value = toS(parts.at(-1));
    html.set('selected', truthy(html.get('selected')) || selected.has(value));
    html.set('disabled', truthy(html.get('disabled')) || disabled.has(value));
    return element('option', htmlOf(parts[0]), html.set('value', value));
  });
  return joinHtml(tags, '\n');
}

export function optionsFromCollection(
  list: unknown,
  valueReader: unknown,
  textReader: unknown,
  { selected, disabled }: Marks,
): unknown {
  const items = listOf(list);
  const valuesFor = (mark: unknown) =>
    typeof mark === 'function'
      ? items.filter((item) => truthy(readItem(item, mark))).map((item) => readItem(item, valueReader))
      : mark;
  const choices = items.map((item) => [
    readItem(item, textReader),
    readItem(item, valueReader),
    written(splitChoice(item).html),
  ]);
  return optionsForSelect(choices, { selected: valuesFor(selected), disabled: valuesFor(disabled) });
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
export const blankOption = (text: unknown): SafeHtml =>
  element('option', text === true ? '' : htmlOf(text), { value: '', label: text === true ? ' ' : null });

export function groupedOptions(groups: unknown, given: Marks, keywords?: unknown): SafeHtml {
  const marks = forAllGroups(given);
  const { prompt, divider } = options(keywords, 'prompt', 'divider');
  const tags = listOf(groups).map((group) => {
    const [label, choices] = truthy(divider) ? [divider, group] : splat(group);
    return element('optgroup', htmlOf(optionsForSelect(choices, marks)), optionsOf({ label }, splitChoice(group).html));
  });
  return joinHtml([truthy(prompt) ? blankOption(promptText(prompt)) : null, ...tags]);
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
    'weekday_options_for_select(0..2)': (_, selected, keywords) => weekdayOptions(marksIn(selected), keywords),
  },
});
