import type { SourceFile } from '../engine/base/positions.js';
import type { JavaScriptTree } from '../engine/compile/ejs/compile-ejs.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import type { Language } from '../engine/render/output.js';

export interface SurveyedView extends SourceFile {
  path: string;
  lang: Language;
  code: string;
  tree: RubyTree | JavaScriptTree;
}
