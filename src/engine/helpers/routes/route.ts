// One route, which makes a path from the values of its segments as Rails's does.

import { raise } from '../../base/errors.js';
import { execute, makeRegexp } from '../../library/regexp/patterns.js';
import type { Data } from '../../render/data.js';
import type { RouteEntry } from '../../render/settings/app.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { toS } from '../../values/text.js';
import { escapePath, escapeSegment, paramOf } from './escaping.js';
import { isSegment, type Piece, parsePattern, segmentsIn } from './pattern.js';

type Values = Map<string, string>;

function written(pieces: Piece[], values: Values): string {
  let path = '';
  for (const piece of pieces) {
    if (!isSegment(piece)) path += typeof piece === 'string' ? piece : written(piece, values);
    else if (!values.has(piece.name)) return '';
    else
      path += (piece.isGlob || piece.name === 'controller' ? escapePath : escapeSegment)(
        values.get(piece.name) as string,
      );
  }
  return path;
}

export const wholeOf = ([source, flags]: [string, string]): [string, string] => [`\\A(?:${source})\\z`, flags];

export class Route {
  readonly pieces: Piece[];
  /** The names of all its segments, and of those that stand in no group. */
  readonly segments: string[];
  readonly required: string[];
  readonly defaults: Map<string, unknown>;
  private readonly constraints: Map<string, [string, string]>;
  private readonly regexps = new Map<string, RegExp>();

  constructor(readonly entry: RouteEntry) {
    const { name, pattern } = entry;
    this.pieces =
      parsePattern(pattern) ??
      raise(
        'ArgumentError',
        `the route ${name ? `'${name}' ` : ''}has a pattern that no URL can be made from: ${pattern}`,
      );
    this.segments = [...new Set(segmentsIn(this.pieces).map((segment) => segment.name))];
    this.required = this.pieces.filter(isSegment).map((segment) => segment.name);
    this.defaults = new Map(Object.entries(entry.defaults ?? {}));
    this.constraints = new Map(Object.entries(entry.constraints ?? {}));
  }

  /** Equal for two routes that give the same paths. As the key of an object, V8 compares it by its address. */
  get signature(): string {
    const { controller, action, ...defaults } = this.entry.defaults ?? {};
    const more = [defaults, this.entry.constraints ?? {}].flatMap((part) => Object.entries(part));
    return Object.keys({ [this.entry.pattern + (more.length > 0 ? JSON.stringify(more) : '')]: true })[0] as string;
  }

  /** Whether Rails fills only its required segments from a call that gives just so many values and no keywords. */
  get isPlain(): boolean {
    return this.constraints.size === 0 && !segmentsIn(this.pieces).some(({ isGlob }) => isGlob);
  }

  /** The value of each segment that is written. `recalled` has those of the request. */
  valuesFrom(options: Hash, recalled: Data): Values {
    const { segments, required, defaults } = this;
    const isGiven = (name: string) => options.has(name) || this.isScope(name);
    const last = segments.findLastIndex((name) => isGiven(name) && (options.get(name) ?? recalled[name]) != null);
    const values: Values = new Map();
    for (const [index, name] of segments.entries()) {
      const isKept = index <= last || required.includes(name);
      const value = isKept ? paramOf(options.has(name) ? options.get(name) : recalled[name]) : null;
      if (value !== null) values.set(name, value);
    }
    // Segments at the end are left out for as long as they have their defaults.
    for (const name of segments.toReversed()) {
      if (defaults.get(name) == null && values.get(name)) break;
      if ((values.get(name) ?? '') !== toS(defaults.get(name))) continue;
      if (required.includes(name)) break;
      values.delete(name);
    }
    return values;
  }

  /** Rails keeps the request's `locale` in each link of `scope '(:locale)', locale: /en|de/`. */
  private isScope(name: string): boolean {
    return name === this.segments[0] && this.constraints.has(name) && /^\/?\(\/?:/.test(this.entry.pattern);
  }

  /** The first required segment that has no value, or one that its constraint refuses. */
  faultIn(values: Values): string | undefined {
    return this.required.find((name) => !values.get(name) || !this.allows(name, values.get(name) as string));
  }

  private allows(name: string, value: string): boolean {
    const constraint = this.constraints.get(name);
    if (!constraint) return true;
    const regexp = this.regexps.get(name) ?? makeRegexp(...wholeOf(constraint));
    this.regexps.set(name, regexp);
    return execute(regexp, '', value, 0) !== null;
  }

  /** A path that starts with two slashes would name another host. */
  pathWith(values: Values): string {
    return written(this.pieces, values).replace(/^\/*/, '/');
  }
}
