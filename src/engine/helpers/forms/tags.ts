// The `_tag` helpers: form controls that are given their name and value, and know no row.

import { words } from '../../base/words.js';
import { humanize } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { capturedHtml } from '../../render/output.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { remove } from '../../values/collections/changes.js';
import { isRow } from '../../values/foreign/rows.js';
import { truthy } from '../../values/ruby-object.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { locator } from '../assets/tags.js';
import { element, joinHtml, optionsOf, voidElement } from '../markup.js';
import { popAttributes, popKeywords } from '../roles.js';
import { nameOf, paramKey } from '../rows/naming.js';
import { hasHoleAt, isHole, stenciled } from '../stencils.js';
import { fieldId, fieldName } from './field.js';
import { INPUT_TYPES, refuseDirectUpload, writeAreaSize, writeRange } from './inputs.js';
import { blankOption } from './option-tags.js';

const idFor = (name: unknown) =>
  toS(name)
    .replaceAll(']', '')
    .replace(/[^-a-zA-Z\d:.]/gu, '_');

function inputTag(type: string, name: unknown, value: unknown, given: unknown): SafeHtml {
  const html = optionsOf({ type, name, id: idFor(name), value }, given);
  if (type === 'hidden') html.set('autocomplete', 'off');
  return voidElement('input', type === 'number' || type === 'range' ? writeRange(html) : html);
}

function checkableTag(type: 'checkbox' | 'radio', name: unknown, args: unknown[]): SafeHtml {
  const given = popAttributes(args);
  const [value = '1', isChecked] = args;
  const id = type === 'radio' ? `${idFor(name)}_${idFor(value)}` : idFor(name);
  return voidElement(
    'input',
    optionsOf({ type, name, id, value }, given, truthy(isChecked) ? { checked: true } : null),
  );
}

function textAreaTag(_: ViewContext, name: unknown, text?: unknown, given?: unknown): SafeHtml {
  const html = writeAreaSize(optionsOf({ name, id: idFor(name) }, given));
  return element('textarea', remove(html, 'escape') === false ? toS(text) : htmlOf(text), html);
}

function selectTag(_: ViewContext, name: unknown, tags?: unknown, given?: unknown): SafeHtml {
  const html = optionsOf(given);
  const first = [remove(html, 'prompt'), remove(html, 'include_blank')].filter(truthy).map(blankOption);
  const suffix = html.get('multiple') === true && !toS(name).endsWith('[]') ? '[]' : '';
  return element(
    'select',
    joinHtml([...first, tags]).html,
    optionsOf({ name: toS(name) + suffix, id: idFor(name) }, html),
  );
}

function labelTag({ render }: ViewContext, block: Block | undefined, name?: unknown, ...args: unknown[]): SafeHtml {
  const html = popAttributes(args, block);
  if (!isBlank(name) && !html.has('for')) html.set('for', idFor(name));
  return element('label', block ? capturedHtml(render, block, []) : htmlOf(args[0] ?? humanize(toS(name))), html);
}

export function submitTag(value: unknown = 'Save changes', given?: unknown): SafeHtml {
  const html = optionsOf({ type: 'submit', name: 'commit', value }, given);
  const data = optionsOf(html.get('data'));
  const waitText = remove(html, 'data-disable-with') ?? data.get('disable_with') ?? toS(value);
  return voidElement('input', html.set('data', data.set('disable_with', waitText === false ? null : waitText)));
}

export const buttonTag = (content: string, given: unknown): SafeHtml =>
  element('button', content, optionsOf({ name: 'button', type: 'submit' }, given));

/** The options whose values a field's helper reads, and does not only write. */
export const READ_OPTIONS = words('type size in within index namespace checked multiple');

const hasFixedName = (args: unknown[]) => !isHole(args[0]) && !args.some((arg) => hasHoleAt(arg, READ_OPTIONS));

export const formTagHelpers = (): HelperTable => ({
  plain: {
    ...Object.fromEntries(
      Object.entries(INPUT_TYPES).map(([helper, type]) => [
        `${helper}_tag(${type === 'password' ? 0 : 1}..3)`,
        {
          form: stenciled(hasFixedName),
          run: (_: ViewContext, name: unknown = type, value?: unknown, html?: unknown) =>
            inputTag(type, name, value, html),
        },
      ]),
    ),
    'file_field_tag(1..2)': (_, name, html) => inputTag('file', name, null, refuseDirectUpload(optionsOf(html))),
    'check_box_tag checkbox_tag(1..4)': {
      form: stenciled(hasFixedName),
      run: (_, name, ...args) => checkableTag('checkbox', name, args),
    },
    'radio_button_tag(2..4)': {
      form: stenciled((args) => hasFixedName(args) && !isHole(args[1])),
      run: (_, name, ...args) => checkableTag('radio', name, args),
    },
    'text_area_tag textarea_tag(1..3)': { form: stenciled(hasFixedName), run: textAreaTag },
    'select_tag(1..3)': { form: stenciled(hasFixedName), run: selectTag },
    'submit_tag(0..2)': { form: stenciled(() => true), run: (_, value, html) => submitTag(value, html) },
    'image_submit_tag(1..2)': (view, source, given) => {
      const html = optionsOf(given);
      return voidElement('input', optionsOf({ type: 'image', src: locator(view, html, 'image')(source) }, html));
    },
    'field_id(2..)': (_, scope, ...names) => {
      const { index, namespace } = popKeywords(names, 'index', 'namespace');
      return fieldId(isRow(scope) ? paramKey(nameOf(scope)) : toS(scope), names, index, namespace);
    },
    'field_name(2..)': (_, scope, ...names) => {
      const { index, multiple } = popKeywords(names, 'index', 'multiple');
      return fieldName(toS(scope), names, index, multiple);
    },
  },
  maybeBlock: {
    'label_tag(0..3)': { form: stenciled(hasFixedName, true), run: labelTag },
    'button_tag(0..2)': {
      form: stenciled(() => true, true),
      run: ({ render }, block, ...args) => {
        const html = popAttributes(args, block);
        return buttonTag(block ? capturedHtml(render, block, []) : htmlOf(args[0] ?? 'Button'), html);
      },
    },
    'field_set_tag fieldset_tag(0..2)': ({ render }, block, legend, html) => {
      const title = isBlank(legend) ? '' : element('legend', htmlOf(legend), null).html;
      return element('fieldset', title + (block ? capturedHtml(render, block, []) : ''), html);
    },
  },
});
