// Compiles a `.rb` file of the option `rubyHelpers` to JavaScript.

import type { SourceFile } from '../../base/positions.js';
import type { Audience } from '../../link/app/program.js';
import type { Generated } from '../module-writer.js';
import { Analysis } from './analyse/analysis.js';
import { Compilation, type Refusal, type RubyOptions } from './compilation.js';
import type { RubyTree } from './compile-ruby.js';
import { Printer } from './output/printer.js';
import { parseCode } from './parse/parse-program.js';
import { Program } from './parse/program.js';
import { codeOf } from './syntax/class-macros.js';
import { ClassBody, methodFunction } from './syntax/declarations.js';
import { allHandlers } from './syntax/handlers.js';

export interface CodeTree extends RubyTree {
  /** What fails when it is used, as it could not be compiled. */
  refusals: Refusal[];
  mixedIn: Set<string>;
}

function methodsForObjects(c: Compilation): string {
  const methods = Array.from(
    c.analysis.moduleMethods,
    (node) => `${c.offsetOf(node)}: ${methodFunction(node, false, c).code.text}`,
  );
  return `{ ${methods.join(', ')} }`;
}

export function compileCode(origin: SourceFile, audience: Audience, options: RubyOptions): Generated<CodeTree> {
  const program = new Program(origin, [{ kind: 'statement', value: origin.source, start: 0 }]);
  const root = parseCode(program);
  const analysis = new Analysis(root, options.helpers, audience);
  const c = new Compilation(program, analysis, options, allHandlers());
  const part = audience === 'views' ? 'declarations' : 'methods';
  c.module.define(
    part,
    audience === 'views' ? codeOf(new ClassBody(c, '').declarations(root.statements)) : methodsForObjects(c),
  );
  const printer = new Printer(c.module, false);
  for (const definition of c.functions.values()) printer.function(definition);
  const { refusals, mixedIn } = c;
  const tree = { lang: 'ruby' as const, program, root, analysis, strictLocals: undefined, refusals, mixedIn };
  return c.module.finish(printer.printed, { [part]: part, revision: 2 }, tree, printer.names);
}
