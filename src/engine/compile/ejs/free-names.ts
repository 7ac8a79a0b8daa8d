// Rewrites each free name as a read of the data, in place of EJS's `with`.

import type { AnyNode } from 'acorn';
import { words } from '../../base/words.js';
import { isPlainName, type ModuleWriter, quote } from '../module-writer.js';
import type { Edits } from './edits.js';
import { type Analysis, isBlockFunction, type Visit } from './scopes.js';
import { OURS, OUT, type Script } from './script.js';

type NameUse = Analysis['variables'][0];

const STRICT_WORDS = new Set(words('implements interface let package private protected public static yield await'));
/** Globals that are read once, as a view starts. */
const STANDARD = new Set(
  words('Math JSON Date Object Array String Number Boolean Intl parseInt parseFloat isNaN encodeURIComponent'),
);

const [C, LOCALS, DATA, ALL] = ['c', 'locals', 'data', 'all'].map((name) => OURS + name) as [
  string,
  string,
  string,
  string,
];

/** Whether a function of the data may change the data while the view runs. */
const IS_LIVE = `${OURS}isLive`;

/** Views are strict code, as a precompiled module must be, so the words that it reserves are renamed. */
export const declaredName = (name: string): string => (STRICT_WORDS.has(name) ? `${OURS}_${name}` : name);

const isCallee = ({ key, parent }: Visit) => key === 'callee' && parent?.node.type === 'CallExpression';

function literalText(node: AnyNode | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** V8 prints the label in messages such as "… is not a function", where the runtime turns it back into the name. */
const labelled = (name: string, code: string) => `(${quote(OURS + name)}, ${code})`;

export class FreeNames {
  /** Whether the view needs `locals` as a real object: it passes it on, or assigns a name that it did not declare. */
  private readonly needsObject: boolean;
  private inheritsVars = false;
  private readonly hoisted = new Map<string, string>();
  private readonly called = new Set<string>();
  private readonly free: Analysis['variables'];

  constructor(
    private readonly script: Script,
    private readonly analysis: Analysis,
    private readonly module: ModuleWriter,
    private readonly localsName: string,
  ) {
    const isOwn = ({ node }: NameUse) => script.isOwn(node.start) && node.name !== 'undefined';
    this.free = analysis.variables.filter((use) => isOwn(use) && !use.scope.declares(use.node.name));
    this.needsObject =
      analysis.vars.has(localsName) ||
      this.free.some((use) =>
        use.node.name === localsName
          ? this.keyRead(use) === undefined
          : use.binds === 'assign' && use.node.name !== '__output',
      );
  }

  /** The `x` of a plain read of `locals.x`. */
  private keyRead({ parent, key }: Visit): string | undefined {
    if (parent?.node.type !== 'MemberExpression' || key !== 'object' || parent.binds || isCallee(parent))
      return undefined;
    const { property, computed } = parent.node;
    const isDeleted = parent.parent?.node.type === 'UnaryExpression' && parent.parent.node.operator === 'delete';
    const name = !computed && !isDeleted && property.type === 'Identifier' ? property.name : '';
    return isPlainName(name) && !this.analysis.vars.has(name) ? name : undefined;
  }

  private passed(name: string, otherwise = `${DATA}.${name}`): string {
    return `(${LOCALS} !== ${this.module.api('NO_LOCALS')} && ${quote(name)} in ${LOCALS} ? ${LOCALS}.${name} : ${otherwise})`;
  }

  /** Inside EJS's `with`, a key of the data hides the parameter `locals`. */
  private localsOr(own: string, member = ''): string {
    const name = this.localsName;
    return `(${quote(name)} in ${LOCALS} || ${quote(name)} in ${DATA} ? ${this.passed(name)}${member} : ${own})`;
  }

  private read({ node: { name, start } }: NameUse, use: string): string {
    const slot = this.module.name(name);
    const locals = this.needsObject ? `${slot}.fn === undefined ? ${ALL} : ${LOCALS}` : LOCALS;
    const slowly = `${this.module.api('ejsRead')}(${C}, ${locals}, ${slot}, ${this.script.offsetAt(start)}, "${use}")`;
    if (this.needsObject)
      return labelled(name, `${slot}.fn !== undefined || !(${quote(name)} in ${ALL}) ? ${slowly} : ${ALL}.${name}`);
    if (name in Object.prototype) return slowly;
    const variable = `${OURS}v_${name}`;
    const given = STANDARD.has(name) ? `(${quote(name)} in ${DATA} ? ${DATA}.${name} : ${name})` : `${DATA}.${name}`;
    this.hoisted.set(variable, this.passed(name, `${slot}.fn === undefined ? ${given} : undefined`));
    return labelled(name, `${variable} === undefined ? ${slowly} : ${variable}`);
  }

  /** What an include inherits. */
  private get inherited(): string {
    const { vars } = this.analysis;
    if (this.needsObject || vars.size === 0) return this.needsObject ? ALL : LOCALS;
    this.inheritsVars = true;
    return `${OURS}inherited()`;
  }

  private include(use: NameUse, edits: Edits): void {
    const call = isCallee(use) && use.parent?.node.type === 'CallExpression' ? use.parent.node : undefined;
    const [name] = call?.arguments ?? [];
    const site = this.module.site('include', this.script.offsetAt(use.node.start), literalText(name));
    const isAwaited = use.parent?.parent?.node.type === 'AwaitExpression';
    const start = `${this.module.api('ejsInclude')}(${site}, ${C}, ${OURS}depth, ${this.inherited}, ${isAwaited}, `;
    if (name) edits.replace({ start: use.node.start, end: this.script.text.indexOf('(', use.node.end) + 1 }, start);
    else {
      const own = `((...${OURS}args) => ${start}...${OURS}args))`;
      this.replace(
        use,
        call ? own : this.passed('include', `("include" in ${DATA} ? ${DATA}.include : ${own})`),
        edits,
      );
    }
  }

  private replace({ node, parent, key }: NameUse, code: string, edits: Edits): void {
    const property = parent?.node.type === 'AssignmentPattern' && key === 'left' ? parent.parent?.node : parent?.node;
    const isShorthand = property?.type === 'Property' && property.shorthand;
    const isConstructor = key === 'callee' && parent?.node.type === 'NewExpression';
    if (isShorthand) edits.replace(node, `${node.name}: ${code}`);
    else edits.replace(node, isConstructor ? `(${code})` : code);
  }

  private rewriteFree(use: NameUse, edits: Edits): void {
    const { node, parent } = use;
    const { name } = node;
    const owner = parent?.node;
    const place = `${this.module.name(name)}, ${this.script.offsetAt(node.start)}`;
    if (name === 'include' && !use.binds) {
      this.include(use, edits);
    } else if (name === this.localsName) {
      const key = this.needsObject ? undefined : this.keyRead(use);
      if (key && owner) edits.replace(owner, labelled(`${name}.${key}`, this.localsOr(this.passed(key), `.${key}`)));
      else this.replace(use, use.binds === 'assign' ? ALL : labelled(name, this.localsOr(ALL)), edits);
    } else if (name === '__output' || name === '__append') {
      this.replace(
        use,
        name === '__output' ? OUT : `((${OURS}text) => { ${OUT} += ${this.module.api('jsText')}(${OURS}text); })`,
        edits,
      );
    } else if (use.binds === 'assign') {
      const reads =
        owner?.type === 'UpdateExpression' || (owner?.type === 'AssignmentExpression' && owner.operator !== '=');
      this.replace(use, `${this.module.api('ejsOwner')}(${C}, ${ALL}, ${place}, ${reads}).${name}`, edits);
    } else if (isCallee(use) && owner?.type === 'CallExpression' && !owner.optional) {
      if (!this.needsObject && !(name in Object.prototype) && !STANDARD.has(name)) this.called.add(name);
      this.replace(
        use,
        labelled(name, `${this.module.api('callable')}(${this.read(use, 'call')}, ${C}, ${this.inherited}, ${place})`),
        edits,
      );
    } else {
      this.replace(
        use,
        this.read(use, owner?.type === 'UnaryExpression' && owner.operator === 'typeof' ? 'typeof' : 'read'),
        edits,
      );
    }
  }

  /** Rewrites the names, and gives the code that must run before the view's own. */
  rewrite(edits: Edits): string {
    const free = new Set(this.free);
    for (const use of this.analysis.variables) {
      const isRenamed = use.key === 'id' && use.parent && isBlockFunction(use.parent);
      if (free.has(use)) this.rewriteFree(use, edits);
      else if (STRICT_WORDS.has(use.node.name) && !isRenamed) this.replace(use, declaredName(use.node.name), edits);
    }
    const vars = [...this.analysis.vars];
    const start = (name: string) => (name in Object.prototype ? 'undefined' : this.passed(name));
    const writers = Array.from(this.called, (name) => `${this.module.api('ejsWritesThis')}(${this.passed(name)})`);
    const unlessLive = writers.length > 0 ? `${IS_LIVE} ? undefined : ` : '';
    const allLocals = () => `${this.module.api('ejsLocals')}(${C}, ${LOCALS})`;
    const others = vars.filter((name) => name !== this.localsName);
    const alias = (name: string) =>
      `${this.module.api('ejsAlias')}(${ALL}, ${quote(name)}, () => ${declaredName(name)}, (${OURS}new) => { ${declaredName(name)} = ${OURS}new; });`;
    return [
      unlessLive && `const ${IS_LIVE} = ${writers.join(' || ')}; if (${IS_LIVE}) ${LOCALS} = ${allLocals()};`,
      ...Array.from(this.hoisted, ([variable, value]) => `const ${variable} = ${unlessLive}${value};`),
      ...others.map((name) => `var ${declaredName(name)} = ${start(name)};`),
      this.needsObject ? `const ${ALL} = ${allLocals()}; ${others.map(alias).join(' ')}` : '',
      others.length < vars.length ? `var ${this.localsName} = ${this.localsOr(ALL)};` : '',
      // A function, so that it sees the `var`s themselves wherever a parameter hides them.
      this.inheritsVars ? `const ${OURS}inherited = () => ${this.withVars(LOCALS)};` : '',
    ].join('\n');
  }

  /** The locals with the present values of the `var`s that were passed. */
  private withVars(otherwise: string): string {
    const vars = [...this.analysis.vars];
    const isPassed = vars.map((name) => `${quote(name)} in ${LOCALS} || ${quote(name)} in ${DATA}`).join(' || ');
    const values = vars.map((name) => `[${quote(name)}]: ${declaredName(name)}`);
    return `${isPassed} ? ${this.module.api('ejsWithVars')}(${C}, ${LOCALS}, { ${values} }) : ${otherwise}`;
  }

  /** The code at the end of the view, by which a layout sees what its page assigned. */
  get epilogue(): string {
    const own = this.called.size > 0 || this.analysis.vars.size > 0 ? LOCALS : '';
    const withVars = this.analysis.vars.size > 0 ? this.withVars(LOCALS) : own;
    const assigned = this.needsObject ? ALL : withVars;
    return assigned && `if (${OURS}depth === 0) ${C}.assigned = ${assigned};`;
  }
}
