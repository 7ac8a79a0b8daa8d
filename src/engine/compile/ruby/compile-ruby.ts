// Compiles the segments of a Ruby template to JavaScript.

import type { SourceFile } from '../../base/positions.js';
import type { StrictLocals } from '../../link/ruby/variables.js';
import type { Segment } from '../../scan/segments.js';
import { type Generated, isPlainName, quote } from '../module-writer.js';
import { Compilation, type Handlers, type RubyOptions } from './compilation.js';
import { RubyContexts } from './contexts/contexts.js';
import { RubyOutline } from './contexts/outline.js';
import { Frame } from './frame.js';
import { functionBody, inFrame } from './function-body.js';
import { descendants, is, kindOf, type Node, type NodeOf } from './parse/nodes.js';
import { parseProgram } from './parse/parse-program.js';
import { Program } from './parse/program.js';
import { Scope } from './scope.js';
import { bindStrictLocals, declarationIn } from './strict-locals.js';
import { assignmentHandlers } from './syntax/assignment.js';
import { blockHandlers } from './syntax/blocks.js';
import { callHandlers } from './syntax/calls.js';
import { conditionalHandlers } from './syntax/conditionals.js';
import { definedHandlers } from './syntax/defined-operator.js';
import { callWholeFile, definitionHandlers, isWholeFile } from './syntax/definitions.js';
import { jumpHandlers } from './syntax/jumps.js';
import { literalHandlers } from './syntax/literals.js';
import { loopHandlers } from './syntax/loops.js';
import { patternHandlers } from './syntax/patterns.js';
import { statementHandlers } from './syntax/statements.js';
import { structBodyOf } from './syntax/structs.js';
import { changedRoot, declare, initialValue, jsName, variableHandlers } from './syntax/variables.js';

const handlers = (): Handlers => ({
  ...statementHandlers,
  ...literalHandlers,
  ...variableHandlers,
  ...assignmentHandlers,
  ...conditionalHandlers,
  ...patternHandlers,
  ...loopHandlers,
  ...jumpHandlers,
  ...blockHandlers,
  ...definitionHandlers,
  ...callHandlers,
  ...definedHandlers,
});

/** The name that a node assigns, or whose string it changes. */
function nameWrittenBy(node: Node): string | undefined {
  const changed = changedRoot(node);
  if (is(changed, 'Call') && changed.isVariableCall()) return changed.name;
  const isAssignment = /^LocalVariable\w*(Write|Target)$/.test(kindOf(node));
  return isAssignment ? (node as NodeOf<'LocalVariableWrite'>).name : undefined;
}

/** Declares the template's own locals, each starting as the data key of its name. */
function declareLocals(root: NodeOf<'Program'>, c: Compilation): void {
  for (const name of root.locals) declare(name, c, initialValue(name, c));
  for (const node of descendants(root, (inner) => !is(inner, 'Def'))) {
    const name = nameWrittenBy(node);
    if (name === undefined || c.dataVariables.has(name)) continue;
    const js = c.scope.find(name)?.js ?? jsName(name, c);
    const test = `has_${js}`;
    if (!c.scope.find(name)) c.step(`let ${js} = ${initialValue(name, c)};`);
    c.step(
      `let ${test} = ${js} === undefined ? ${isPlainName(name) ? `"${name}" in data` : 'false'} : typeof ${js} !== "function";`,
    );
    c.dataVariables.set(name, { js, test });
  }
}

/** Functions that set the file's constants, for a def that is imported and so runs without the rest of the file. */
function constantSetters(root: NodeOf<'Program'>, c: Compilation): string[] {
  const needsPage = (node: Node) => is(node, 'Def', 'Yield') || ('depth' in node && root.locals.includes(node.name));
  const writes = c.defs.size > 0 ? root.statements.body.filter((node) => is(node, 'ConstantWrite')) : [];
  return writes
    .filter((node) => !c.holdsText(node) && ![...descendants(node)].some(needsPage))
    .map((node) => {
      const frame = new Frame('def', c.id());
      inFrame(frame, new Scope(), c, () => c.control(`return ${c.value(node).code};`));
      return `[${quote(node.name)}, function (c, block) {\n${functionBody(frame, c.offsetOf(node), 'view', c)} }]`;
    });
}

/** Notes the file's defs, and the variables that only one plain statement assigns. */
function noteDefinitions(root: NodeOf<'Program'>, c: Compilation): void {
  const methods = new Set<Node>();
  const statements = new Set<Node>(root.statements.body);
  for (const node of descendants(root)) {
    const body = is(node, 'Def', 'Block') ? node.body : is(node, 'Begin') && node.statements;
    if (body && is(body, 'Statements')) for (const statement of body.body) statements.add(statement);
    for (const method of structBodyOf(node) ?? []) methods.add(method);
    if (is(node, 'Def') && !methods.has(node)) c.defs.set(node.name, [...(c.defs.get(node.name) ?? []), node]);
    if (!/^(Local|Instance)Variable\w*(Write|Target)$|Parameter$/.test(kindOf(node))) continue;
    const { name, value } = node as NodeOf<'LocalVariableWrite'>;
    const isSole =
      statements.has(node) && is(node, 'LocalVariableWrite', 'InstanceVariableWrite') && !c.soleValues.has(name);
    c.soleValues.set(name, isSole ? value : null);
  }
}

export interface RubyTree {
  lang: 'ruby';
  program: Program;
  root: NodeOf<'Program'>;
  strictLocals: StrictLocals | undefined;
}

export function compileRuby(origin: SourceFile, segments: Segment[], options: RubyOptions): Generated<RubyTree> {
  const declaration = segments[0]?.kind === 'header' ? undefined : declarationIn(origin);
  const program = new Program(origin, declaration ? [declaration, ...segments] : segments);
  const { root, comments, operands } = parseProgram(program, options.helpers);
  const c = new Compilation(program, options, handlers());
  noteDefinitions(root, c);
  Object.assign(c.frame, { holdsText: true, sharesText: Boolean(options.streams) });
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
  const constants = constantSetters(root, c);
  const body = `${c.functions.join('\n')}\nfunction render(c, locals, block) {\n${functionBody(c.frame, 0, 'view', c)}\n}`;
  return c.module.finish(
    body,
    {
      render: 'render',
      definitions: `[${[...c.definitions.values()]}]`,
      constants: `[${constants}]`,
      revision: 2,
    },
    { lang: 'ruby', program, root, strictLocals },
  );
}
