import type { Lookup } from './lookup.js';

/** Remembers which path each request meant. Names can come from users, so it forgets all when it is full. */
export class FoundPaths {
  /** By the file that asks, or the kind of request when no file does; then by name. No key is built on a hit. */
  private readonly byAsker = new Map<string, Map<string, string>>();
  private size = 0;

  private static asker({ kind, from, anyExtension, format, page }: Lookup): string {
    const isPlain = from === undefined && !anyExtension && format === undefined && page === undefined;
    return isPlain ? kind : `${kind} ${anyExtension} ${format} ${from}\0${page}`;
  }

  get(request: Lookup): string | undefined {
    return this.byAsker.get(FoundPaths.asker(request))?.get(request.name);
  }

  noted(request: Lookup, work: () => string): string {
    let value = this.get(request);
    if (value === undefined) {
      value = work();
      this.set(request, value);
    }
    return value;
  }

  set(request: Lookup, path: string): void {
    if (++this.size > 10_000) {
      this.byAsker.clear();
      this.size = 1;
    }
    const asker = FoundPaths.asker(request);
    this.byAsker.set(asker, (this.byAsker.get(asker) ?? new Map()).set(request.name, path));
  }
}
