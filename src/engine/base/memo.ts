/** Keeps what was worked out for a key, such as a parsed format. It starts afresh when full, and skips a long key. */
export class Memo<Key, Value> {
  private readonly known = new Map<Key, Value>();

  constructor(
    private readonly work: (key: Key) => Value,
    private readonly size = 500,
  ) {}

  get(key: Key): Value {
    let value = this.known.get(key);
    if (value !== undefined) return value;
    value = this.work(key);
    if (this.known.size >= this.size) this.known.clear();
    if (typeof key !== 'string' || key.length < 500) this.known.set(key, value);
    return value;
  }
}
