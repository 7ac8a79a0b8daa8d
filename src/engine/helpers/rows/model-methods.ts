// What a row answers as a Rails model, when it has no field of that name. Undefined leaves the call to the data.

import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { pluralize, tableize, underscore } from '../../library/active-support/inflections.js';
import { isPersisted, isRowOrNewEntity, modelNameOf, type Row } from '../../values/foreign/rows.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { toS } from '../../values/text.js';
import { Errors, errorsOf } from './errors.js';
import { humanAttributeName, humanName } from './human-names.js';
import { elementOf, paramKey, partialPathOf, routeKey } from './naming.js';
import { issuesIn, mayBeErrors } from './validator-errors.js';

const ofRow = (answer: (row: Row) => unknown) => (row: unknown) => (isRowOrNewEntity(row) ? answer(row) : undefined);

/** `model_name` is a string, so a string answers as the name of a model. */
const ofName = (answer: (name: string, keywords?: unknown) => unknown) => ({
  answersForName: true,
  run: (name: unknown, keywords?: unknown) => (typeof name === 'string' ? answer(name, keywords) : undefined),
});

const ofErrorData =
  (method: string) =>
  (data: unknown, ...args: unknown[]) =>
    mayBeErrors(data) ? send(new Errors(data), method, args) : undefined;

export const modelMethods = (): Methods<unknown> => ({
  plain: {
    'persisted?': ofRow(isPersisted),
    'new_record?': ofRow((row) => !isPersisted(row)),
    to_model: ofRow((row) => row),
    to_partial_path: ofRow((row) => {
      const name = modelNameOf(row);
      return name === undefined ? undefined : partialPathOf(name);
    }),
    to_key: ofRow((row) => (row.id == null ? null : [row.id])),
    'errors(0..)': { winsOverField: true, run: (row, ...args) => (args.length === 0 ? errorsOf(row) : undefined) },
    full_messages: ofErrorData('full_messages'),
    'full_messages_for(1)': ofErrorData('full_messages_for'),
    model_name: { answersForClass: true, run: modelNameOf },
    'human_attribute_name(1..2)': {
      answersForClass: true,
      run: (model, attribute) => humanAttributeName(modelNameOf(model), toS(attribute)),
    },
    'human(0..1)': ofName((name, keywords) => humanName(name, options(keywords, 'count').count)),
    'param_key singular singular_route_key': ofName(paramKey),
    plural: ofName((name) => pluralize(paramKey(name))),
    collection: ofName(tableize),
    route_key: ofName(routeKey),
    element: ofName(elementOf),
    i18n_key: ofName(underscore),
  },
});

/** A validator's Error is no collection, but a view that asks it must not hear that all is well. */
export const validatorErrorMethods = (): Methods<unknown> => ({
  plain: Object.fromEntries(
    words('any? none? empty? size count').map((name) => [
      name,
      (error: unknown) => issuesIn(error) && send(new Errors(error), name, []),
    ]),
  ),
});
