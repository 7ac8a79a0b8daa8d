// A constant or a variable of a class. Each render has its own value of it, so that no change outlasts the render.

import { ambient } from '../../values/ambient.js';

export class Cell {
  private shared: unknown = undefined;

  /** `make` gives the first value. `canShare` says of that whether it is the same for every render, and cannot change. */
  constructor(
    private readonly make?: () => unknown,
    private readonly canShare?: (value: unknown) => boolean,
  ) {}

  static holding = (value: unknown): Cell => Object.assign(new Cell(), { shared: value });

  /** Undefined if it is not set. While it is worked out it is not, so two that name each other do not go round. */
  read(): unknown {
    if (this.shared !== undefined) return this.shared;
    const known = ambient.current.cells?.get(this);
    if (known !== undefined || !this.make || ambient.current.cells?.has(this)) return known;
    const cells = this.put(undefined);
    try {
      const value = this.make() ?? null;
      if (this.canShare?.(value)) this.shared = value;
      cells.set(this, value);
      return value;
    } catch (error) {
      cells.delete(this);
      throw error;
    }
  }

  write(value: unknown): void {
    this.put(value ?? null);
  }

  private put(value: unknown): Map<object, unknown> {
    ambient.current.cells ??= new Map();
    return ambient.current.cells.set(this, value);
  }
}
