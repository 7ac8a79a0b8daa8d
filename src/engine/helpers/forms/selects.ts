// The `<select>` of a row's field.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { isBlank } from '../../library/active-support/object.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { filterHash } from '../../library/collections/hash.js';
import { capturedHtml } from '../../render/output.js';
import type { Block } from '../../values/block.js';
import { listOf } from '../../values/collections/iteration.js';
import { asNested } from '../../values/foreign/lists.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { element, joinHtml, optionsOf } from '../markup.js';
import type { Field } from './field.js';
import { emptyValue } from './inputs.js';
import {
  blankOption,
  groupedOptions,
  type Marks,
  optionsForSelect,
  promptText,
  WEEKDAY_OPTIONS,
  weekdayOptions,
} from './option-tags.js';

/** Options that are also attributes. */
const SHARED_OPTIONS = words('required multiple size');

/** `choose` gets what is selected and disabled, and gives the option tags. */
export function selectField(
  field: Field,
  keywords: unknown,
  given: unknown,
  choose: (marks: Marks) => unknown,
): SafeHtml {
  const [settings, html] = [optionsOf(keywords), optionsOf(given)];
  for (const name of SHARED_OPTIONS) if (settings.has(name) && !html.has(name)) html.set(name, settings.get(name));
  field.identify(html);
  const selected = settings.has('selected') ? settings.get('selected') : field.value;
  const [disabled, prompt] = [settings.get('disabled'), settings.get('prompt')];
  const isMultiple = truthy(html.get('multiple'));

  // HTML wants an empty first choice in a drop-down list that is required.
  const needsBlank = truthy(html.get('required')) && !isMultiple && toS(html.get('size') ?? 1) === '1';
  if (needsBlank && settings.get('include_blank') === false)
    argumentError('include_blank cannot be false for a required field.');
  const blank = settings.get('include_blank') ?? (needsBlank && !truthy(prompt));

  const lines = [choose({ selected, disabled })];
  if (truthy(blank)) lines.unshift(blankOption(isString(blank) ? blank : true));
  if (truthy(prompt) && isBlank(selected)) {
    const marks = { value: '', disabled: disabled === '', selected: settings.get('selected') === '' };
    lines.unshift(element('option', htmlOf(promptText(prompt)), marks));
  }
  const tag = field.markErrors(element('select', joinHtml(lines, '\n').html, html));
  if (!isMultiple || settings.get('include_hidden') === false) return tag;
  return joinHtml([emptyValue({ disabled: html.get('disabled'), name: html.get('name') }, ''), tag]);
}

export function select(
  field: Field,
  block: Block | undefined,
  choices?: unknown,
  keywords?: unknown,
  html?: unknown,
): SafeHtml {
  return selectField(field, keywords, html, (marks) => {
    if (block) return new SafeHtml(capturedHtml(field.scope.view.render, block, []));
    if (isString(choices)) return choices;
    // A field with no value selects the choice whose value is empty.
    if (!optionsOf(keywords).has('selected')) marks.selected ??= '';
    const list = listOf(choices);
    return asNested(asNested(list[0])?.[1]) ? groupedOptions(list, marks) : optionsForSelect(list, marks);
  });
}

export const weekdaySelect = (field: Field, keywords: unknown, html: unknown): SafeHtml =>
  selectField(field, keywords, html, ({ selected }) =>
    weekdayOptions(
      { selected: field.value ?? selected },
      filterHash(optionsOf(keywords), (key) => WEEKDAY_OPTIONS.includes(toS(key))),
    ),
  );
