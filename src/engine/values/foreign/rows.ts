// A row is an object with an `id`. It stands for a Rails model with no wrapper.

import { isPlainObject } from '../js-objects.js';
import { kindOf } from './kinds.js';

export type Row = Record<string, unknown>;

export function isRow(value: unknown): value is Row {
  const kind = kindOf(value);
  return (kind === 'record' || kind === 'model') && 'id' in (value as object);
}

export function isPersisted(row: unknown): boolean {
  if (!isRow(row)) return false;
  const given = row.persisted;
  const persisted = typeof given === 'function' ? (given.call(row) ?? given) : given;
  if (persisted !== undefined) return Boolean(persisted);
  // Mongoose and Sequelize may give a row its id before it is saved, and say so.
  const isUnsaved = kindOf(row) === 'model' && (row.$isNew ?? row.isNewRecord) === true;
  return row.id != null && !isUnsaved;
}

/** By prototype. */
const classNames = new WeakMap<object, string>();
let lastPrototype: unknown;
let lastName: string | undefined;

/** Its `model_name`, or else the name of its class. Some ORMs keep that in `modelName`. */
export function modelNameOf(value: unknown): string | undefined {
  const kind = kindOf(value);
  if (typeof value !== 'function' && kind === 'core') return undefined;
  const { model_name } = value as Row;
  if (typeof model_name === 'string') return model_name;
  if (typeof value === 'function') return nameOfClass(value as unknown as Row);
  if ((kind !== 'record' && kind !== 'model') || !('id' in (value as object))) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === lastPrototype) return lastName;
  let name = classNames.get(prototype);
  if (name === undefined && !isPlainObject(value)) {
    name = nameOfClass(prototype.constructor);
    if (name) classNames.set(prototype, name);
  }
  lastPrototype = prototype;
  lastName = name;
  return name;
}

function nameOfClass(type: Row | undefined): string | undefined {
  const name = type && (type.model_name ?? type.modelName ?? type.name);
  return typeof name === 'string' && name !== '' ? name : undefined;
}
