// The calls of a misspelt definition or helper. The data of a render may bring functions of any name, so a name is
// reported only if it looks like a slip of the fingers.

import { didYouMean, distance } from '../engine/base/suggest.js';
import { isBareName, type NodeOf } from '../engine/compile/ruby/parse/nodes.js';
import { ownMethods } from '../engine/values/method-lookup.js';
import { type Finding, problemAt } from './finding.js';
import type { Names } from './names.js';
import type { RubyView } from './surveyed-view.js';
import { defAround, expectsToFail } from './syntax.js';

export const builtInNames = (): string[] => [...ownMethods('ViewHelpers').keys(), ...ownMethods('View').keys()];

const wordsOf = (name: string) => name.split(/[_?!]/).filter(Boolean);
const stemOf = (name: string) => name.replace(/e?s?[?!]?$/, '');

/** The known name that was meant, unless the two differ only in a plural or in a mark. */
function meant(name: string, known: Iterable<string>): string | undefined {
  const near = /'(.*)'/.exec(didYouMean(name, known))?.[1];
  return near !== undefined && stemOf(near) !== stemOf(name) ? near : undefined;
}

const hasSameLetters = (one: string, other: string) => `${[...one].sort()}` === `${[...other].sort()}`;

/** A short word is near to many others, as `row` is to `raw` and `gender` to `render`. */
const isSlipOf = (word: string, right: string, isAlone: boolean) =>
  word[0] === right[0] &&
  (!isAlone || word.length > 4) &&
  distance(word, right) <= (word.length > (isAlone ? 7 : 5) ? 2 : 1);

/** `link_too` has a word that stands nowhere else. `link_to_user` has not, and is another helper than `link_to_unless`. */
function hasSlip(name: string, near: string, { vocabulary }: Names): boolean {
  const [written, right] = [wordsOf(name), wordsOf(near)];
  if (written.join('') === right.join('')) return written.length !== right.length;
  const [odd, other] = written.filter((word, index) => word !== right[index]);
  if (!odd || other || !isSlipOf(odd, right[written.indexOf(odd)] ?? '', written.length === 1)) return false;
  return !builtInNames().some((known) => wordsOf(known).includes(odd)) && !vocabulary.hasWord(odd, name);
}

/** Whether the view says that it gets something of this name, or asks whether it does. */
function isExpected(name: string, { source }: RubyView): boolean {
  const word = name.replace(/\W/g, '');
  const ways = [`\\b${word}\\??:(?!:)`, `\\b${word}\\(.*\\):`, `:${word}\\b`, `defined\\?[ (]${word}\\b`];
  return ways.some((way) => new RegExp(way).test(source));
}

/** For a bare name that a typed view does not declare. It may still be data that the app gives to all views. */
export function correctionOfKey(name: string, keys: string[], view: RubyView, names: Names): string | undefined {
  const definition = meant(name, names.definitionsSeenBy(view).keys());
  const near = definition ?? (names.vocabulary.isInOtherFiles(name, view.path) ? undefined : meant(name, keys));
  return near && isSlipOf(name, near, false) && !isExpected(name, view) ? near : undefined;
}

export function correctionOf(call: NodeOf<'Call'>, view: RubyView, names: Names): string | undefined {
  const { name } = call;
  const definitions = names.definitionsSeenBy(view);
  const { app } = names.survey;
  if (definitions.has(name) || isExpected(name, view) || /._(path|url)$/.test(name)) return undefined;
  // Outside a def, a bare name is most often data.
  const mayBeData = isBareName(call) && !defAround(call, view.tree.analysis);
  const isOneWord = !name.includes('_');
  const definition = meant(name, definitions.keys());
  if (definition && isOneWord)
    return !mayBeData || hasSameLetters(name, definition) || hasSlip(name, definition, names) ? definition : undefined;
  if (definition) return hasSlip(name, definition, names) ? definition : undefined;
  const helper = mayBeData && isOneWord ? undefined : meant(name, [...app.names, ...builtInNames()]);
  return helper && hasSlip(name, helper, names) && !names.vocabulary.isInOtherFiles(name, view.path)
    ? helper
    : undefined;
}

export function misspeltNames(view: RubyView, names: Names): Finding[] {
  const { analysis, program } = view.tree;
  if (names.importsOf(view).includes(undefined)) return [];
  return analysis.calls.flatMap((call) => {
    const isUnknown = analysis.targetOf(call).kind === 'unknown' && !expectsToFail(call, analysis);
    const near = isUnknown && correctionOf(call, view, names);
    return near
      ? problemAt(view, program.offsetOf(call), `undefined method '${call.name}'. Did you mean '${near}'?`)
      : [];
  });
}
