// A call with no argument and no block, which on the app's data most often reads an attribute.

import { isProduction } from '../../base/environment.js';
import { lineAndColumn, type SourceFile } from '../../base/positions.js';
import { asPredicate, fieldReadBy, isData, plainRead, sendAttribute, wantsMore } from '../../dispatch/attributes.js';
import { callJs } from '../../dispatch/interop.js';
import { answersItself, linkMethod } from '../../dispatch/linked-calls.js';
import { nearMiss } from '../../dispatch/near-miss.js';
import { unlessMissing } from '../../dispatch/strict.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import { hasField } from '../../values/collections/hash-access.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { type Foreign, isForeign, kindOf } from '../../values/foreign/kinds.js';
import { isPromise } from '../../values/js-objects.js';
import { findMethod, ownMethods } from '../../values/method-lookup.js';

/** A field that rows often lack must not cost a search for each of them. */
const LOOKS_PER_PLACE = 20;

/** Warns once for each place in the template. */
function nearMissWarner(template: SourceFile, name: string): (hash: HashLike, offset: number) => void {
  const looks = new Map<number, number>();
  return (hash, offset) => {
    const count = looks.get(offset) ?? 0;
    if (count >= LOOKS_PER_PLACE || fieldReadBy(hash, name) !== undefined) return;
    const meant = nearMiss(hash, name);
    looks.set(offset, meant === undefined ? count + 1 : LOOKS_PER_PLACE);
    if (meant === undefined) return;
    const { line, column } = lineAndColumn(template.source, offset);
    console.warn(
      `eruby: ${template.file}:${line}:${column}: the record has no attribute '${name}'. Did you mean '${meant}'?`,
    );
  };
}

/** `wasUndefined` says that compiled code has read the property itself, and found nothing. */
type AttributeRead = (receiver: unknown, offset: number, wasUndefined?: boolean) => unknown;

function attributeRead(template: SourceFile, name: string, mayWarn: boolean): AttributeRead {
  const method = linkMethod(name, 0, false);
  const isMethod = findMethod(classNamed('Hash'), name) !== undefined;
  const isMistakable = wantsMore(name);
  const warn = mayWarn && !isMethod ? nearMissWarner(template, name) : undefined;
  const quickly = isMethod ? undefined : plainRead(name);
  const rails = ownMethods('RailsData').get(name);
  const standIn = rails?.facts.winsOverField ? rails.run : undefined;
  return (receiver, offset, wasUndefined) => {
    if (!standIn && answersItself(receiver, name)) return receiver.call(name, []);
    const standard = standIn && !wasUndefined && !isPromise(receiver) ? standIn(receiver) : undefined;
    if (standard !== undefined) return standard;
    // A getter that gave undefined has run, and must not run twice.
    if (wasUndefined && isForeign(receiver) && hasField(receiver, name)) return null;
    if (isMistakable && isData(receiver)) return unlessMissing(sendAttribute(receiver, name, []), receiver, name);
    const plain = quickly && kindOf(receiver) === 'record' ? quickly(receiver as Foreign) : undefined;
    const value = unlessMissing(plain === undefined ? method(receiver) : plain, receiver, name);
    if (warn && (value === null || value === false) && isData(receiver)) warn(receiver, offset);
    return value;
  };
}

/** Compiled code finds most attributes itself, so the tables of methods are not built until it misses one. */
export function attributeIn(template: SourceFile, name: string): AttributeRead {
  const mayWarn = !isProduction();
  let read: AttributeRead | undefined;
  return (receiver, offset, wasUndefined) => {
    read ??= attributeRead(template, name, mayWarn);
    return read(receiver, offset, wasUndefined);
  };
}

/** The rest of `admin?`, once compiled code has read `admin` and found no boolean. */
export function predicateIn(template: SourceFile, name: string) {
  const field = name.slice(0, -1);
  const slowly = attributeIn(template, name);
  return (receiver: unknown, offset: number, found: unknown): unknown => {
    if (answersItself(receiver, name)) return receiver.call(name, []);
    const kind = kindOf(receiver);
    const isRead = (kind === 'record' || kind === 'model') && !isPromise(receiver) && !(name in (receiver as object));
    if (!isRead || (found === undefined && !hasField(receiver as object, field))) return slowly(receiver, offset);
    return asPredicate(typeof found === 'function' ? callJs(found as Block, receiver, []) : found);
  };
}
