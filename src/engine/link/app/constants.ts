// The constants and the `@@variables` that the code of a `.rb` file names.

import { raise, unsupported } from '../../base/errors.js';
import type { Cell } from '../../dispatch/objects/cell.js';
import { Range } from '../../library/collections/range-value.js';
import type { RenderState } from '../../render/render-state.js';
import { RubyClass } from '../../values/classes.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { SafeHtml } from '../../values/safe-html.js';
import { Duration } from '../../values/time/duration.js';
import type { NameSlot } from '../name-slot.js';
import { constant } from '../ruby/variables.js';

/** Whether no render could change a value, so that all can have the same one. */
export function isUnchangeable(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (isNumeric(value) || [RegExp, SafeHtml, Duration, RubyClass].some((type) => value instanceof type)) return true;
  if (value instanceof Range) return isUnchangeable(value.begin) && isUnchangeable(value.end);
  if (!Object.isFrozen(value)) return false;
  if (value instanceof Hash)
    return [...value].flat().every(isUnchangeable) && isUnchangeable(value.fallbackBlock ?? value.fallback);
  return (Array.isArray(value) || value instanceof Set) && [...value].every(isUnchangeable);
}

/** One name in the code of a class. `nesting` has the names of the classes around it, from the innermost. */
export class ScopedName {
  private cell: Cell | null | undefined = undefined;

  constructor(
    private readonly slot: NameSlot,
    private readonly nesting: string[],
  ) {}

  private find(): Cell | null {
    const { name, template } = this.slot;
    const scopes = this.nesting.flatMap((scope) => template.settings.code?.classNamed(scope) ?? []);
    if (name.startsWith('@@'))
      return (scopes[0] ?? raise('RuntimeError', 'class variable access from toplevel')).variable(name);
    for (const scope of scopes) {
      const cell = scope.ownCell(name);
      if (cell) return cell;
    }
    return scopes[0]?.inheritedCell(name) ?? template.settings.code?.topCell(name) ?? null;
  }

  /** Undefined if the app's Ruby code does not have it. */
  private own(): unknown {
    if (this.cell === undefined) this.cell = this.find();
    return this.cell?.read();
  }

  read(render: RenderState, path?: string): unknown {
    const value = this.own();
    if (value !== undefined) return value;
    const { name } = this.slot;
    if (name.startsWith('@@')) raise('NameError', `uninitialized class variable ${name} in ${this.nesting[0]}`);
    return constant(render, this.slot, path);
  }

  isSet(): boolean {
    return this.own() !== undefined;
  }

  write(value: unknown): void {
    if (!this.slot.name.startsWith('@@')) unsupported(`changing the String in the constant ${this.slot.name}`);
    this.cell ??= this.find();
    this.cell?.write(value);
  }
}
