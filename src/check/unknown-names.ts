// The calls of a misspelt definition or helper. The data of a render may bring functions of any name, so a name is
// reported only if it looks like a slip of the fingers.

import { didYouMean } from '../engine/base/suggest.js';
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

/** `link_too` has a word that stands nowhere else. `link_to_user` has not, and is another helper than `link_to_unless`. */
function hasSlip(name: string, near: string, { vocabulary }: Names): boolean {
  const [written, right] = [wordsOf(name), wordsOf(near)];
  const odd = written.filter((word) => !right.includes(word));
  const isKnown = (word: string) => builtInNames().some((other) => wordsOf(other).includes(word));
  return written.join('') === right.join('') || odd.some((word) => !isKnown(word) && !vocabulary.hasWord(word, name));
}

/** Whether the view says that it gets something of this name, or asks whether it does. */
function isExpected(name: string, { source }: RubyView): boolean {
  const word = name.replace(/\W/g, '');
  const ways = [`\\b${word}\\??:(?!:)`, `\\b${word}\\(.*\\):`, `:${word}\\b`, `defined\\?[ (]${word}\\b`];
  return ways.some((way) => new RegExp(way).test(source));
}

function correctionOf(call: NodeOf<'Call'>, view: RubyView, names: Names): string | undefined {
  const { name } = call;
  const definitions = names.definitionsSeenBy(view);
  const { app } = names.survey;
  if (definitions.has(name) || isExpected(name, view) || (app.routes && /._(path|url)$/.test(name))) return undefined;
  // Outside a def, a bare name is most often data, and a short one is near to many others.
  const mayBeData = isBareName(call) && !defAround(call, view.tree.analysis);
  const definition = meant(name, definitions.keys());
  if (definition && !mayBeData && !name.includes('_')) return definition;
  const near =
    definition ?? (mayBeData && !name.includes('_') ? undefined : meant(name, [...app.names, ...builtInNames()]));
  return near && hasSlip(name, near, names) && !names.vocabulary.isInOtherFiles(name, view.path) ? near : undefined;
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
