// What a name in a view means across files: the definitions that the view imports, and the partials that it renders.

import { isBareName, type NodeOf } from '../engine/compile/ruby/parse/nodes.js';
import { partialUseOf } from './partial-calls.js';
import type { Survey } from './survey.js';
import { isRubyView, type RubyView, type SurveyedView } from './surveyed-view.js';
import { Vocabulary } from './vocabulary.js';

export interface Definition {
  name: string;
  view: SurveyedView;
  /** Of its name. */
  offset: number;
  /** Several, if the file defines the name more than once. None, if it is JavaScript. */
  defs: NodeOf<'Def'>[];
}

/** What runs the block of a call: a def, or a whole partial. */
export interface Component {
  view: RubyView;
  def: NodeOf<'Def'> | undefined;
}

export function definitionsIn(view: SurveyedView): Definition[] {
  const { tree } = view;
  if (tree.lang === 'js')
    return tree.functions.map(({ id }) => ({ name: id.name, view, offset: tree.script.offsetAt(id.start), defs: [] }));
  return Array.from(tree.analysis.file.defs, ([name, defs]) => {
    const offset = tree.program.offsetAt((defs.at(-1) as NodeOf<'Def'>).nameLoc.startOffset);
    return { name, view, offset, defs };
  });
}

/** It keeps its answers, so it lasts for one check. */
export class Names {
  readonly vocabulary: Vocabulary;
  private readonly seen = new Map<SurveyedView, Map<string, Definition>>();

  constructor(readonly survey: Survey) {
    this.vocabulary = new Vocabulary(survey);
  }

  /** A later one wins. One is undefined if it is missing or does not compile. */
  importsOf({ references, path }: SurveyedView): (SurveyedView | undefined)[] {
    const { survey } = this;
    const own = references.filter(({ kind }) => kind === 'import');
    return [
      ...survey.sharedImports.map((name) => survey.viewFor({ name, kind: 'import' })),
      ...own.map(({ name }) => survey.viewFor({ name, kind: 'import', from: path })),
    ];
  }

  definitionsSeenBy(view: SurveyedView): Map<string, Definition> {
    const all =
      this.seen.get(view) ??
      new Map(
        [...this.importsOf(view), view]
          .flatMap((owner) => (owner ? definitionsIn(owner) : []))
          .map((definition) => [definition.name, definition]),
      );
    this.seen.set(view, all);
    return all;
  }

  /** A local that a partial is given wins over an import of its name. */
  private mayBeLocal({ tree: { analysis, strictLocals }, path }: RubyView, call: NodeOf<'Call'>): boolean {
    if (!isBareName(call) || analysis.bindingOf(call)?.scope !== analysis.fileScope) return false;
    if (strictLocals) return strictLocals.names.includes(call.name) || strictLocals.rest !== null;
    return this.vocabulary.mayBePartial(path);
  }

  /** The definition that a call surely means. */
  definitionFor(view: RubyView, call: NodeOf<'Call'>): Definition | undefined {
    const { kind } = view.tree.analysis.targetOf(call);
    if (kind === 'method' || kind === 'element' || kind === 'self') return undefined;
    const definition = this.definitionsSeenBy(view).get(call.name);
    return definition && (kind === 'def' || !this.mayBeLocal(view, call)) ? definition : undefined;
  }

  componentFor(view: RubyView, call: NodeOf<'Call'>): Component | undefined {
    const definition = this.definitionFor(view, call);
    const target = definition?.view ?? partialUseOf(call, view, this.survey)?.target;
    if (!target || !isRubyView(target) || (definition && definition.defs.length !== 1)) return undefined;
    return { view: target, def: definition?.defs[0] };
  }

  /** Whether a call is of the built-in helper of its name, which an import or one of the app's helpers would hide. */
  isBuiltIn(view: RubyView, call: NodeOf<'Call'>): boolean {
    return view.tree.analysis.targetOf(call).kind === 'builtIn' && !this.definitionsSeenBy(view).has(call.name);
  }
}
