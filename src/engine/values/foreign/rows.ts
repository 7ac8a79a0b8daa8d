// A row is an object with an `id`. It stands for a Rails model with no wrapper.

import { words } from '../../base/words.js';
import { ambient } from '../ambient.js';
import { isPlainObject, isPromise } from '../js-objects.js';
import { Responder } from '../ruby-object.js';
import { ask, kindOf, offers } from './kinds.js';
import { tableOf } from './models.js';

export type Row = Record<string, unknown>;

export function isRow(value: unknown): value is Row {
  const kind = kindOf(value);
  return (kind === 'record' || kind === 'model') && 'id' in (value as object);
}

/** Some ORMs give an entity no `id` at all until it is saved. Its class or its `model_name` tells it from mere data. */
export function isNewEntity(value: unknown): value is Row {
  const kind = kindOf(value);
  if ((kind !== 'record' && kind !== 'model') || 'id' in (value as object) || isPromise(value)) return false;
  return modelOfRow(value as Row) !== undefined;
}

export const isRowOrNewEntity = (value: unknown): value is Row => isRow(value) || isNewEntity(value);

/** A Ruby object with `to_model`, as a decorator has, stands for that row in ids, URLs, forms and partials. */
export const asModel = (value: unknown): unknown =>
  value instanceof Responder && value.knows('to_model') ? value.call('to_model', []) : value;

export function isPersisted(value: unknown): boolean {
  const row = asModel(value);
  return isRow(row) && isSaved(row);
}

/** `isPersisted` for what is known to be a row. */
export function isSaved(row: Row): boolean {
  const given = row.persisted;
  const persisted = typeof given === 'function' ? (given.call(row) ?? given) : given;
  if (persisted !== undefined) return Boolean(persisted);
  // Mongoose and Sequelize may give a row its id before it is saved, and say so.
  const isUnsaved =
    typeof row.toJSON === 'function' && kindOf(row) === 'model' && (row.$isNew ?? row.isNewRecord) === true;
  return row.id != null && !isUnsaved;
}

/** By prototype. */
const classNames = new WeakMap<object, string>();
let lastType: unknown = Symbol();
let lastName: string | undefined;

/** Its `model_name`, or else the name of its class. Some ORMs keep that in `modelName`. */
export function modelNameOf(given: unknown): string | undefined {
  const value = asModel(given);
  if (isRowOrNewEntity(value)) return modelOfRow(value);
  if (typeof value !== 'function' && kindOf(value) === 'core') return undefined;
  const { model_name } = value as Row;
  if (typeof model_name === 'string') return model_name;
  return typeof value === 'function' ? nameOfClass(value as unknown as Row) : undefined;
}

const MODEL_METHODS = new Set(words('to_model to_key to_partial_path model_name persisted? new_record? errors'));

/** Whether this is a row with a name, and every model of Rails has a method of this name. */
export const hasModelMethod = (value: unknown, name: string): boolean =>
  MODEL_METHODS.has(name) && isRowOrNewEntity(value) && modelOfRow(value) !== undefined;

/** `modelNameOf` for what is known to be a row. */
export function modelOfRow(row: Row): string | undefined {
  const { model_name, constructor: type } = row;
  if (typeof model_name === 'string') return model_name;
  if (type === lastType) return lastName;
  if (isPlainObject(row)) return undefined;
  // MikroORM wraps a related entity, which may not be loaded yet.
  if (offers(row, 'unwrap', 'load')) return modelNameOf(ask(row, 'unwrap'));
  const prototype = Object.getPrototypeOf(row);
  let name = classNames.get(prototype);
  if (name === undefined) {
    name = nameOfClass(prototype.constructor);
    if (name) classNames.set(prototype, name);
  }
  if (type?.prototype === prototype) {
    lastType = type;
    lastName = name;
  }
  return name;
}

function nameOfClass(type: Row | undefined): string | undefined {
  const name = type && (type.model_name ?? type.modelName ?? type.name);
  return typeof name === 'string' && name !== '' ? name : undefined;
}

/** Under `rails: true`, what makes a stored row the same as another: its class or its name, and its id. */
export function railsIdentityOf(value: unknown): [type: unknown, id: unknown] | undefined {
  if (!ambient.current.isRails || !isRow(value) || value.id == null) return undefined;
  const type = isPlainObject(value) ? modelOfRow(value) : tableOf(value);
  return type === undefined ? undefined : [type, value.id];
}
