// The type of each value in a Ruby view. It is worked out when it is asked for, from the types that views declare.

import { quote } from '../../engine/compile/module-writer.js';
import type { Analysis } from '../../engine/compile/ruby/analyse/analysis.js';
import type { Binding } from '../../engine/compile/ruby/analyse/bindings.js';
import {
  argumentsOf,
  descendants,
  is,
  literalText,
  type Node,
  type NodeOf,
} from '../../engine/compile/ruby/parse/nodes.js';
import type { Component } from '../names.js';
import { partialUseOf } from '../partial-calls.js';
import type { RubyView } from '../surveyed-view.js';
import {
  argumentsByName,
  type BlockParameter,
  blockParameterOf,
  defAround,
  isSplat,
  namedParametersOf,
} from '../syntax.js';
import { doubtsIn } from './doubts.js';
import { type Builder, builderOf, itemReadersOf } from './forms.js';
import { isRubyMethod, spellingsOf } from './ruby-methods.js';
import { type Call, CHANGE_ITEMS, resultOf, YIELD_ITEMS, YIELD_LISTS } from './ruby-results.js';
import type { Setting } from './setting.js';
import { ANY, anyOf, FLOAT, type Shadow } from './shadow.js';

/** A component as one call of it sees it: its parameters have the types that this call passes. */
interface Instance extends Component {
  passed: Map<string, string>;
  /** A component may call itself. */
  depth: number;
}

const DEEPEST_INSTANCE = 3;

export class RubyTypes {
  /** The type that the view declares. */
  readonly data: string;
  private readonly shadow: Shadow;
  private readonly analysis: Analysis;
  private readonly types = new Map<Node | Binding, string>();

  constructor(
    readonly view: RubyView,
    readonly setting: Setting,
    private readonly instance?: Instance,
  ) {
    this.shadow = setting.shadow;
    this.analysis = view.tree.analysis;
    this.data = setting.declarations.nameOf(view) ?? ANY;
  }

  of(node: Node | null): string {
    return node ? this.once(node, () => this.typeOf(node)) : 'null';
  }

  /** As `of`, but a parameter counts as its variable. */
  ofName(node: Node): string {
    const binding = this.analysis.bindingOf(node);
    return binding?.kind === 'local' && binding.isParameter ? this.read(node) : this.of(node);
  }

  private once(key: Node | Binding, find: () => string): string {
    if (!this.types.has(key)) {
      // A value may be made from itself.
      this.types.set(key, ANY);
      this.types.set(key, find());
    }
    return this.types.get(key) as string;
  }

  private typeOf(node: Node): string {
    const text = literalText(node);
    if (text !== undefined) return quote(text);
    if (is(node, 'Call')) return this.call(node);
    if (is(node, 'Statements')) return this.of(node.body.at(-1) ?? null);
    if (is(node, 'Parentheses')) return this.of(node.body);
    if (is(node, 'Implicit', 'LocalVariableWrite')) return this.of(node.value);
    if (is(node, 'Else')) return this.of(node.statements);
    if (is(node, 'LocalVariableRead', 'ItLocalVariableRead')) return this.read(node);
    if (is(node, 'InstanceVariableRead')) return this.instanceVariable(node);
    if (is(node, 'Or')) return this.shadow.union([this.of(node.left), this.of(node.right)]);
    if (is(node, 'If')) return this.shadow.union([this.of(node.statements), this.of(node.subsequent)]);
    if (is(node, 'InterpolatedString')) return 'string';
    if (is(node, 'True', 'False')) return 'boolean';
    if (is(node, 'Integer')) return 'number';
    if (is(node, 'Float')) return FLOAT;
    return is(node, 'Nil') ? 'null' : ANY;
  }

  /** Whether a variable keeps the type that it is first given: it has so many assignments, and its items do not change. */
  private keepsType({ reads, writes }: Binding, assignments: number): boolean {
    const changes = (read: Node) => CHANGE_ITEMS.has(this.analysis.callOn(read)?.name ?? '');
    return writes.length === assignments && !reads.some(changes);
  }

  dataKey(name: string): string {
    const { shadow, instance } = this;
    const passed = instance && !instance.def ? instance.passed.get(name) : undefined;
    const type = passed ?? shadow.of('Key', this.data, quote(name));
    const locals = this.view.tree.strictLocals;
    return locals?.names.includes(name) && !locals.required.includes(name) ? shadow.orNil(type) : type;
  }

  /** Whether a bare name reads the data, and the view leaves it as it came. */
  isData(node: NodeOf<'Call'>): boolean {
    const { analysis, view } = this;
    const binding = analysis.bindingOf(node);
    if (binding?.scope !== analysis.fileScope || !this.keepsType(binding, 0)) return false;
    if (/^(def|app|self)$/.test(analysis.targetOf(node).kind) || this.setting.names.definitionFor(view, node))
      return false;
    return !analysis.pageBindings.some(({ name, kind, writes }) => name === node.name && kind === 'local' && writes[0]);
  }

  /** In a partial, an `@ivar` is the page's data and not a local. */
  private instanceVariable(node: NodeOf<'InstanceVariableRead'>): string {
    if (this.data === ANY || !this.keepsType(this.analysis.bindingOf(node) as Binding, 0)) return ANY;
    return this.setting.names.vocabulary.mayBePartial(this.view.path) ? ANY : this.dataKey(node.name.slice(1));
  }

  private read(node: Node): string {
    const binding = this.analysis.bindingOf(node) as Binding;
    const type = this.once(binding, () => this.variable(binding));
    const mayBeUnset = is(binding.writes[0], 'LocalVariableWrite') && this.analysis.soleValueOf(node) === node;
    return mayBeUnset ? this.shadow.orNil(type) : type;
  }

  private variable(binding: Binding): string {
    const { analysis, shadow } = this;
    const [owner, [write]] = [binding.scope.node, binding.writes];
    if (!this.keepsType(binding, write && !binding.isParameter ? 1 : 0)) return ANY;
    if (is(write, 'LocalVariableWrite')) {
      // Outside a def, a variable starts as the data key of its name.
      const isOfPage = this.data !== ANY && binding.scope.home === analysis.fileScope;
      return shadow.union([
        this.of(write.value),
        isOfPage ? shadow.of('Given', this.data, quote(write.name)) : 'never',
      ]);
    }
    const loop = write && analysis.parentOf(write);
    if (is(loop, 'For')) return shadow.of('Item', this.of(loop.collection));
    if (is(owner, 'Def')) return write ? ANY : this.parameter(owner, binding.name);
    const parameter = blockParameterOf(binding, analysis);
    return parameter ? this.blockParameter(parameter) : ANY;
  }

  private parameter(def: NodeOf<'Def'>, name: string): string {
    const { shadow, instance } = this;
    const parameter = namedParametersOf(def).find((one) => one.name === name);
    if (!parameter || !this.analysis.file.defs.get(def.name)?.includes(def)) return ANY;
    const passed = instance?.def === def ? instance.passed.get(name) : undefined;
    if (passed) return passed;
    const declared = this.setting.declarations.nameOf(this.view, def.name);
    const guessed = parameter.fallback ? ANY : this.asDataKey(def, name);
    const type = declared ? shadow.of('GivenOr', declared, quote(name), guessed) : guessed;
    return parameter.fallback ? shadow.orNil(type) : type;
  }

  /** A def that is rendered as a fragment gets the view's key. The view's own calls may pass something else. */
  private asDataKey(def: NodeOf<'Def'>, name: string): string {
    if (this.data === ANY) return ANY;
    const { analysis } = this;
    const calls = analysis.calls.filter(
      (call) => analysis.defsOf(call).includes(def) && defAround(call, analysis) !== def,
    );
    const passed = calls.map((call) => argumentsByName(call, def).get(name));
    return this.shadow.union([this.dataKey(name), ...passed.map((node) => (node ? this.of(node) : ANY))]);
  }

  private blockParameter({ owner, index, count }: BlockParameter): string {
    const { analysis, view } = this;
    if (!is(owner, 'Call')) {
      const call = analysis.parentOf(analysis.parentOf(owner) as Node);
      const { list, readers } = (is(call, 'Call') && itemReadersOf(call)) || {};
      return list && readers?.includes(owner) && count === 1 ? this.shadow.of('Item', this.of(list)) : ANY;
    }
    const { slots, names } = this.setting;
    if (owner.name === 'await' && count === 1 && names.isBuiltIn(view, owner))
      return this.shadow.of('Settled', this.of(argumentsOf(owner)[0] ?? null));
    const filler = slots.fillerOf(view, owner.receiver);
    if (filler) return this.given(filler.call, slots.runsOf(filler.sets, owner.name), index);
    const component = names.componentFor(view, owner);
    return component ? this.given(owner, yieldsOf(component), index) : (this.yielded(owner, count)[index] ?? ANY);
  }

  /** What a component gives to a block, when it is called as `call` calls it. */
  private given(call: NodeOf<'Call'>, runs: { view: RubyView; call: Run }[], index: number): string {
    const depth = (this.instance?.depth ?? 0) + 1;
    if (depth > DEEPEST_INSTANCE) return ANY;
    const component = this.setting.names.componentFor(this.view, call) as Component;
    const instance = { ...component, passed: this.passedBy(call, component), depth };
    const types = runs.map(({ view, call: run }) => {
      const value = argumentsOf(run).some(isSplat) ? undefined : argumentsOf(run)[index];
      const inner = new RubyTypes(
        view,
        this.setting,
        view === component.view ? instance : { ...instance, passed: new Map() },
      );
      return value ? inner.of(value) : ANY;
    });
    return this.shadow.union(types);
  }

  private passedBy(call: NodeOf<'Call'>, { def }: Component): Map<string, string> {
    const locals = partialUseOf(call, this.view, this.setting.names.survey)?.locals.filter(({ isItem }) => !isItem);
    const given = def
      ? [...argumentsByName(call, def)]
      : (locals ?? []).map(({ name, value }) => [name, value] as const);
    return new Map(given.map(([name, node]) => [name, this.of(node)] as const).filter(([, type]) => type !== ANY));
  }

  /** The types of the parameters of a block that one of Ruby's methods runs. */
  yielded({ name, receiver }: NodeOf<'Call'>, count: number): string[] {
    const { shadow } = this;
    if (!receiver) return [];
    const isChained = is(receiver, 'Call') && !receiver.block && receiver.receiver && YIELD_ITEMS.has(receiver.name);
    if (isChained) {
      const isIndexed = /with_index$/.test(name) || receiver.name === 'each_with_index';
      return isIndexed && count === 2 ? [shadow.of('Item', this.of(receiver.receiver))] : [];
    }
    const list = this.of(receiver);
    const item = shadow.of('Item', list);
    if (YIELD_LISTS.has(name)) return count === 1 ? [shadow.of('Listed', list, shadow.listOf(item))] : [];
    if (name === 'transform_values' || name === 'each_value') return count === 1 ? [shadow.of('ValueOf', list)] : [];
    if (!YIELD_ITEMS.has(name)) return [];
    return count === 1 || name.startsWith('each_with_') ? [item] : [ANY, shadow.of('ValueOf', list)];
  }

  private blockValue(node: NodeOf<'Call'>): string | undefined {
    const { block } = node;
    if (is(block, 'BlockArgument') && is(block.expression, 'Symbol')) {
      const name = block.expression.unescaped.value;
      return this.sent({ receiver: this.yielded(node, 1)[0] ?? ANY, name, args: [], block: undefined });
    }
    if (!is(block, 'Block')) return block ? ANY : undefined;
    return [...descendants(block)].some((inner) => is(inner, 'Next', 'Break')) ? ANY : this.of(block.body);
  }

  /** The result of a call, which may read an attribute or run one of Ruby's methods. */
  private sent(call: Call): string {
    const { receiver, name, args, block } = call;
    if (doubtsIn(this.view.tree.root).has(name)) return ANY;
    const isMethod = isRubyMethod(name) || name.endsWith('?');
    const usual = isMethod ? resultOf(call, this.shadow) : ANY;
    const mayBeAttribute = args.length === 0 && block === undefined && !/^to_|^errors$|\?$|^\W/.test(name);
    return isMethod && !mayBeAttribute ? usual : this.shadow.of('Own', receiver, anyOf(spellingsOf(name)), usual);
  }

  rowOf({ row, outer, attribute = '' }: Builder): string {
    if (!outer) return row ? this.of(row) : ANY;
    return this.shadow.of('ItemOrSelf', this.shadow.of('Own', this.rowOf(outer), anyOf(spellingsOf(attribute)), ANY));
  }

  private index(receiver: string, key: Node): string {
    const { shadow } = this;
    const name = literalText(key);
    if (name === undefined) return is(key, 'Integer') ? shadow.orNil(shadow.of('Item', receiver)) : ANY;
    if (doubtsIn(this.view.tree.root).has(name)) return ANY;
    return shadow.of('Field', shadow.of('Records', receiver), quote(name));
  }

  private call(node: NodeOf<'Call'>): string {
    const { name } = node;
    if (!node.receiver) return this.isData(node) ? this.dataKey(name) : ANY;
    const builder = builderOf(this.view, node.receiver, this.setting.names);
    if (builder) return name === 'object' ? this.rowOf(builder) : ANY;
    const [receiver, args] = [this.of(node.receiver), argumentsOf(node)];
    if (name === '[]' && args[0] && args.length === 1) return this.index(receiver, args[0]);
    const result = this.sent({ receiver, name, args: args.map((one) => this.of(one)), block: this.blockValue(node) });
    return node.isSafeNavigation() ? this.shadow.orNil(result) : result;
  }
}

type Run = NodeOf<'Call'> | NodeOf<'Yield'>;

/** A component that has its block in a variable may also run it in other ways. */
function yieldsOf({ view, def }: Component): { view: RubyView; call: Run }[] {
  const { analysis, root } = view.tree;
  const nodes = def?.parameters?.block ? [] : [...descendants(def ?? root)];
  return nodes.flatMap((call) => (is(call, 'Yield') && defAround(call, analysis) === def ? [{ view, call }] : []));
}
