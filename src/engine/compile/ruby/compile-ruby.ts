// Compiles the segments of a Ruby template to JavaScript.

import type { SourceFile } from '../../base/positions.js';
import type { StrictLocals } from '../../link/ruby/variables.js';
import type { Segment } from '../../scan/segments.js';
import { type Generated, identifierOf, isPlainName, quote } from '../module-writer.js';
import { Analysis } from './analyse/analysis.js';
import type { Binding } from './analyse/bindings.js';
import { structBodyOf } from './analyse/namespaces.js';
import { Compilation, type RubyOptions } from './compilation.js';
import { RubyContexts } from './contexts/contexts.js';
import { RubyOutline } from './contexts/outline.js';
import { Frame } from './frame.js';
import { Printer } from './output/printer.js';
import { descendants, is, type Node, type NodeOf } from './parse/nodes.js';
import { parseProgram } from './parse/parse-program.js';
import { Program } from './parse/program.js';
import { Scope } from './scope.js';
import { bindStrictLocals, declarationIn } from './strict-locals.js';
import { isChangedAsString } from './syntax/calls/string-changes.js';
import { callWholeFile, isWholeFile } from './syntax/definitions.js';
import { allHandlers } from './syntax/handlers.js';
import { declare, initialValue, jsName } from './syntax/variables.js';

/** Whether a variable is assigned, or a bare name's string is changed. */
const isWritten = (binding: Binding, { analysis }: Compilation) =>
  binding.kind === 'bare'
    ? isChangedAsString(binding, analysis)
    : binding.kind === 'local' && binding.writes.length > 0;

/** Declares the template's own locals, each starting as the data key of its name. */
function declareLocals(root: NodeOf<'Program'>, c: Compilation): void {
  for (const name of root.locals) declare(name, c, initialValue(name, c));
  const written = c.analysis.pageBindings.filter((binding) => isWritten(binding, c));
  for (const name of new Set(written.map((binding) => binding.name))) {
    const js = c.scope.find(name)?.js ?? jsName(name, c);
    const test = `has${js}`;
    if (!c.scope.find(name)) c.step(`let ${js} = ${initialValue(name, c)};`);
    c.step(
      `let ${test} = ${js} === undefined ? ${isPlainName(name) ? `"${name}" in data` : 'false'} : typeof ${js} !== "function";`,
    );
    c.dataVariables.set(name, { js, test });
  }
}

/** Functions that set the file's constants, for a def that is imported and so runs without the rest of the file. */
function constantSetters(c: Compilation): string[] {
  const { file, fileScope } = c.analysis;
  const defs = new Set<Node>([...file.defs.values()].flat());
  const needsPage = (node: Node) => {
    const binding = c.analysis.bindingOf(node);
    return defs.has(node) || is(node, 'Yield') || (binding?.kind === 'local' && binding.scope === fileScope);
  };
  const isAlone = (node: NodeOf<'ConstantWrite'>) =>
    ![...descendants(node, (inner) => !is(inner, 'Def'))].some(
      (inner) => needsPage(inner) || (is(inner, 'ConstantRead') && inner.name === node.name),
    );
  // The text of a Struct's method belongs to that method.
  const writesText = (node: NodeOf<'ConstantWrite'>) => c.holdsText(node) && !structBodyOf(node.value);
  return (defs.size > 0 ? file.constants : [])
    .filter((node) => isAlone(node) && !writesText(node))
    .map((node) => {
      const frame = Object.assign(new Frame('def', c.id()), { sharesText: true });
      c.inFrame(frame, new Scope(), () => c.jump(`return ${c.value(node.value).code}`));
      const name = c.module.unique(identifierOf(['constant of', node.name]));
      c.functions.set(node, { name, parameters: 'c, block', frame, offset: c.offsetOf(node), within: 'view' });
      return `[${quote(node.name)}, ${name}]`;
    });
}

export interface RubyTree {
  lang: 'ruby';
  program: Program;
  root: NodeOf<'Program'>;
  analysis: Analysis;
  strictLocals: StrictLocals | undefined;
}

export function compileRuby(origin: SourceFile, segments: Segment[], options: RubyOptions): Generated<RubyTree> {
  const declaration = segments[0]?.kind === 'header' ? undefined : declarationIn(origin);
  const program = new Program(origin, declaration ? [declaration, ...segments] : segments);
  const { root, comments, operands } = parseProgram(program, options.helpers);
  const analysis = new Analysis(root, options.helpers);
  const c = new Compilation(program, analysis, options, allHandlers());
  Object.assign(c.frame, { holdsText: true, sharesText: c.sharesAllText });
  for (const name of operands)
    c.call(Math.max(0, program.origin.source.indexOf(`${name} `)), 'checkOperand', ['c', c.module.name(name)]);
  const strictLocals = declaration && bindStrictLocals(root.statements.body.shift() as Node, c);
  const outline = options.contexts && new RubyOutline(root, c);
  if (outline && options.contexts === 'escape') c.contexts = new RubyContexts(outline, c);
  c.module.outline = outline;
  declareLocals(root, c);
  c.compile(root.statements, 'effect');
  const wholeFile = root.statements.body.find((node: Node) => isWholeFile(node, c));
  if (wholeFile) callWholeFile(wholeFile, c);

  for (const { location } of comments)
    for (const marker of program.markersIn(location.startOffset, location.startOffset + location.length))
      c.unwritten.delete(marker);
  for (const marker of c.unwritten)
    program.fail(
      marker,
      'SyntaxError',
      'this part of the template is inside a Ruby string or expression that an earlier tag left open',
    );
  const constants = constantSetters(c);
  const printer = new Printer(c.module, Boolean(options.streams));
  for (const definition of c.functions.values()) printer.function(definition);
  printer.function({ name: 'render', parameters: 'c, locals, block', frame: c.frame, offset: 0, within: 'view' });
  return c.module.finish(
    printer.printed,
    {
      render: 'render',
      definitions: `[${[...c.definitions.values()].join(', ')}]`,
      constants: `[${constants.join(', ')}]`,
      revision: 2,
    },
    { lang: 'ruby', program, root, analysis, strictLocals },
    printer.names,
  );
}
