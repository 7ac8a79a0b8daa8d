// The body of a class or a module. It does not run as code: it becomes a list of what it declares, which
// `link/app/declarer.ts` follows.

import { words } from '../../../base/words.js';
import type { Visibility } from '../../../dispatch/objects/method-owner.js';
import { isBaseClass } from '../../../link/app/base-classes.js';
import { identifierOf, quote } from '../../module-writer.js';
import { constantName, fullName, makesStruct, statementsIn } from '../analyse/namespaces.js';
import type { Compilation, Refusal } from '../compilation.js';
import { Frame } from '../frame.js';
import { descendants, is, kindOf, literalText, type Node, type NodeOf, startsWithin } from '../parse/nodes.js';
import { Scope } from '../scope.js';
import { type Body, Code, declaredBy, type Fields } from './class-macros.js';
import { writeFunction } from './definitions.js';

/** Ruby itself calls these, where eruby would not. */
const HOOKS = new Set(words('! != nil? coerce to_ary initialize_copy initialize_dup initialize_clone'));
const CLASS_HOOKS = new Set(words('included extended prepended inherited method_added const_missing method_missing'));

const LITERAL_KINDS =
  /^(Integer|Float|Rational|(Interpolated)?(String|RegularExpression)|Symbol|True|False|Nil|Array|(Keyword)?Hash|Assoc|Range|Parentheses|Statements|Arguments)$/;
const PURE_METHODS = /^(freeze|[-+*/]|\*\*|to_set|html_safe|join|squish|strip|(second|minute|hour|day|week)s?)$/;

/** Whether a value is the same in every render. */
const isLiteral = (value: Node) =>
  [...descendants(value, (node) => !is(node, 'Block'))].every(
    (node) =>
      LITERAL_KINDS.test(kindOf(node)) ||
      makesStruct(node) ||
      (is(node, 'Call') && node.receiver && !node.block && PURE_METHODS.test(node.name)) ||
      (is(node, 'ConstantRead') && node.name === 'Struct') ||
      (is(node, 'Block') && makesStruct(value)),
  );

/** `X = 1 unless const_defined?(:X)`, which only guards against loading a file twice. */
const isLoadGuard = (node: Node): node is NodeOf<'Unless'> =>
  is(node, 'Unless') && !node.elseClause && is(node.predicate, 'Call') && node.predicate.name === 'const_defined?';

function addFunction(node: Node, title: string, within: string, c: Compilation, emit: () => void): Code {
  const frame = Object.assign(new Frame('def', c.id()), { sharesText: true, isMethod: true });
  c.inFrame(frame, new Scope(), emit);
  const name = c.module.unique(identifierOf([title]));
  c.functions.set(node, { name, parameters: 'c, block', frame, offset: c.offsetOf(node), within });
  return new Code(name);
}

const failing = (node: Node, within: string, c: Compilation) => (refusal: Refusal) =>
  addFunction(node, `refused ${within}`, within, c, () =>
    c.call(refusal.offset, 'raise', [quote(refusal.name), quote(refusal.message)]),
  );

/** The function of a method, and what a caller in JavaScript must know of it. */
export function methodFunction(node: NodeOf<'Def'>, isForView: boolean, c: Compilation) {
  const traits = { keywords: false, block: false };
  const compile = () => {
    if (node.name === 'method_missing') c.refuse(node, '`method_missing`');
    const frame = Object.assign(new Frame('def', c.id()), { isMethod: !isForView, keepsMatch: true });
    Object.assign(traits, { keywords: writeFunction(node, frame, c).takesKeywords, block: frame.usesBlock });
    return new Code(c.functionName(node));
  };
  return { code: c.orRefused(compile, failing(node, `def ${node.name}`, c)), traits };
}

/** `Lost = Class.new(StandardError)` is a short way to write a class with no body. */
const makesEmptyClass = (node: Node): node is NodeOf<'Call'> =>
  is(node, 'Call') && node.name === 'new' && !node.block && constantName(node.receiver) === 'Class';

export class ClassBody implements Body {
  visibility: Visibility = 'public';
  isModuleFunction = false;

  /** `fullName` is empty for the top of a file, and undefined for the block of a Struct. */
  constructor(
    readonly c: Compilation,
    private readonly fullName: string | undefined,
    private readonly isSingleton = false,
  ) {}

  get name(): string {
    return this.fullName?.replace(/.*::/, '') ?? '';
  }

  declarations(body: Node | null): Fields[] {
    return statementsIn(body).flatMap((node) => {
      const placed = (fields: Fields): Fields => ({
        at: this.c.offsetOf(node),
        ...fields,
        ...(fields.is === 'singleton' && { body: (fields.body as Fields[]).map(placed) }),
      });
      const refused = ({ message, offset }: Refusal) => [{ is: 'refused', reason: message, at: offset }];
      return this.c.orRefused(() => this.statement(node), refused).map(placed);
    });
  }

  thunk(node: Node, within = this.fullName || 'view'): Code {
    const { c } = this;
    const compile = () => {
      const outer = (inner: Node) => {
        if (!is(inner, 'LocalVariableRead')) return false;
        const home = c.analysis.bindingOf(inner)?.scope.node;
        return !home || !startsWithin(home, node);
      };
      const local = [...descendants(node)].find(outer);
      if (local) c.refuse(local, 'a local variable in the body of a class');
      return addFunction(node, `value in ${within}`, within, c, () => c.jump(`return ${c.value(node).code}`));
    };
    return c.orRefused(compile, failing(node, within, c));
  }

  statement(node: Node): Fields[] {
    const { c } = this;
    if (is(node, 'Def')) return this.method(node);
    if (is(node, 'SingletonClass') && is(node.expression, 'Self'))
      return [{ is: 'singleton', body: new ClassBody(c, this.fullName, true).declarations(node.body) }];
    if (is(node, 'AliasMethod'))
      return [{ is: 'alias', name: literalText(node.newName), of: literalText(node.oldName) }];
    if (isLoadGuard(node)) return this.declarations(node.statements);
    if (is(node, 'Nil', 'String') && !c.holdsText(node)) return [];
    const declared = is(node, 'Call') ? declaredBy(node, this) : this.named(node);
    const what = is(node, 'Call') ? `\`${node.name}\`` : 'this statement';
    return (
      declared ??
      c.refuse(node, `${what} ${this.fullName === '' ? 'outside a method' : 'in the body of a class or module'}`)
    );
  }

  /** A class, a module, a constant or a variable. */
  private named(node: Node): Fields[] | undefined {
    if (this.fullName === undefined) return undefined;
    if (is(node, 'ConstantWrite') && makesEmptyClass(node.value))
      return [this.namespace('class', node.name, node.value.arguments_?.arguments_[0] ?? null, null)];
    if (/^(Constant|InstanceVariable|ClassVariable)(Or)?Write$/.test(kindOf(node))) {
      const { name, value } = node as NodeOf<'ConstantWrite'>;
      return [{ is: 'value', name, value: this.thunk(value, name), isLiteral: isLiteral(value) }];
    }
    if (!is(node, 'Class', 'Module')) return undefined;
    const written = constantName(node.constantPath);
    if (written === undefined) return undefined;
    return is(node, 'Class')
      ? [this.namespace('class', written, node.superclass, node.body)]
      : [this.namespace('module', written, null, node.body)];
  }

  private namespace(kind: 'class' | 'module', written: string, superclass: Node | null, body: Node | null): Fields {
    const name = fullName(this.fullName, written);
    const base = constantName(superclass)?.replace(/^::/, '') ?? '';
    const parent = superclass && (isBaseClass(base) ? base : this.thunk(superclass));
    return { is: kind, name, parent: parent ?? undefined, body: new ClassBody(this.c, name).declarations(body) };
  }

  private method(node: NodeOf<'Def'>): Fields[] {
    const { c } = this;
    const { name, receiver } = node;
    if (receiver && !is(receiver, 'Self') && constantName(receiver) !== this.name) c.refuse(node, 'a def on an object');
    if ((receiver || this.isSingleton ? CLASS_HOOKS : HOOKS).has(name)) c.refuse(node, `defining \`${name}\``);
    const isForView = c.analysis.moduleMethods.has(node);
    const { code, traits } = methodFunction(node, isForView, c);
    const method = { is: 'def', name, at: c.offsetOf(node), [isForView ? 'inView' : 'run']: code, ...traits };
    if (receiver) return [{ is: 'singleton', body: [{ ...method, visibility: 'public' }] }];
    return [
      { ...method, visibility: this.visibility },
      ...(this.isModuleFunction ? [{ is: 'moduleFunction', name }] : []),
    ];
  }
}
