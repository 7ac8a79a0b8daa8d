/** The pairs of values that one comparison has come to, so that it ends on data that refers to itself. */
export class Visits {
  private count = 0;
  private seen: Map<object, Set<object>> | undefined;

  /** Most comparisons are short, so the first pairs are not noted. */
  isRepeat(left: object, right: object): boolean {
    if (++this.count < 100) return false;
    this.seen ??= new Map();
    const partners = this.seen.get(left) ?? new Set();
    this.seen.set(left, partners);
    return partners.size === partners.add(right).size;
  }
}
