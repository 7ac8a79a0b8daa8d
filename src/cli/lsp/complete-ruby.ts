// What may stand at the cursor in a Ruby view.

import { partialUseOf } from '../../check/partial-calls.js';
import { SlotUses, slotNamesIn } from '../../check/slot-uses.js';
import { isRubyView, type RubyView } from '../../check/surveyed-view.js';
import { ancestorsOf, defAround, namedParametersOf } from '../../check/syntax.js';
import { builderOf, isFieldHelper, itemReadersOf } from '../../check/types/forms.js';
import { methodsOf, snakeCase } from '../../check/types/ruby-methods.js';
import { RubyTypes } from '../../check/types/ruby-types.js';
import { ANY } from '../../check/types/shadow.js';
import { builtInNames } from '../../check/unknown-names.js';
import type { LexicalScope } from '../../engine/compile/ruby/analyse/bindings.js';
import { argumentsOf, is, knownPairs, type Node, type NodeOf } from '../../engine/compile/ruby/parse/nodes.js';
import { ownMethods } from '../../engine/values/method-lookup.js';
import { CURSOR } from './half-typed.js';
import { membersOf, type OpenView } from './open-view.js';
import { functionsFor, type Groups, methodsAmong, suggested } from './suggestions.js';

/** Else `e` would offer only names, and accepting one of those would take the place of `end`. */
const KEYWORDS = ['if', 'elsif', 'else', 'unless', 'case', 'when', 'do', 'end', 'def', 'yield', 'nil', 'true', 'false'];

export class RubyCompletion {
  private readonly slots: SlotUses;

  constructor(
    private readonly open: OpenView,
    private readonly view: RubyView,
  ) {
    this.slots = new SlotUses(open.names);
  }

  async at(node: Node): Promise<Groups> {
    if (is(node, 'Call') && node.receiver) return this.afterDot(node.receiver);
    if (is(node, 'InstanceVariableRead')) return this.instanceVariables();
    const parent = this.view.tree.analysis.parentOf(node);
    const isKey = is(parent, 'Assoc') && parent.key === node;
    if (is(node, 'Symbol') && !isKey) return this.symbol(node);
    return [await this.keywords(isKey ? parent : node), ...(isKey ? [] : await this.names(node))];
  }

  private members(find: (types: RubyTypes) => string, view = this.view) {
    return membersOf(this.open, view, (setting) => find(new RubyTypes(view, setting)));
  }

  /** Both `createdAt` and `created_at` read that key. */
  private async attributesAndMethods(find: (types: RubyTypes) => string): Promise<Groups> {
    const { keys, classes } = await this.members(find);
    const methods = classes.flatMap((name) => methodsOf(name));
    return [suggested('attribute', keys), suggested('attribute', keys.map(snakeCase)), methodsAmong(methods)];
  }

  private async afterDot(receiver: Node): Promise<Groups> {
    const { view, slots } = this;
    const filler = slots.fillerOf(view, receiver);
    if (filler) return [suggested('slot', slotNamesIn(filler.sets) ?? [])];
    const own = slots.setOf(view, receiver)?.names;
    if (own)
      return [suggested('slot', [...own, 'body']), suggested('method', [...own.map((name) => `${name}?`), 'all'])];
    if (slots.fillingOf(view, receiver)) return [methodsAmong(['args', 'call', 'options'])];
    if (builderOf(view, receiver, this.open.names)) return [methodsAmong(ownMethods('ActionView::FormBuilder').keys())];
    if (is(receiver, 'ConstantRead')) return [methodsAmong(ownMethods(`${receiver.name}.`).keys())];
    if (is(receiver, 'String', 'InterpolatedString')) return [methodsAmong(methodsOf('String'))];
    return this.attributesAndMethods((types) => types.of(receiver));
  }

  /** The call that has a node among its arguments, its keywords or as its `&`. */
  private callAround(node: Node): NodeOf<'Call'> | undefined {
    const owner = [...ancestorsOf(node, this.view.tree.analysis)].find(
      (outer) => !is(outer, 'Arguments', 'KeywordHash', 'BlockArgument'),
    );
    return is(owner, 'Call') && owner.receiver !== node ? owner : undefined;
  }

  private async symbol(node: Node): Promise<Groups> {
    const { view, open } = this;
    const call = this.callAround(node);
    if (!call) return [];
    if (is(call.block, 'BlockArgument') && call.block.expression === node)
      return this.attributesAndMethods((types) => types.yielded(call, 1)[0] ?? ANY);
    const { list, readers } = itemReadersOf(call) ?? {};
    if (list && readers?.includes(node))
      return this.attributesAndMethods((types) => types.setting.shadow.of('Item', types.of(list)));
    if (argumentsOf(call)[0] !== node) return [];
    if (call.name === 'all') return [suggested('slot', this.slots.setOf(view, call.receiver)?.names ?? [])];
    const builder = isFieldHelper(call.name) ? builderOf(view, call.receiver, open.names) : undefined;
    if (!builder && call.name !== '[]') return [];
    const { keys } = await this.members((types) => (builder ? types.rowOf(builder) : types.of(call.receiver)));
    return [suggested('attribute', keys)];
  }

  /** Those of the definition or the partial that is being called, and that the call has not given yet. */
  private async keywords(node: Node) {
    const { view, open } = this;
    const call = this.callAround(node);
    const def = call && open.names.definitionFor(view, call)?.defs.at(-1);
    const partial = call && partialUseOf(call, view, open.names.survey)?.target;
    const ofPartial = partial && isRubyView(partial) ? await this.dataKeys(partial) : [];
    const all = def ? namedParametersOf(def).flatMap(({ name, isKeyword }) => (isKeyword ? name : [])) : ofPartial;
    const given = knownPairs(call && argumentsOf(call).at(-1)).map(([key]) => key);
    return suggested(
      'slot',
      all.filter((name) => !given.includes(name)).map((name) => `${name}:`),
    );
  }

  private async dataKeys(view: RubyView): Promise<string[]> {
    return [...(view.tree.strictLocals?.names ?? []), ...(await this.members(({ data }) => data, view)).keys];
  }

  private async instanceVariables(): Promise<Groups> {
    const { bindings } = this.view.tree.analysis.fileScope;
    const used = [...bindings.values()].filter(({ kind, name }) => kind === 'instance' && !name.includes(CURSOR));
    const declared = (await this.dataKeys(this.view)).map((key) => `@${key}`);
    return [suggested('variable', [...declared, ...used.map(({ name }) => name)])];
  }

  private async names(node: Node): Promise<Groups> {
    const { view, open } = this;
    const { analysis } = view.tree;
    const opener = [...ancestorsOf(node, analysis)].find((outer) => is(outer, 'Block', 'Lambda', 'Def', 'Program'));
    const locals: string[] = [];
    for (let scope: LexicalScope | undefined = analysis.scopeOf(opener as Node); scope; scope = scope.outer)
      locals.push(...[...scope.bindings.values()].filter(({ kind }) => kind === 'local').map(({ name }) => name));
    const data = defAround(node, analysis) ? [] : await this.dataKeys(view);
    return [
      suggested(
        'variable',
        [...locals, ...data].filter((name) => name !== CURSOR && name !== '_'),
      ),
      ...functionsFor(view, open.names),
      suggested('keyword', KEYWORDS),
      suggested(
        'function',
        builtInNames()
          .filter((name) => /^[a-z]/.test(name))
          .sort(),
      ),
    ];
  }
}
