// Stops a result that grows too large, before JavaScript's own limits end the process.

import { raise } from '../base/errors.js';
import { LIMITS, tooManyItems } from '../base/limits.js';
import { ambient } from './ambient.js';

const STEPS_PER_LOOK = 2 ** 18;
/** A render of fewer steps cannot have filled the heap, so it does not take the blame for a full one. */
const FIRST_LOOK = 2 ** 20;
const FULL = 0.75;

function checkHeap(): void {
  const heap = globalThis.process?.getBuiltinModule?.('v8')?.getHeapStatistics();
  if (heap && heap.used_heap_size > heap.heap_size_limit * FULL)
    raise('RangeError', 'this render is using up the memory of the process. Is a loop endless?');
}

/** Counts the turns of a loop whose length the data does not bound. */
export function countStep(turns = 1): void {
  const before = ambient.current.steps;
  const steps = before + Math.max(0, turns);
  ambient.current.steps = steps;
  if (steps >= FIRST_LOOK && steps % STEPS_PER_LOOK < steps - before) checkHeap();
}

/** The size of an Array that is about to be made. */
export const allowedSize = (size: number): number => (size > LIMITS.items ? tooManyItems() : size);

export function append<Item>(list: Item[], item: Item): void {
  countStep();
  allowedSize(list.push(item));
}

/** A new array of the items. If they never end that is an error, where Ruby would run out of memory. */
export function gather<Item>(items: Iterable<Item>): Item[] {
  const list: Item[] = [];
  for (const item of items) append(list, item);
  return list;
}

export function filled(size: number, itemAt: (index: number) => unknown): unknown[] {
  const list: unknown[] = [];
  for (const end = allowedSize(size); list.length < end; ) append(list, itemAt(list.length));
  return list;
}

/** Counts a turn of a sequence that has no end. Ruby would go on for ever. */
export function countEndlessStep(turn: number): void {
  countStep();
  if (turn > LIMITS.items) raise('RangeError', `an endless sequence has not been left after ${LIMITS.items} items`);
}
