// What the texts of all the views and helpers say about a name. It needs none of them compiled, so it is quick enough
// to ask while one view is being typed.

import { attempt } from './finding.js';
import type { Survey } from './survey.js';

const AS_KEY_OR_DEF = /(\w+_(?:path|url))\??:|(?::|\bdef\s+(?:self\.)?)(\w+_(?:path|url))\b/g;
const RENDERED = /\b(?:render|partial:|template:|layout:)[\s(]*['"](?:[^'"]*\/)?_?([^'"/.]+)/g;

export class Vocabulary {
  private known: Map<string, string> | undefined = undefined;
  private readonly matches = new Map<RegExp, Set<string>>();

  constructor(private readonly survey: Survey) {}

  /** By the path of each file. */
  private get sources(): Map<string, string> {
    if (this.known) return this.known;
    const { files, store, app } = this.survey;
    const sources = new Map((app.files ?? []).map(({ file, source }) => [file, source]));
    // A file that cannot be read is reported where it is examined.
    for (const path of files) attempt([], path, () => sources.set(path, store.sourceOf(path)));
    this.known = sources;
    return sources;
  }

  private all(pattern: RegExp): Set<string> {
    const found =
      this.matches.get(pattern) ??
      new Set(
        [...this.sources.values()].flatMap((source) =>
          Array.from(source.matchAll(pattern), ([, one, other]) => (one ?? other) as string),
        ),
      );
    this.matches.set(pattern, found);
    return found;
  }

  /** Whether a name like a route's could also mean a local, a def or a key of the data. */
  mayBeNoRoute(name: string): boolean {
    return this.all(AS_KEY_OR_DEF).has(name);
  }

  /** Whether a word stands anywhere but in one name, alone or as part of another. */
  hasWord(word: string, name: string): boolean {
    const pattern = new RegExp(`(?<![a-z])${word.replace(/\W/g, '')}(?![a-z])`, 'i');
    return [...this.sources.values()].some((source) => pattern.test(source.replaceAll(name, ' ')));
  }

  isInOtherFiles(name: string, path: string): boolean {
    const pattern = new RegExp(`\\b${name.replace(/\W/g, '')}\\b`);
    return [...this.sources].some(([other, source]) => other !== path && pattern.test(source));
  }

  /** Whether a view may be rendered by another, and so be given locals. */
  mayBePartial(path: string): boolean {
    return /\/_[^/]*$/.test(path) || this.all(RENDERED).has(path.replace(/.*\/|\.[^/]*$/g, ''));
  }
}
