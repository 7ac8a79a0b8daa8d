import { hashChanges } from './changes.js';
import { hasKey, lookup } from './hash-access.js';
import { type HashLike, type Pair, pairsOf } from './pairs.js';

/** Gives each pair of a Hash as it is when its turn comes, since a block may change or delete the later ones. */
export class PairWalk implements IterableIterator<unknown> {
  private readonly pairs: Pair[];
  private readonly changesAtStart = hashChanges.count;
  private index = 0;

  /** With a `side`, it gives only the keys or only the values. */
  constructor(
    private readonly hash: HashLike,
    private readonly side?: 0 | 1,
  ) {
    this.pairs = pairsOf(hash);
  }

  [Symbol.iterator]() {
    return this;
  }

  next(): IteratorResult<unknown> {
    const pair = hashChanges.count === this.changesAtStart ? this.pairs[this.index++] : this.nextAfterChange();
    return { done: !pair, value: this.side === undefined ? pair : pair?.[this.side] } as IteratorResult<unknown>;
  }

  private nextAfterChange(): Pair | undefined {
    while (this.index < this.pairs.length) {
      const [key] = this.pairs[this.index++] as Pair;
      if (hasKey(this.hash, key)) return [key, lookup(this.hash, key)];
    }
    return undefined;
  }
}
