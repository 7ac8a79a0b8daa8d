// `fields_for`: the fields of another row, or of each row in a list, with no form of their own.

import { callProc } from '../../dispatch/interop.js';
import { toParam } from '../../library/active-support/to-param.js';
import type { HelperTable } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { asNested } from '../../values/foreign/lists.js';
import { isPersisted, isRow } from '../../values/foreign/rows.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { take } from '../holes.js';
import { optionsOf } from '../markup.js';
import { popAttributes } from '../roles.js';
import { editedRow, scopeNameOf } from './builder.js';
import { attributeOf, fieldOf } from './field.js';
import { fieldName } from './field-names.js';
import { FormBuilder } from './form-builder.js';
import { input } from './inputs.js';

interface Subject {
  name: string;
  row: unknown;
  settings: Hash;
}

/** The first argument is a name, or a row that gives its own. `fields` has the row in `model:`. */
function subjectOf(args: unknown[]): Subject {
  const settings = popAttributes(args);
  const [first, second = take(settings, 'model')] = args;
  if (isString(first)) return { name: toS(first), row: second ?? null, settings };
  const row = editedRow(first ?? second);
  return { name: scopeNameOf(row), row, settings };
}

/** A saved row also gets a field for its id, so that the app knows which one to change. */
function nestedRow(parent: FormBuilder, { name, row, settings }: Subject, block: Block | undefined): string {
  const builder = new FormBuilder(parent.scope.view, name, row, settings, parent);
  const html = builder.fill(block);
  const wantsId =
    (settings.get('include_id') ?? parent.settings.get('include_id')) !== false &&
    !truthy(settings.get('skip_id') ?? parent.settings.get('skip_id'));
  if (!wantsId || !isPersisted(row) || builder.hasIdField || html === '') return html;
  return html + input(fieldOf(builder.scope, 'id'), 'hidden', null).html;
}

function nestedRows(parent: FormBuilder, { name, row, settings }: Subject, block: Block | undefined): string {
  const given = settings.get('child_index');
  const texts = (asNested(row) ?? [row]).map((child) => {
    parent.childCounts ??= new Map();
    const position = parent.childCounts.get(name) ?? 0;
    if (given == null) parent.childCounts.set(name, position + 1);
    const index = (typeof given === 'function' ? callProc(given as Block) : given) ?? position;
    return nestedRow(
      parent,
      { name: `${name}[${toS(index)}]`, row: child, settings: optionsOf(settings, { child_index: index }) },
      block,
    );
  });
  return texts.join('');
}

function fieldsInForm(parent: FormBuilder, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const isNamed = isString(args[0]);
  const { name, row, settings } = subjectOf(args);
  const { scope } = parent;
  settings.set('namespace', scope.namespace);
  const own = isNamed ? attributeOf(scope.row, name) : null;
  if (isRow(own) || asNested(own)) {
    const subject = { name: `${scope.name}[${name}_attributes]`, row: row ?? own, settings };
    return new SafeHtml((isRow(own) ? nestedRow : nestedRows)(parent, subject, block));
  }
  const index = scope.index ?? (scope.name.endsWith('[]') ? toParam(scope.row) : null);
  const names = name.endsWith('[]') ? [name.slice(0, -2), toParam(row)] : [name];
  const inner = fieldName(scope.name.replace(/\[\]$/, ''), names, index, false);
  return new SafeHtml(new FormBuilder(scope.view, inner, row, settings.set('child_index', index), parent).fill(block));
}

export const nestedFieldMethods = (): Methods<FormBuilder> => ({
  maybeBlock: { 'fields_for fields(0..3)': fieldsInForm },
});

export const fieldsForHelpers = (): HelperTable => ({
  maybeBlock: {
    'fields_for fields(1..3)': (view, block, ...args) => {
      const { name, row, settings } = subjectOf(args);
      return new SafeHtml(new FormBuilder(view, name, row, settings).fill(block));
    },
  },
});
