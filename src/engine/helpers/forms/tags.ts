// The `_tag` helpers: form controls that are given their name and value, and know no row.

import { humanize } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { isRow } from '../../values/foreign/rows.js';
import { truthy } from '../../values/ruby-object.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { locator } from '../assets/tags.js';
import { either, passed, step, take, taken } from '../holes.js';
import { blockHtml, contentOf, element, isPresent, optionsOf, textOf, voidElement } from '../markup.js';
import { popAttributes, popKeywords } from '../roles.js';
import { nameOf, paramKey } from '../rows/naming.js';
import { fieldId, fieldName } from './field-names.js';
import { INPUT_TYPES, refuseDirectUpload, writeAreaSize, writeRange } from './inputs.js';
import { blankOption } from './option-tags.js';

const PLAIN_ID = /^[\w:.-]*$/;

export const idFor = step(
  (name: unknown): string => {
    const text = toS(name);
    return PLAIN_ID.test(text) ? text : text.replaceAll(']', '').replace(/[^-a-zA-Z\d:.]/gu, '_');
  },
  { gives: 'string' },
);

export const radioId = step((name: unknown, value: unknown) => `${idFor(name)}_${idFor(value)}`, { gives: 'string' });

function inputTag(type: string, name: unknown, value: unknown, given: unknown): SafeHtml {
  const html = optionsOf({ type, name, id: idFor(name), value }, given);
  if (type === 'hidden') html.set('autocomplete', 'off');
  return voidElement('input', type === 'number' || type === 'range' ? writeRange(html) : html);
}

function checkableTag(type: 'checkbox' | 'radio', name: unknown, args: unknown[]): SafeHtml {
  const given = popAttributes(args);
  const [value = '1', isChecked] = args;
  const id = type === 'radio' ? radioId(name, value) : idFor(name);
  const html = optionsOf({ type, name, id, value }, given);
  return voidElement('input', html.has('checked') && !truthy(isChecked) ? html : html.set('checked', isChecked));
}

function textAreaTag(_: ViewContext, name: unknown, text?: unknown, given?: unknown): SafeHtml {
  const html = writeAreaSize(optionsOf({ name, id: idFor(name) }, given));
  return element('textarea', take(html, 'escape') === false ? toS(text) : contentOf(text), html);
}

function selectTag(_: ViewContext, name: unknown, tags?: unknown, given?: unknown): SafeHtml {
  const html = optionsOf(given);
  const first = [taken(html, 'prompt'), taken(html, 'include_blank')].map((text) =>
    either(text, () => blankOption(text)),
  );
  const isList = html.get('multiple') === true && !toS(name).endsWith('[]');
  const own = { name: isList ? `${toS(name)}[]` : textOf(name), id: idFor(name) };
  return element('select', first.join('') + contentOf(tags), optionsOf(own, html));
}

export const labelTarget = step((name: unknown) => (isBlank(name) ? null : idFor(name)));

function labelTag({ render }: ViewContext, block: Block | undefined, name?: unknown, ...args: unknown[]): SafeHtml {
  const html = popAttributes(args, block);
  if (!html.has('for')) html.set('for', labelTarget(name));
  return element('label', block ? blockHtml(render, block, []) : contentOf(args[0] ?? humanize(toS(name))), html);
}

/** What a submit button says while its form is on the way. `false` turns that off. */
export const waitText = step((own: unknown, inData: unknown, label: unknown) => {
  const text = own ?? inData ?? toS(label);
  return text === false ? null : text;
});

export function submitTag(value: unknown = 'Save changes', given?: unknown): SafeHtml {
  const html = optionsOf({ type: 'submit', name: 'commit', value }, given);
  const data = optionsOf(html.get('data'));
  const [own, inData] = [taken(html, 'data-disable-with'), passed(data, 'disable_with')];
  const text = own == null && inData == null ? textOf(value) : waitText(own, inData, value);
  return voidElement('input', html.set('data', data.set('disable_with', text)));
}

export const buttonTag = (content: string, given: unknown): SafeHtml =>
  element('button', content, optionsOf({ name: 'button', type: 'submit' }, given));

export const formTagHelpers = (): HelperTable => ({
  plain: {
    ...Object.fromEntries(
      Object.entries(INPUT_TYPES).map(([helper, type]) => [
        `${helper}_tag(${type === 'password' ? 0 : 1}..3)`,
        {
          roles: ['text', 'value'],
          hasStencil: true,
          run: (_: ViewContext, name: unknown = type, value?: unknown, html?: unknown) =>
            inputTag(type, name, value, html),
        },
      ]),
    ),
    'file_field_tag(1..2)': {
      hasStencil: true,
      run: (_, name, html) => inputTag('file', name, null, refuseDirectUpload(optionsOf(html))),
    },
    'check_box_tag checkbox_tag(1..4)': {
      roles: ['text', 'text', 'value'],
      hasStencil: true,
      run: (_, name, ...args) => checkableTag('checkbox', name, args),
    },
    'radio_button_tag(2..4)': {
      roles: ['text', 'text', 'value'],
      hasStencil: true,
      run: (_, name, ...args) => checkableTag('radio', name, args),
    },
    'text_area_tag textarea_tag(1..3)': { roles: ['text', 'value'], hasStencil: true, run: textAreaTag },
    'select_tag(1..3)': { roles: ['text', 'value'], hasStencil: true, run: selectTag },
    'submit_tag(0..2)': { hasStencil: true, run: (_, value, html) => submitTag(value, html) },
    'image_submit_tag(1..2)': {
      hasStencil: true,
      run: (view, source, given) => {
        const html = optionsOf(given);
        return voidElement('input', optionsOf({ type: 'image', src: locator(view, html, 'image')(source) }, html));
      },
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
    'label_tag(0..3)': { hasStencil: true, run: labelTag },
    'button_tag(0..2)': {
      hasStencil: true,
      run: ({ render }, block, ...args) => {
        const html = popAttributes(args, block);
        return buttonTag(block ? blockHtml(render, block, []) : contentOf(args[0] ?? 'Button'), html);
      },
    },
    'field_set_tag fieldset_tag(0..2)': {
      hasStencil: true,
      run: ({ render }, block, legend, html) => {
        const title = either(isPresent(legend), () => element('legend', contentOf(legend), null).html);
        return element('fieldset', title + (block ? blockHtml(render, block, []) : ''), html);
      },
    },
  },
});
