// The methods of a form's `f`.

import { humanize } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { capturedHtml } from '../../render/output.js';
import type { HelperTable } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isPersisted, modelNameOf } from '../../values/foreign/rows.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { firstText } from '../i18n/texts.js';
import { optionsOf } from '../markup.js';
import { popAttributes, popKeywords } from '../roles.js';
import { humanName } from '../rows/human-names.js';
import { nameOf, paramKey } from '../rows/naming.js';
import { submitForm } from './builder-forms.js';
import { Field, fieldId, fieldName, type Scope } from './field.js';
import { fieldMethods } from './field-helpers.js';
import type { FormBuilder } from './form-builder.js';
import { buttonTag, submitTag } from './tags.js';

/** The row that a form edits is the last of `[post, comment]`. */
export const editedRow = (model: unknown): unknown => (Array.isArray(model) ? model.at(-1) : model || null);

/** What the names of a row's fields start with, when the view gives no scope. */
export const scopeNameOf = (row: unknown): string => (row == null ? '' : paramKey(nameOf(row)));

function fieldIn(builder: FormBuilder, [attribute]: unknown[], helper: string): Field {
  if (helper === 'hidden_field' && attribute === 'id') builder.hasIdField = true;
  if (helper === 'file_field')
    for (let owner: FormBuilder | undefined = builder; owner; owner = owner.parent) owner.isMultipart = true;
  return new Field(builder.scope, toS(attribute));
}

function submitText({ view, name, row }: Scope): unknown {
  const change = isPersisted(row) ? 'update' : 'create';
  const action = row == null ? 'submit' : change;
  const modelName = modelNameOf(row);
  const model = modelName === undefined ? humanize(name) : humanName(modelName);
  return firstText(view.render, [`helpers.submit.${name}.${action}`, `helpers.submit.${action}`], { model });
}

function button({ scope }: FormBuilder, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const given = popAttributes(args);
  const [first] = args;
  const html =
    first instanceof SymbolText ? optionsOf(new Field(scope, first.name).identify(new Hash()), given) : given;
  const text = (first instanceof SymbolText ? null : first) ?? submitText(scope);
  // A browser sends only GET and POST.
  const method = html.get('formmethod');
  if (!isBlank(method) && !/post|get/i.test(toS(method)) && !html.has('name') && !html.has('value'))
    html.set('formmethod', 'post').set('name', '_method').set('value', method);
  return buttonTag(block ? capturedHtml(scope.view.render, block, [text]) : htmlOf(text), html);
}

export const builderFieldMethods = (): HelperTable<FormBuilder> => fieldMethods(1, fieldIn);

export const builderMethods = (): HelperTable<FormBuilder> => ({
  plain: {
    object: ({ scope }) => scope.row,
    object_name: ({ scope }) => scope.name || null,
    options: ({ settings }) => settings,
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
      form: submitForm,
      run: ({ scope }, ...args) => {
        const html = popAttributes(args);
        return submitTag(args[0] ?? submitText(scope), html);
      },
    },
  },
  maybeBlock: { 'button(0..2)': { roles: ['field'], run: button } },
});
