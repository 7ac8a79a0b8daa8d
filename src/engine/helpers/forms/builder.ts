// The methods of a form's `f`.

import { Memo } from '../../base/memo.js';
import { humanize } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import { tooLate } from '../../render/late/turns.js';
import { capturedHtml } from '../../render/output.js';
import { currentRender } from '../../render/render-state.js';
import type { HelperTable } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isPersisted } from '../../values/foreign/rows.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { isHole, step } from '../holes.js';
import { byCatalog } from '../i18n/catalog.js';
import { firstText } from '../i18n/texts.js';
import { contentOf, optionsOf } from '../markup.js';
import { popAttributes, popKeywords } from '../roles.js';
import { humanName } from '../rows/human-names.js';
import { nameOf, paramKey } from '../rows/naming.js';
import { type Field, fieldOf, identify } from './field.js';
import { fieldMethods } from './field-helpers.js';
import { fieldId, fieldName } from './field-names.js';
import type { FormBuilder } from './form-builder.js';
import { buttonTag, submitTag } from './tags.js';

/** The row that a form edits is the last of `[post, comment]`. */
export const editedRow = (model: unknown): unknown => (Array.isArray(model) ? model.at(-1) : model || null);

/** What the names of a row's fields start with, when the view gives no scope. */
export const scopeNameOf = (row: unknown): string => (row == null ? '' : paramKey(nameOf(row)));

export const builderField = step((builder: FormBuilder, helper: string, attribute: unknown): Field => {
  if (helper === 'hidden_field' && attribute === 'id') builder.hasIdField = true;
  if (helper === 'file_field')
    for (let owner: FormBuilder | undefined = builder; owner; owner = owner.parent) {
      if (owner.refusesFiles)
        tooLate('this file field comes after the tag of its form', 'Give the form `multipart: true`');
      owner.isMultipart = true;
    }
  return fieldOf(builder.scope, toS(attribute));
});

function findSubmitText(name: string, modelName: string | undefined, action: string): string {
  const model = modelName === undefined ? humanize(name) : humanName(modelName);
  return firstText(currentRender(), [`helpers.submit.${name}.${action}`, `helpers.submit.${action}`], { model }) ?? '';
}

/** For each name of a form and each model, the text of each action. */
const submitTextsIn = byCatalog(
  () =>
    new Memo(
      (name: string) =>
        new Memo((model: string | undefined) => new Memo((action: string) => findSubmitText(name, model, action)), 50),
      200,
    ),
);

export const submitText = step(
  ({ scope: { view, name, row, model } }: FormBuilder): string => {
    const change = isPersisted(row) ? 'update' : 'create';
    return submitTextsIn(view.render)
      .get(name)
      .get(model)
      .get(row == null ? 'submit' : change);
  },
  { gives: 'string' },
);

export const buttonBlockHtml = step(
  ({ scope }: FormBuilder, block: Block, text: unknown) => capturedHtml(scope.view.render, block, [text]),
  { gives: 'html' },
);

function button(builder: FormBuilder, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const given = popAttributes(args);
  const [first] = args;
  const field = !isHole(first) && first instanceof SymbolText ? fieldOf(builder.scope, first.name) : undefined;
  const html = field ? optionsOf(identify(field, new Hash()), given) : given;
  const text = (field ? null : first) ?? submitText(builder);
  // A browser sends only GET and POST.
  const method = html.get('formmethod');
  if (!isBlank(method) && !/post|get/i.test(toS(method)) && !html.has('name') && !html.has('value'))
    html.set('formmethod', 'post').set('name', '_method').set('value', method);
  return buttonTag(block ? buttonBlockHtml(builder, block, text) : contentOf(text), html);
}

export const builderFieldMethods = (): HelperTable<FormBuilder> =>
  fieldMethods(1, (builder, [attribute], helper) => builderField(builder, helper, attribute));

export const builderMethods = (): HelperTable<FormBuilder> => ({
  plain: {
    object: ({ scope }) => scope.row,
    object_name: ({ scope }) => scope.name || null,
    options: (builder) => builder.options,
    index: ({ settings }) => settings.get('index') ?? settings.get('child_index'),
    id: ({ settings }) => optionsOf(settings.get('html')).get('id') ?? settings.get('id'),
    'multipart multipart?': ({ isMultipart }) => isMultipart,
    to_partial_path: () => 'form',
    'field_id(1..)': ({ scope }, ...names) => {
      const { index = scope.index, namespace = scope.namespace } = popKeywords(names, 'index', 'namespace');
      return fieldId(scope.name, names, index, namespace);
    },
    'field_name(1..)': ({ scope }, ...names) => {
      const { index = scope.index, multiple } = popKeywords(names, 'index', 'multiple');
      return fieldName(scope.name, names, index, multiple);
    },
    'submit(0..2)': {
      hasStencil: true,
      run: (builder, ...args) => {
        const html = popAttributes(args);
        return submitTag(args[0] ?? submitText(builder), html);
      },
    },
  },
  maybeBlock: { 'button(0..2)': { roles: ['field'], hasStencil: true, run: button } },
});
