// A view's function is compiled, so JavaScript's `toString` would show our code. Each function that could be printed is
// given its own source instead.

import type { AnyNode } from 'acorn';
import { type ModuleWriter, quote } from '../module-writer.js';
import type { Edits } from './edits.js';
import { declaredName } from './free-names.js';
import { type Analysis, isBlockFunction, type Visit } from './scopes.js';
import { OURS, type Script } from './script.js';

/** JavaScript's own methods only call what they are given, and these run for each row of a page. */
const ONLY_CALLS =
  /^(forEach|map|flatMap|filter|find\w*|some|every|reduce\w*|sort|toSorted|replace\w*|from|then|catch)$/;

const nameIn = (node: AnyNode | null | undefined): string | undefined => {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'Literal' ? String(node.value) : undefined;
};

function isOnlyCalled({ key, parent }: Visit): boolean {
  const call = parent?.node;
  if (call?.type !== 'CallExpression') return false;
  return (
    key === 'callee' || (call.callee.type === 'MemberExpression' && ONLY_CALLS.test(nameIn(call.callee.property) ?? ''))
  );
}

/** The methods of an object or a class, each with the way to it from there. */
function methodsOf(node: AnyNode): [path: string[], method: AnyNode][] {
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  const members = isClass ? node.body.body : (node.type === 'ObjectExpression' && node.properties) || [];
  return members.flatMap((member): [string[], AnyNode][] => {
    const isMethod =
      member.type === 'Property' ? member.method : member.type === 'MethodDefinition' && member.kind === 'method';
    const name = isMethod && 'key' in member && !member.computed ? nameIn(member.key) : undefined;
    return name === undefined ? [] : [['static' in member && !member.static ? ['prototype', name] : [name], member]];
  });
}

export class OwnSources {
  /** The variables that are used in any other way than to be called. */
  private readonly passedOn: Set<string>;

  constructor(
    private readonly script: Script,
    { variables }: Analysis,
    private readonly module: ModuleWriter,
    private readonly edits: Edits,
  ) {
    this.passedOn = new Set(variables.filter((use) => !use.binds && !isOnlyCalled(use)).map(({ node }) => node.name));
  }

  /** A function that spans several tags has no source of its own. */
  private sourceOf(node: AnyNode): string | null {
    const { text, origin } = this.script;
    const start = 'static' in node && node.static ? text.indexOf('static', node.start) + 'static'.length : node.start;
    const code = text.slice(start, node.end).trimStart();
    return origin.source.startsWith(code, this.script.offsetAt(node.end - code.length)) ? code : null;
  }

  /** The code to put around a value. */
  private marking(node: AnyNode): [string, string] {
    const all = [...(node.type === 'ObjectExpression' ? [] : [[[], node] as const]), ...methodsOf(node)];
    const sources = this.module.once(quote(all.map(([path, part]) => [path, this.sourceOf(part)])), 'sources');
    return [`${this.module.api('ejsWithSources')}(`, `, ${sources})`];
  }

  private markDeclaration(visit: Visit, name: string): void {
    const { node, parent } = visit;
    const code = `;${this.marking(node).join(isBlockFunction(visit) ? `${OURS}fn_${name}` : declaredName(name))};`;
    // A function can be used before its line.
    const isHoisted = node.type === 'FunctionDeclaration' && /^(Program|BlockStatement)$/.test(parent?.node.type ?? '');
    const top = parent?.node.type === 'BlockStatement' ? parent.node.start + 1 : 0;
    const at = isHoisted ? top : node.end;
    this.edits.wrap({ start: at, end: at }, '', code);
  }

  mark(visit: Visit): void {
    const { node, key, parent } = visit;
    const owner = parent?.node;
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      if (node.id && this.passedOn.has(node.id.name)) this.markDeclaration(visit, node.id.name);
    } else if (node.type === 'ObjectExpression') {
      if (methodsOf(node).length > 0) this.edits.wrap(node, ...this.marking(node));
    } else if (/^(Arrow)?FunctionExpression$|^ClassExpression$/.test(node.type)) {
      const isMethod =
        owner?.type === 'MethodDefinition' || (owner?.type === 'Property' && (owner.method || owner.kind !== 'init'));
      const variable = owner?.type === 'VariableDeclarator' ? nameIn(owner.id) : undefined;
      if (isMethod || key === 'callee' || isOnlyCalled(visit) || (variable && !this.passedOn.has(variable))) return;
      this.edits.wrap(node, ...this.marking(node));
      // A function takes its name from the place that it is put in.
      const name = variable ?? (owner?.type === 'Property' && !owner.computed ? nameIn(owner.key) : undefined);
      if (name !== undefined) this.edits.wrap(node, `{ [${quote(name)}]: `, ` }[${quote(name)}]`);
    }
  }
}
