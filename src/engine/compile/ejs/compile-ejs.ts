// Segments of JavaScript to the code of a template.

import type { AnyNode, FunctionDeclaration } from 'acorn';
import type { SourceFile } from '../../base/positions.js';
import type { Segment } from '../../scan/segments.js';
import type { Arm, ContextMode, Outline } from '../html/outline.js';
import { EscapePlan } from '../html/plan.js';
import { type Generated, type MappedCode, ModuleWriter, quote } from '../module-writer.js';
import { Edits } from './edits.js';
import { declaredName, FreeNames } from './free-names.js';
import { outlineOf, tagValues } from './outline.js';
import { OwnSources } from './own-sources.js';
import type { Analysis } from './scopes.js';
import { analyse, isBlockFunction, type Visit } from './scopes.js';
import { AT, OURS, OUT, Script } from './script.js';
import { rewriteToFixed } from './to-fixed.js';

const caught = (module: ModuleWriter, within: string) =>
  `} catch (${OURS}error) { throw $template.trace(${module.api('ejsError')}(${OURS}error), ${AT}, ${quote(within)}); }`;

/** Notes the position before each statement, each test, and each part of an expression that starts a line. */
function notePosition({ node, key, parent }: Visit, script: Script, module: ModuleWriter, edits: Edits): void {
  if (!parent || !script.isOwn(node.start)) return;
  const note = `${AT} = ${script.offsetAt(node.start)}`;
  const isListed =
    (key === 'body' || key === 'consequent') &&
    /^(Program|BlockStatement|StaticBlock|SwitchCase)$/.test(parent.node.type);
  const isArrowValue =
    key === 'body' && parent.node.type === 'ArrowFunctionExpression' && node.type !== 'BlockStatement';
  const isPart =
    /^(arguments|elements|value|right|init|consequent|alternate)$/.test(key) &&
    /^(Member|Call|Binary|Chain)Expression$/.test(node.type);
  const enclosing = () => {
    let outer = parent;
    while (outer.parent && !/Statement$|Declaration$/.test(outer.node.type)) outer = outer.parent;
    return outer.node.start;
  };
  if (isListed) {
    // The semicolons also keep a name that is rewritten into brackets from joining the line before it.
    if (node.type !== 'EmptyStatement') edits.wrap(node, `;${note};`);
  } else if (isArrowValue || (key === 'test' && /Statement$/.test(parent.node.type))) {
    edits.wrap(node, `(${note}, `, ')');
  } else if (
    isPart &&
    node.type !== 'CallExpression' &&
    !/Pattern$/.test(parent.parent?.node.type ?? '') &&
    !/Pattern$/.test(parent.node.type)
  ) {
    const start = enclosing();
    const first = script.isOwn(start) ? start : script.text.indexOf('(', start) + 1;
    if (script.text.lastIndexOf('\n', node.start) >= first)
      edits.wrap(node, `${module.api('keep')}((${note}, `, `), ${AT} = ${script.offsetAt(first)})`);
  }
}

const hasOwnThis = ({ node, parent }: Visit): boolean =>
  /^(Function(Expression|Declaration)|ClassBody)$/.test(node.type) || (parent !== undefined && hasOwnThis(parent));

/** Rewrites what sloppy code allows and strict code does not, and what our own statements need. */
function adapt(visit: Visit, script: Script, module: ModuleWriter, edits: Edits): void {
  const { node, scope } = visit;
  if (node.type === 'WithStatement') script.fail(node.start, '`with` is not supported in a view');
  if (node.type.startsWith('Export'))
    script.fail(node.start, 'a view cannot export. Its functions are imported with <% import "name" %>');
  if (node.type === 'ImportDeclaration') {
    if (node.specifiers.length > 0)
      script.fail(node.start, 'write <% import "name" %>, which brings in all the definitions of a template');
    module.references.push({ kind: 'import', name: String(node.source.value), offset: script.offsetAt(node.start) });
    edits.replace(node, ';');
  } else if (
    node.type === 'Literal' &&
    script.isOwn(node.start) &&
    !node.regex &&
    !node.bigint &&
    /^0\d|\\\d/.test(node.raw ?? '')
  ) {
    edits.replace(node, JSON.stringify(node.value));
  } else if (node.type === 'ThisExpression' && !hasOwnThis(visit)) {
    edits.replace(node, 'globalThis');
  } else if (node.type === 'ThrowStatement') {
    edits.wrap(node.argument, ` ${module.api('thrownByView')}((`, '))');
  } else if (node.type === 'ReturnStatement' && !scope.functionScope.parent) {
    if (node.argument) edits.wrap(node.argument, ` ${module.api('jsText')}((`, '))');
    else edits.replace(node, 'return "";');
  } else if (node.type === 'FunctionDeclaration' && node.id && visit.parent && isBlockFunction(visit)) {
    const hidden = `${OURS}fn_${node.id.name}`;
    const start = visit.parent.node.start + 1;
    edits.wrap({ start, end: start }, '', `var ${declaredName(node.id.name)} = ${hidden};`);
    edits.replace(node.id, hidden);
  }
}

const awaits = ({ node, scope }: Visit) =>
  (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) && !scope.functionScope.parent;

export function parameterName(parameter: AnyNode): string | null {
  if (parameter.type === 'AssignmentPattern') return parameterName(parameter.left);
  return parameter.type === 'Identifier' ? parameter.name : null;
}

/** Gives a HeaderFooter function its own text to return, and gives the code that renders the file by calling it. */
function wholeFile(node: FunctionDeclaration, script: Script, module: ModuleWriter, edits: Edits): string {
  const inside = { start: node.body.start + 1, end: node.body.end - 1 };
  const text = `new ${module.api('RenderedHtml')}(${OUT})`;
  edits.wrap(
    inside,
    `let ${OUT} = "", ${AT} = ${script.offsetAt(node.start)}; try {`,
    `\n;return ${text}; ${caught(module, `function ${node.id.name}`)}`,
  );
  const names = quote(node.params.filter(({ type }) => type !== 'RestElement').map(parameterName));
  const call = `${declaredName(node.id.name)}(...${module.api('ejsArgumentsByName')}(${OURS}c, ${OURS}locals, ${names}))`;
  return `${AT} = ${script.offsetAt(node.start)}; return ${node.async ? `${call}.then(${module.api('jsText')})` : `${module.api('jsText')}(${call})`};`;
}

/** Reads the view once as it is, to learn where its tags stand. */
function outlineOfView(origin: SourceFile, segments: Segment[]): Outline {
  const script = new Script(origin, segments, new ModuleWriter(OURS));
  return outlineOf(script, analyse(script.parse()).visits);
}

function escapeArms(script: Script, visits: Visit[], plan: EscapePlan, module: ModuleWriter, edits: Edits): void {
  const values = tagValues(script, visits);
  for (const { segment, arms = [] } of module.outline?.outputs ?? []) {
    for (const [index, node] of plan.changes(segment) ? (values.get(segment) ?? []).entries() : []) {
      const writing = plan.writingOf(arms[index] as Arm);
      if (writing) edits.wrap(node, ...writing.wrap(module));
      edits.wrap(node, `${writing?.takesValue ? '' : script.usualEscaper(segment)}(`, ')');
    }
  }
}

export interface JavaScriptTree {
  lang: 'js';
  script: Script;
  analysis: Analysis;
  /** Its definitions. */
  functions: FunctionDeclaration[];
}

export function compileJavaScript(
  origin: SourceFile,
  segments: Segment[],
  localsName = 'locals',
  contexts?: ContextMode,
): Generated<JavaScriptTree> {
  const module = new ModuleWriter(OURS);
  module.outline = contexts && outlineOfView(origin, segments);
  const plan = module.outline && contexts === 'escape' ? new EscapePlan(origin, module.outline) : undefined;
  const script = new Script(origin, segments, module, plan);
  const program = script.parse();
  const analysis = analyse(program);
  const edits = new Edits();
  if (plan) escapeArms(script, analysis.visits, plan, module, edits);
  const awaited = analysis.visits.find(awaits)?.node;
  const declared = program.body.filter((node) => node.type === 'FunctionDeclaration');
  // In sloppy code the last function of a name wins. Strict code allows only one.
  const latest = new Set(new Map(declared.map((node) => [node.id.name, node])).values());
  for (const node of declared) if (!latest.has(node)) edits.replace(node.id, `${OURS}unused${node.start}`);
  const functions = awaited ? [] : [...latest];
  const main = functions.find(({ start, end }) => script.isInHeader(start) && !script.isInHeader(end - 1));
  const ending = main ? wholeFile(main, script, module, edits) : `return ${OUT};`;
  const sources = new OwnSources(script, analysis, module, edits);
  for (const visit of analysis.visits) {
    notePosition(visit, script, module, edits);
    sources.mark(visit);
    adapt(visit, script, module, edits);
    rewriteToFixed(visit.node, script, module, edits);
  }
  const freeNames = new FreeNames(script, analysis, module, localsName);
  const prologue = freeNames.rewrite(edits);

  // Function declarations are hoisted, so a definition can be called before any of the page is written.
  const writes = (node: AnyNode) => node !== main && script.writesIn(node);
  const calls = functions.map((node, index) => {
    const call = `${declaredName(node.id.name)}(...${OURS}args)`;
    return `if (${OURS}wanted === ${index}) return ${writes(node) ? `${call}, new ${module.api('RenderedHtml')}(${OUT})` : call};`;
  });
  const head = `${awaited ? 'async ' : ''}function ${OURS}render(${OURS}c, ${OURS}locals, ${OURS}block, ${OURS}wanted, ${OURS}args) {
let ${OUT} = "", ${AT} = 0, ${OURS}value;
const ${OURS}data = ${OURS}c.data, ${OURS}depth = ${OURS}c.depth;
try { ${prologue}
{ ${main ? '' : calls.join(' ')}
`;
  const tail = `
;${main ? calls.join(' ') : freeNames.epilogue} ${ending} }
${caught(module, 'view')}
}
`;
  const own = edits.apply(script.text);
  const body: MappedCode = {
    code: head + own.code + tail,
    marks: own.marks.map(([position, from]) => [head.length + position, script.originOf(from)]),
  };
  const definitions = functions.map(({ id, params }, index) => {
    const run = `${OURS}render(c, ${module.api('NO_LOCALS')}, undefined, ${index}, ${module.api('ejsArguments')}(c, block, args))`;
    return `[${quote(id.name)}, (c, block, ...args) => ${run}, false, false, false, ${quote(params.filter(({ type }) => type !== 'RestElement').map(parameterName))}]`;
  });
  const waitsAt = awaited ?? (main?.async ? main : undefined);
  return module.finish(
    body,
    {
      render: `${OURS}render`,
      definitions: `[${definitions}]`,
      awaitsAt: waitsAt && script.offsetAt(waitsAt.start),
    },
    { lang: 'js', script, analysis, functions },
  );
}
