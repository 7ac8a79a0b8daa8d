// What makes two values the same key.

import { factsOf, knownFacts } from '../ambient.js';
import { isMap, kindOf } from '../foreign/kinds.js';
import { asArray } from '../foreign/lists.js';
import { idOf, tableOf } from '../foreign/models.js';
import { railsIdentityOf } from '../foreign/rows.js';
import { native } from '../foreign/stand-ins.js';
import { isPlainObject } from '../js-objects.js';
import { callOwn } from '../method-lookup.js';
import { integerToS } from '../numbers/number-text.js';
import { isInteger } from '../numbers/numbers.js';
import { RubyObject } from '../ruby-object.js';
import { isString } from '../safe-html.js';
import { Duration } from '../time/duration.js';
import { nanosecondsOf } from '../time/instants.js';
import { Visits } from '../visits.js';
import { type HashLike, type Pair, pairsOf } from './pairs.js';

const objectIds = new WeakMap<object, number>();
let lastObjectId = 0;

export function objectId(value: object): number {
  if (!objectIds.has(value)) objectIds.set(value, ++lastObjectId);
  return objectIds.get(value) as number;
}

/** A collection as its kind and its entries, in no order. Any other value is a text that only equal values have. */
type Shape = string | { kind: string; entries: Pair[] };

const listShape = (kind: string, list: unknown[]): Shape => ({ kind, entries: [...list.entries()] });

function shapeOfModel(model: object): Shape {
  const [kind, id] = [`#${objectId(tableOf(model))}`, idOf(model)];
  return id == null ? { kind, entries: pairsOf(model as HashLike) } : listShape(kind, [id]);
}

function shapeOf(given: unknown): Shape {
  if (given instanceof Duration) return `Duration${given}`;
  const value = native(given);
  if (value == null) return 'nil';
  if (isString(value)) return `"${value}`;
  if (isInteger(value)) return integerToS(value);
  if (typeof value === 'function') return `#${objectId(value)}`;
  if (typeof value !== 'object') return String(value);
  const list = asArray(value);
  if (list) return listShape('Array', list);
  if (value instanceof Date) return `Time${nanosecondsOf(value)}`;
  if (value instanceof RegExp) return callOwn('Regexp', 'inspect', value) as string;
  if (value instanceof Set) return { kind: 'Set', entries: Array.from(value, (item) => [item, null]) };
  const row = railsIdentityOf(value);
  if (row) return listShape('Row', row);
  const kind = kindOf(value);
  if (kind === 'model') return shapeOfModel(value);
  if (isMap(value) || (kind === 'record' && isPlainObject(value))) return { kind: 'Hash', entries: pairsOf(value) };
  const identity = value instanceof RubyObject && value.identity();
  return identity ? listShape(value.className, identity) : `#${objectId(value)}`;
}

/** Differs from process to process, so that data cannot be made to collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

function mix(code: number, part: number): number {
  const mixed = Math.imul(code ^ part, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** Null as soon as a part has no code. */
function codeOfShape(shape: Shape, codeOfPart: (part: unknown) => number | null): number | null {
  const text = typeof shape === 'string' ? shape : shape.kind;
  let code = SEED;
  for (let index = 0; index < text.length; index++) code = mix(code, text.charCodeAt(index));
  for (const [key, item] of typeof shape === 'string' ? [] : shape.entries) {
    const keyCode = codeOfPart(key);
    const itemCode = keyCode === null ? null : codeOfPart(item);
    if (keyCode === null || itemCode === null) return null;
    code = (code + mix(mix(SEED, keyCode), itemCode)) | 0;
  }
  return code;
}

/** A code from all that a value holds. Null if it leads into a cycle. */
function deepCode(value: unknown): number | null {
  const known = typeof value === 'object' && value !== null ? knownFacts(value)?.hashCode : undefined;
  if (known !== undefined) return known;
  const shape = shapeOf(value);
  if (typeof shape === 'string') return codeOfShape(shape, deepCode);
  const facts = factsOf(value as object);
  // To meet this value again on the way is to have found a cycle.
  facts.hashCode = null;
  facts.hashCode = codeOfShape(shape, deepCode);
  return facts.hashCode;
}

/** The same for values that are `eql?`. Of what leads into a cycle, only the first levels count. */
export function hashCode(value: unknown, levels = 2): number {
  const cutShort = () => codeOfShape(shapeOf(value), (part) => hashCode(part, levels - 1));
  return deepCode(value) ?? (levels > 0 ? (cutShort() as number) : 0);
}

/** Finds the entry that has a key. It is most often at the same position as in the other collection. */
function entryFinder(entries: Pair[]): (key: unknown, position: number) => Pair | undefined {
  let byCode: Map<number, Pair[]> | undefined;
  return (key, position) => {
    if (entries[position]?.[0] === key) return entries[position];
    if (!byCode) {
      byCode = new Map();
      for (const entry of entries) addToBucket(byCode, hashCode(entry[0]), entry);
    }
    return byCode.get(hashCode(key))?.find((entry) => eql(entry[0], key));
  };
}

export function addToBucket<Item>(buckets: Map<number, Item[]>, code: number, item: Item): void {
  if (!buckets.get(code)?.push(item)) buckets.set(code, [item]);
}

/** Ruby's `eql?`. */
export function eql(left: unknown, right: unknown, visits = new Visits()): boolean {
  if (left === right) return true;
  const [one, other] = [shapeOf(left), shapeOf(right)];
  if (typeof one === 'string' || typeof other === 'string') return one === other;
  if (one.kind !== other.kind || one.entries.length !== other.entries.length) return false;
  if (visits.isRepeat(left as object, right as object)) return true;
  const find = entryFinder(other.entries);
  return one.entries.every(([key, item], position) => {
    const entry = find(key, position);
    return entry !== undefined && eql(item, entry[1], visits);
  });
}
