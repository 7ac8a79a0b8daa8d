// Binds the arguments of a call to parameters.

import { argumentError } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { filterHash, update } from '../../library/collections/hash.js';
import { splat } from '../../library/collections/splat.js';
import { type Data, holderOf } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { asNested } from '../../values/foreign/lists.js';
import { keywordsIfAny } from '../../values/keywords.js';
import { toS } from '../../values/text.js';

/** Stands for an optional argument that was left out before others. */
export const OMITTED = Symbol('omitted');

/**
 * One value for each required, optional, rest and trailing parameter, in that order. An optional one that got no
 * argument is undefined.
 */
export function bindPositional(
  args: unknown[],
  before: number,
  optional: number,
  hasRest: boolean,
  after: number,
): unknown[] {
  const spare = Math.max(0, args.length - before - after);
  const taken = before + Math.min(optional, spare);
  const tail = hasRest ? before + spare : taken;
  const bound = [];
  for (let index = 0; index < before + optional; index++)
    bound.push(index >= taken || args[index] === OMITTED ? undefined : (args[index] ?? null));
  if (hasRest) bound.push(args.slice(taken, tail));
  for (let index = 0; index < after; index++) bound.push(args[tail + index] ?? null);
  return bound;
}

/** Ruby's `a, b = value`. */
export const destructure = (value: unknown): unknown[] => (Array.isArray(value) ? value : (asNested(value) ?? [value]));

/** `missing keyword: :a`, or `unknown locals: :a, :b`. */
export const refuseNames = (problem: string, names: unknown[], hint = ''): never =>
  argumentError(`${problem}${names.length > 1 ? 's' : ''}: ${names.map((name) => `:${toS(name)}`).join(', ')}${hint}`);

/** Takes the keyword arguments off the list, and checks them. */
export function takeKeywords(args: unknown[], names: string[], required: string[], hasRest: boolean): Hash {
  const last = args.at(-1);
  const keywords = last instanceof Hash && last.isKeywords ? (args.pop() as Hash) : new Hash();
  const unknown = hasRest ? [] : [...keywords.keys()].filter((key) => !names.includes(key as string));
  if (unknown.length > 0) refuseNames('unknown keyword', unknown, didYouMean(toS(unknown[0]), names));
  const missing = required.filter((name) => !keywords.has(name));
  return missing.length > 0 ? refuseNames('missing keyword', missing) : keywords;
}

export const otherKeywords = (keywords: HashLike, names: string[]): Hash =>
  written(filterHash(keywords, (key) => !names.includes(key)));

export type ParameterKind = 'required' | 'optional' | 'keyword' | 'rest' | 'keywordRest';

/** The arguments for a file that is one definition: each parameter is filled by name from the locals and the data. */
export function argumentsByName(
  render: RenderState,
  locals: Data,
  parameters: [string, ParameterKind][],
  subject = 'this file is a definition',
): unknown[] {
  const args: unknown[] = [];
  const keywords = Object.assign(new Hash(), { isKeywords: true });
  for (const [name, kind] of parameters) {
    const owner = holderOf(name, locals, render.data);
    if (kind === 'keywordRest')
      update(
        keywords,
        undefined,
        otherKeywords(
          locals,
          parameters.map(([key]) => key),
        ),
      );
    else if (kind === 'rest') args.push(...splat(owner?.[name]));
    else if (kind === 'keyword') owner && keywords.set(name, owner[name]);
    else if (owner || kind === 'optional') args.push(owner ? owner[name] : OMITTED);
    else argumentError(`${subject}, and neither the locals nor the data have its parameter '${name}'`);
  }
  return [...args, ...keywordsIfAny(keywords)];
}
