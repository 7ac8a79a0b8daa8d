// Keywords as one plain object, between a call that writes them out and a definition or a helper. That needs no Hash,
// and their names are checked once for each call in the source.

import { checkArity } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { type Callable, callHelper, type DirectEntry, type DirectRun } from '../../render/callables.js';
import type { Data } from '../../render/data.js';
import type { Helper } from '../../render/settings/options.js';
import { Hash } from '../../values/collections/hash-table.js';
import { OMITTED, otherKeywords, takeKeywords } from './arguments.js';
import { hash } from './literals.js';

/** Where a definition finds the keywords that it has no parameter for. */
const OTHERS = '**';

const NO_KEYWORDS: Data = Object.freeze({});

const isKeywords = (value: unknown) => value instanceof Hash && value.isKeywords === true;

/** The function of a definition for any call, around the one that takes its keywords as an object. */
export function bindingArguments(run: DirectRun, signature: Omit<DirectEntry, 'run'>): Callable {
  const { least, most, names, required, hasRest } = signature;
  const takesKeywords = names.length > 0 || hasRest;
  const keywordsIn = (args: unknown[]): Data => {
    if (!takesKeywords || (required.length === 0 && !hasRest && !isKeywords(args.at(-1)))) return NO_KEYWORDS;
    const given = takeKeywords(args, names, required, hasRest);
    const keywords: Data = hasRest ? { [OTHERS]: otherKeywords(given, names) } : {};
    for (const name of names) keywords[name] = given.get(name);
    return keywords;
  };
  const takesOne = least <= 1 && most >= 1 && required.length === 0 && !hasRest;
  const callable: Callable = function (this: unknown, render, block, ...args) {
    const only = args[0];
    if (takesOne && args.length === 1 && only !== OMITTED && !isKeywords(only))
      return run.call(this, render, block, NO_KEYWORDS, only ?? null);
    const keywords = keywordsIn(args);
    checkArity(args.length, least, most);
    for (let index = 0; index < args.length; index++)
      args[index] = args[index] === OMITTED ? undefined : (args[index] ?? null);
    return run.call(this, render, block, keywords, ...args);
  };
  return Object.assign(callable, { direct: { ...signature, run } });
}

function toDefinition({ run, ...signature }: DirectEntry, count: number, given: string[]): DirectRun | undefined {
  const { least, most, names, required, hasRest } = signature;
  const others = given.filter((name) => !names.includes(name));
  const fits = count >= least && count <= most && required.every((name) => given.includes(name));
  if (!fits || (others.length > 0 && !hasRest)) return undefined;
  if (!hasRest) return run;
  return (render, block, keywords, ...args) => {
    const rest = hash(given, false);
    for (const name of others) rest.set(name, keywords[name]);
    keywords[OTHERS] = rest;
    return run(render, block, keywords, ...args);
  };
}

const toHelper =
  (helper: Helper, names: string[]): DirectRun =>
  (render, block, keywords, ...args) => {
    for (const name of names) {
      const value = keywords[name];
      if (typeof value === 'object' || typeof value === 'function') keywords[name] = toJs(value);
    }
    return callHelper(helper, render, block, [...args, keywords]);
  };

/** One call in the source that has `count` arguments and then the keywords `names`. */
export class KeywordCall {
  private callee: Callable | undefined = undefined;
  private run: DirectRun | undefined = undefined;

  constructor(
    private readonly count: number,
    private readonly names: string[],
  ) {}

  /** Undefined leaves the call to the general way, which also reports what is wrong with it. */
  to(callee: Callable | undefined): DirectRun | undefined {
    if (callee !== this.callee) {
      this.callee = callee;
      this.run = callee && this.link(callee);
    }
    return this.run;
  }

  private link({ direct, helper }: Callable): DirectRun | undefined {
    if (direct) return toDefinition(direct, this.count, this.names);
    return helper && !('$proc' in helper) ? toHelper(helper, this.names) : undefined;
  }
}
