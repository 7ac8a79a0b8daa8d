// What the word at an offset of a view stands for.

import type { AnyNode } from 'acorn';
import type { Spot } from '../../check/finding.js';
import type { Definition, Names } from '../../check/names.js';
import { isRubyView, type RubyView, type SurveyedView } from '../../check/surveyed-view.js';
import { typesIn } from '../../check/types/declarations.js';
import { javaScriptTypes } from '../../check/types/javascript-types.js';
import { RubyTypes } from '../../check/types/ruby-types.js';
import { descendants, is, type Node, type NodeOf } from '../../engine/compile/ruby/parse/nodes.js';
import type { Program } from '../../engine/compile/ruby/parse/program.js';
import type { TypeFinder } from './open-view.js';

export interface Word {
  text: string;
  start: number;
  end: number;
}

/** It is empty where the cursor touches no name. */
export function wordAt(text: string, offset: number): Word {
  const before = /@?[\p{L}\d_$]*$/u.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
  const after = /^(@(?=\w))?[\p{L}\d_$]*((?<=\w|^)[?!](?![=.]))?/u.exec(text.slice(offset, offset + 200))?.[0] ?? '';
  const whole = /^[?!]$/.test(before + after) ? '' : before + after;
  return { text: whole, start: offset - before.length, end: offset - before.length + whole.length };
}

/** The call, the variable or the Symbol whose name starts at an offset. */
export function rubyNodeAt({ tree: { root, program } }: RubyView, start: number): Node | undefined {
  const startOf = (node: Node) =>
    program.offsetOf(node) + Number(is(node, 'Symbol') && program.textOf(node.location)[0] === ':');
  const isNamed = (node: Node) => 'name' in node || is(node, 'Symbol', 'ItLocalVariableRead');
  const nodes = [...descendants(root)].filter((node) => isNamed(node) && !is(node, 'Def') && startOf(node) === start);
  // The call of an operator has no name to stand at, and `title:` is both a key and a call.
  return nodes.find((node) => is(node, 'Symbol')) ?? nodes.at(-1);
}

export function javaScriptVisitAt({ tree }: SurveyedView, start: number) {
  if (tree.lang !== 'js') return undefined;
  const { script, analysis } = tree;
  return analysis.visits.findLast(
    ({ node }) => node.type === 'Identifier' && script.isOwn(node.start) && script.offsetAt(node.start) === start,
  );
}

export const javaScriptTypeOf =
  (view: SurveyedView, node: AnyNode): TypeFinder =>
  (setting) =>
    view.tree.lang === 'js' ? javaScriptTypes(view.tree, view, setting).typeOf(node) : 'any';

export function typeFinderAt(view: SurveyedView, start: number): TypeFinder | undefined {
  if (isRubyView(view)) {
    const node = rubyNodeAt(view, start);
    return node && !is(node, 'Symbol') ? (setting) => new RubyTypes(view, setting).ofName(node) : undefined;
  }
  const visit = javaScriptVisitAt(view, start);
  return visit && javaScriptTypeOf(view, visit.key === 'property' ? (visit.parent?.node as AnyNode) : visit.node);
}

export interface Callee extends Spot {
  /** As it is written, such as `def card(title:)`. */
  signature: string;
  /** The types of its parameters, if a comment gives them. */
  note: string | undefined;
}

const signatureOf = ({ name, parameters }: NodeOf<'Def'>, program: Program) =>
  `def ${name}${parameters ? `(${program.textOf(parameters.location).replace(/\s+/g, ' ')})` : ''}`;

export function calleeOf({ name, view, offset, defs }: Definition): Callee {
  const [def, { tree }] = [defs.at(-1), view];
  const signature =
    def && tree.lang === 'ruby'
      ? signatureOf(def, tree.program)
      : `function ${/^[^{]*/.exec(view.source.slice(offset))?.[0].trim()}`;
  return { origin: view, offset, signature, note: typesIn(view).find(({ subject }) => subject === name)?.text };
}

/** Each by its name. A later module wins. */
export function rubyHelpersOf({ survey }: Names): Map<string, Callee> {
  const all = (survey.app.files ?? []).flatMap((origin) =>
    Array.from(origin.tree.analysis.moduleMethods, (def): [string, Callee] => {
      const offset = origin.tree.program.offsetAt(def.nameLoc.startOffset);
      return [def.name, { origin, offset, signature: signatureOf(def, origin.tree.program), note: undefined }];
    }),
  );
  return new Map(all.filter(([name]) => survey.app.names.has(name)));
}

/** The definition or the Ruby helper that a word calls. */
export function calleeAt(view: SurveyedView, word: Word, names: Names): Callee | undefined {
  const node = isRubyView(view) ? rubyNodeAt(view, word.start) : undefined;
  const visit = javaScriptVisitAt(view, word.start);
  const isCall =
    (is(node, 'Call') && (!node.receiver || is(node.receiver, 'Self'))) || (visit && visit.key !== 'property');
  const definition = names.definitionsSeenBy(view).get(word.text);
  if (definition?.view === view && definition.offset === word.start) return calleeOf(definition);
  if (!isCall) return undefined;
  return definition ? calleeOf(definition) : rubyHelpersOf(names).get(word.text);
}
