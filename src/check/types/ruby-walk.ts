// Follows the declared types through a Ruby view, and asks of each attribute whether its receiver has it.

import { didYouMean } from '../../engine/base/suggest.js';
import { quote } from '../../engine/compile/module-writer.js';
import type { Binding } from '../../engine/compile/ruby/analyse/bindings.js';
import type { RubyTree } from '../../engine/compile/ruby/compile-ruby.js';
import type { Node, NodeOf } from '../../engine/compile/ruby/parse/nodes.js';
import { argumentsOf, childrenOf, descendants, is, literalText } from '../../engine/compile/ruby/parse/nodes.js';
import { camelCase } from '../../engine/dispatch/attributes.js';
import { classNamed } from '../../engine/values/classes.js';
import { methodNames } from '../../engine/values/method-lookup.js';
import type { PartialUse } from '../partial-calls.js';
import type { SurveyedView } from '../surveyed-view.js';
import type { Call } from './ruby-results.js';
import { CHANGE_ITEMS, isRubyMethod, resultOf, YIELD_ITEMS, YIELD_LISTS } from './ruby-results.js';
import type { Question, Shadow } from './shadow.js';
import { ANY, lackIn } from './shadow.js';

export interface Setting {
  view: SurveyedView;
  shadow: Shadow;
  /** The name of a view's declared type. */
  declared(view: SurveyedView): string | undefined;
  helpers: Set<string>;
}

const ASKS_FOR_NAME = /^(respond_to\?|key\?|has_key\?|include\?|member\?|\[\]=|store)$/;
const snakeCase = (name: string) => name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export class RubyWalk {
  private readonly shadow: Shadow;
  private readonly data: string;
  private readonly uses: Map<Node, PartialUse>;
  private readonly types = new Map<Node, string>();
  private readonly variables = new Map<Binding, string>();
  /** The data keys that the view assigns. */
  private readonly assigned: Set<string>;
  /** The attributes that the view sets or tests for, and so knows that the type may lack. */
  private readonly doubted = new Set<string>();
  private isQuiet = false;

  constructor(
    private readonly tree: RubyTree,
    private readonly setting: Setting,
    uses: PartialUse[],
    /** In a partial, an `@ivar` is the page's data and not a local. */
    private readonly isPartial: boolean,
  ) {
    this.shadow = setting.shadow;
    this.data = setting.declared(setting.view) ?? ANY;
    this.uses = new Map(uses.map((use) => [use.node, use]));
    const locals = tree.analysis.pageBindings.filter(({ kind, writes }) => kind === 'local' && writes.length > 0);
    this.assigned = new Set(locals.map(({ name }) => name));
    for (const node of descendants(tree.root)) this.noteDoubts(node);
    this.type(tree.root.statements);
  }

  private noteDoubts(node: Node): void {
    if (is(node, 'CallOrWrite', 'CallAndWrite', 'CallOperatorWrite')) this.doubted.add(node.readName);
    else if (is(node, 'IndexOrWrite', 'IndexTarget')) this.doubted.add(literalText(argumentsOf(node)[0]) ?? '');
    if (!is(node, 'Call', 'CallTarget')) return;
    if (/\w=$/.test(node.name)) this.doubted.add(node.name.slice(0, -1));
    if (is(node, 'Call') && ASKS_FOR_NAME.test(node.name))
      this.doubted.add(literalText(argumentsOf(node)[0])?.replace(/\?$/, '') ?? '');
    if (CHANGE_ITEMS.has(node.name) && is(node.receiver, 'Call') && node.receiver.receiver)
      this.doubted.add(node.receiver.name);
  }

  /** Whether a variable keeps the type that it is first given: it has so many assignments, and its items do not change. */
  private keepsType({ reads, writes }: Binding, assignments: number): boolean {
    const changes = (read: Node) => CHANGE_ITEMS.has(this.tree.analysis.callOn(read)?.name ?? '');
    return writes.length === assignments && !reads.some(changes);
  }

  private bindingOf(node: Node): Binding {
    return this.tree.analysis.bindingOf(node) as Binding;
  }

  private dataKey(name: string): string {
    return this.shadow.of('Called', this.shadow.of('Field', this.data, quote(name)));
  }

  private type(node: Node | null): string {
    const type = node ? this.typeOf(node) : 'null';
    if (node) this.types.set(node, type);
    return type;
  }

  private typeOf(node: Node): string {
    const { shadow } = this;
    const text = literalText(node);
    if (text !== undefined) return quote(text);
    if (is(node, 'Call')) return this.call(node);
    if (is(node, 'Statements')) return node.body.map((inner) => this.type(inner)).at(-1) ?? ANY;
    if (is(node, 'Parentheses')) return this.type(node.body);
    if (is(node, 'Implicit')) return this.type(node.value);
    if (is(node, 'Else')) return this.type(node.statements);
    if (is(node, 'LocalVariableRead', 'ItLocalVariableRead')) return this.variables.get(this.bindingOf(node)) ?? ANY;
    if (is(node, 'LocalVariableWrite')) return this.assign(node);
    if (is(node, 'InstanceVariableRead'))
      return this.isPartial || !this.keepsType(this.bindingOf(node), 0) ? ANY : this.dataKey(node.name.slice(1));
    if (is(node, 'Or')) return shadow.union([this.type(node.left), this.type(node.right)]);
    if (is(node, 'For')) return this.forLoop(node);
    if (is(node, 'Def', 'Lambda', 'Block')) return this.body(node);
    if (is(node, 'If')) {
      this.type(node.predicate);
      return shadow.union([this.type(node.statements), this.type(node.subsequent)]);
    }
    const { isQuiet } = this;
    // Such code expects to fail.
    this.isQuiet ||= is(node, 'Defined', 'RescueModifier') || (is(node, 'Begin') && node.rescueClause !== null);
    for (const child of childrenOf(node)) this.type(child);
    this.isQuiet = isQuiet;
    if (is(node, 'InterpolatedString')) return 'string';
    if (is(node, 'True', 'False')) return 'boolean';
    if (is(node, 'Integer', 'Float')) return 'number';
    return is(node, 'Nil') ? 'null' : ANY;
  }

  /** A variable that starts as a data key holds that too. */
  private assign(node: NodeOf<'LocalVariableWrite'>): string {
    const [type, binding] = [this.type(node.value), this.bindingOf(node)];
    const asData = this.data === ANY ? 'never' : this.shadow.of('Given', this.data, quote(node.name));
    if (this.keepsType(binding, 1) && !binding.isParameter)
      this.variables.set(binding, this.shadow.union([type, asData]));
    return type;
  }

  private forLoop({ collection, index, statements }: NodeOf<'For'>): string {
    const item = this.shadow.of('Item', this.type(collection));
    if (is(index, 'LocalVariableTarget') && this.keepsType(this.bindingOf(index), 1))
      this.variables.set(this.bindingOf(index), item);
    this.type(statements);
    return ANY;
  }

  private body(node: NodeOf<'Def'> | NodeOf<'Lambda'> | NodeOf<'Block'>): string {
    const value = this.type(node.body);
    return is(node, 'Block') && ![...descendants(node)].some((inner) => is(inner, 'Next')) ? value : ANY;
  }

  /** The types of a block's parameters, in order. */
  private yielded({ name, receiver }: NodeOf<'Call'>, list: string, count: number): string[] {
    const { shadow } = this;
    const isIndexed = /with_index$/.test(name);
    const isChained = is(receiver, 'Call') && !receiver.block && receiver.receiver && YIELD_ITEMS.has(receiver.name);
    if (isChained && (isIndexed || receiver.name === 'each_with_index'))
      return count === 2 ? [shadow.of('Item', this.types.get(receiver.receiver as Node) ?? ANY)] : [];
    const item = shadow.of('Item', list);
    if (YIELD_LISTS.has(name)) return count === 1 ? [shadow.of('Listed', list, shadow.listOf(item))] : [];
    if (name === 'transform_values' || name === 'each_value') return count === 1 ? [shadow.of('ValueOf', list)] : [];
    if (!YIELD_ITEMS.has(name)) return [];
    return count === 1 || name.startsWith('each_with_') ? [item] : [ANY, shadow.of('ValueOf', list)];
  }

  private block(node: NodeOf<'Call'>, receiver: string): string | undefined {
    const { block } = node;
    if (is(block, 'BlockArgument') && is(block.expression, 'Symbol'))
      return this.send(
        this.yielded(node, receiver, 1)[0] ?? ANY,
        block.expression.unescaped.value,
        block.expression,
        'each item',
      );
    if (!is(block, 'Block')) return block ? this.type(block) && ANY : undefined;
    const list = is(block.parameters, 'BlockParameters') ? block.parameters.parameters : null;
    const numbered = is(block.parameters, 'NumberedParameters') && block.parameters.maximum > 1 ? [] : ['_1'];
    const names = list ? childrenOf(list).map((one) => (is(one, 'RequiredParameter') ? one.name : '')) : numbered;
    const types = this.yielded(node, receiver, names.length);
    for (const [index, name] of names.entries()) {
      const binding = this.tree.analysis.scopeOf(block).binding(name);
      if (this.keepsType(binding, 0)) this.variables.set(binding, types[index] ?? ANY);
    }
    return this.body(block);
  }

  private isData(node: NodeOf<'Call'>): boolean {
    const { analysis } = this.tree;
    const binding = analysis.bindingOf(node);
    const isOwn = /^(def|app|self)$/.test(analysis.targetOf(node).kind) || this.assigned.has(node.name);
    return binding?.scope === analysis.fileScope && !isOwn && this.keepsType(binding, 0);
  }

  private ask(receiver: string, spellings: string[], node: Node, explain: Question['explain']): void {
    if (this.isQuiet || spellings.some((name) => this.doubted.has(name))) return;
    const question = { view: this.setting.view, offset: this.tree.program.offsetOf(node), explain };
    this.shadow.ask('Has', receiver, spellings.map((name) => quote(name)).join(' | '), question);
  }

  private send(
    receiver: string,
    name: string,
    node: Node,
    subject: string,
    call?: Pick<Call, 'argumentCount' | 'block'>,
  ): string {
    const { shadow } = this;
    const field = name.replace(/\?$/, '');
    const spellings = [...new Set([name, field, camelCase(field)])];
    const isMethod = isRubyMethod(name);
    if (!isMethod && !name.endsWith('=')) {
      this.ask(receiver, spellings, node, (printed) => {
        const { classes, keys } = lackIn(printed);
        const attributes = keys.map((key) => (name.includes('_') ? snakeCase(key) : key) + name.slice(field.length));
        const methods = classes.flatMap((type) =>
          methodNames(classNamed(type)).concat(type === 'Integer' ? methodNames(classNamed('Float')) : []),
        );
        const [only] = classes.length === 1 && keys.length === 0 ? classes : [];
        const owner = only && /String|Array|Time/.test(only) ? `an instance of ${only}` : subject;
        return `undefined method '${name}' for ${owner}${didYouMean(name, attributes) || didYouMean(name, methods)}`;
      });
    }
    if (name.endsWith('?') || this.doubted.has(name)) return ANY;
    const usual = isMethod ? resultOf({ receiver, name, argumentCount: 0, block: undefined, ...call }, shadow) : ANY;
    const isBare = !call?.argumentCount && call?.block === undefined;
    if (isMethod && (!isBare || name.startsWith('to_') || name === 'errors')) return usual;
    return shadow.of('Own', receiver, spellings.map((one) => quote(one)).join(' | '), usual);
  }

  /** A key is often read to see whether it is there, so only a near miss is reported. */
  private index(receiver: string, key: Node, subject: string): string {
    const name = literalText(key);
    if (name === undefined) return is(key, 'Integer') ? this.shadow.of('Item', receiver) : ANY;
    this.ask(receiver, [name], key, (printed) => {
      const hint = didYouMean(name, lackIn(printed).keys);
      return hint ? `${subject} has no key '${name}'${hint}` : undefined;
    });
    return this.doubted.has(name) ? ANY : this.shadow.of('Field', this.shadow.of('Records', receiver), quote(name));
  }

  private call(node: NodeOf<'Call'>): string {
    const { name } = node;
    const receiver = node.receiver ? this.type(node.receiver) : ANY;
    const args = argumentsOf(node);
    for (const argument of args) this.type(argument);
    const block = this.block(node, receiver);
    this.checkLocals(this.uses.get(node));
    if (!node.receiver) return this.isData(node) ? this.dataKey(name) : ANY;
    const subject = this.tree.program.textOf(node.receiver.location).split('\n')[0]?.slice(0, 60) as string;
    if (name === '[]' && args[0] && args.length === 1) return this.index(receiver, args[0], subject);
    return this.send(receiver, name, node, subject, { argumentCount: args.length, block });
  }

  private checkLocals(use: PartialUse | undefined): void {
    const declared = use && this.setting.declared(use.target);
    if (!use || !declared) return;
    for (const { name, value, isItem } of use.locals) {
      const type = this.types.get(value) ?? ANY;
      const place = { view: this.setting.view, offset: this.tree.program.offsetAt(value.location.startOffset) };
      this.shadow.pass(isItem ? this.shadow.of('Item', type) : type, name, declared, place, use.target);
    }
  }
}
