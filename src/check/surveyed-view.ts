import type { SourceFile } from '../engine/base/positions.js';
import type { JavaScriptTree } from '../engine/compile/ejs/compile-ejs.js';
import type { Generated, Reference } from '../engine/compile/module-writer.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import { formatOf } from '../engine/render/lookup/formats.js';
import type { Lookup } from '../engine/render/lookup/lookup.js';
import type { Language } from '../engine/render/output.js';

export interface SurveyedView extends SourceFile, Omit<Generated<RubyTree | JavaScriptTree>, 'marks'> {
  path: string;
  lang: Language;
}

export type RubyView = SurveyedView & { tree: RubyTree };

export const isRubyView = (view: SurveyedView): view is RubyView => view.tree.lang === 'ruby';

/** What a view asks for when it names another. */
export const lookupOf = ({ kind, name }: Pick<Reference, 'kind' | 'name'>, from: string): Lookup => ({
  name,
  kind,
  from,
  anyExtension: kind === 'include',
  format: formatOf(from),
});

export interface ViewFinder {
  /** Undefined if there is no such view, or if it does not compile. */
  viewFor(request: Lookup): SurveyedView | undefined;
}
