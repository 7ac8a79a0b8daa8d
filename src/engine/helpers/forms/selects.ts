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
import { isString, type SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { either, passed, step } from '../holes.js';
import { element, joinHtml, optionsOf } from '../markup.js';
import type { Field } from './field.js';
import { fieldValue, identify, markErrors } from './field.js';
import { emptyValue } from './inputs.js';
import {
  blankOption,
  groupedOptions,
  type Marks,
  optionsForSelect,
  optionsFromCollection,
  promptText,
  WEEKDAY_OPTIONS,
  weekdayOptions,
} from './option-tags.js';

/** Options that are also attributes. */
const SHARED_OPTIONS = words('required multiple size');

/** The first option of a list that may be left empty. */
export const blankChoice = step((blank: unknown) => `${blankOption(isString(blank) ? blank : true)}\n`, {
  gives: 'html',
});

export const promptChoice = step(
  (prompt: unknown, selected: unknown, disabled: unknown, isGiven: boolean): string => {
    if (!isBlank(selected)) return '';
    const marks = { value: '', disabled: disabled === '', selected: isGiven && selected === '' };
    return `${element('option', htmlOf(promptText(prompt)), marks).html}\n`;
  },
  { gives: 'html' },
);

/** HTML wants an empty first choice in a drop-down list that is required. */
export const blankOfRequired = step((asked: unknown, prompt: unknown, isRequired: unknown): unknown => {
  if (truthy(isRequired) && asked === false) argumentError('include_blank cannot be false for a required field.');
  return asked ?? (truthy(isRequired) && !truthy(prompt));
});

/** `choose` gets what is selected and disabled, and gives the option tags. */
export function selectField(
  field: Field,
  keywords: unknown,
  given: unknown,
  choose: (marks: Marks) => string,
): SafeHtml {
  const [settings, html] = [optionsOf(keywords), optionsOf(given)];
  for (const name of SHARED_OPTIONS) if (settings.has(name) && !html.has(name)) html.set(name, passed(settings, name));
  identify(field, html);
  const selected = settings.has('selected') ? passed(settings, 'selected') : fieldValue(field);
  const [disabled, prompt] = [passed(settings, 'disabled'), passed(settings, 'prompt')];
  const isMultiple = truthy(html.get('multiple'));

  const isDropDown = !isMultiple && (!html.has('required') || toS(html.get('size') ?? 1) === '1');
  const required = isDropDown ? passed(html, 'required') : undefined;
  const asked = passed(settings, 'include_blank');
  const blank = required == null ? asked : blankOfRequired(asked, prompt, required);

  const choices = choose({ selected, disabled });
  const first =
    either(prompt, () => promptChoice(prompt, selected, disabled, settings.has('selected'))) +
    either(blank, () => blankChoice(blank));
  const tag = markErrors(field, element('select', first + choices, html));
  if (!isMultiple || settings.get('include_hidden') === false) return tag;
  return joinHtml([emptyValue({ disabled: passed(html, 'disabled'), name: passed(html, 'name') }, ''), tag]);
}

/** Unless `selected:` was given, a field with no value selects the choice whose value is empty. */
export const choiceOptions = step(
  (choices: unknown, selected: unknown, disabled: unknown, isGiven: boolean): string => {
    if (isString(choices)) return htmlOf(choices);
    const marks = { selected: isGiven ? selected : (selected ?? ''), disabled };
    const list = listOf(choices);
    return htmlOf(asNested(asNested(list[0])?.[1]) ? groupedOptions(list, marks) : optionsForSelect(list, marks));
  },
  { gives: 'html' },
);

export const collectionOptions = step(
  (list: unknown, value: unknown, text: unknown, selected: unknown, disabled: unknown) =>
    optionsFromCollection(list, value, text, { selected, disabled }).html,
  { gives: 'html' },
);

export const selectBlockHtml = step((field: Field, block: Block) => capturedHtml(field.scope.view.render, block, []), {
  gives: 'html',
});

export function select(
  field: Field,
  block: Block | undefined,
  choices?: unknown,
  keywords?: unknown,
  html?: unknown,
): SafeHtml {
  return selectField(field, keywords, html, ({ selected, disabled }) =>
    block
      ? selectBlockHtml(field, block)
      : choiceOptions(choices, selected, disabled, optionsOf(keywords).has('selected')),
  );
}

export const weekdaySelect = (field: Field, keywords: unknown, html: unknown): SafeHtml =>
  selectField(field, keywords, html, ({ selected }) =>
    htmlOf(
      weekdayOptions(
        { selected: fieldValue(field) ?? selected },
        filterHash(optionsOf(keywords), (key) => WEEKDAY_OPTIONS.includes(toS(key))),
      ),
    ),
  );
