// One walk over a template that says what each name means. The code generator, the contexts and `eruby check` all
// ask here.

import type { HelperFacts } from '../../../render/special-form.js';
import { childrenOf, is, type Node, type NodeOf, unwrapped } from '../parse/nodes.js';
import { type Binding, bind, LexicalScope, soleWriteOf } from './bindings.js';
import { type Namespace, namespaceOf } from './namespaces.js';
import { type Target, targetOf } from './targets.js';

interface Visit {
  node: Node;
  scope: LexicalScope;
  owner: Namespace | undefined;
}

export class Analysis {
  readonly file: Namespace;
  readonly fileScope: LexicalScope;
  /** Every call, in the order of the source. */
  readonly calls: NodeOf<'Call'>[] = [];
  private readonly parents = new Map<Node, Node>();
  private readonly bindings = new Map<Node, Binding>();
  private readonly scopes = new Map<Node, LexicalScope>();
  private readonly targets = new Map<Node, Target>();

  /** `helpers` are the names of the engine's helpers, as far as they are known. */
  constructor(root: NodeOf<'Program'>, helpers: ReadonlySet<string>) {
    [this.file] = namespaceOf(root) as [Namespace, Node[]];
    this.fileScope = new LexicalScope(root);
    this.scopes.set(root, this.fileScope);
    const methods = new Map<Node, Namespace>();
    const owners: Visit['owner'][] = [];
    // A stack, since a long chain of calls nests deeper than recursion could.
    const stack: Visit[] = [{ node: root, scope: this.fileScope, owner: undefined }];
    for (let visit = stack.pop(); visit; visit = stack.pop()) {
      const inner = this.enter(visit, methods);
      if (is(visit.node, 'Call')) owners[this.calls.push(visit.node) - 1] = visit.owner;
      for (const node of childrenOf(visit.node).reverse()) {
        this.parents.set(node, visit.node);
        stack.push({ node, scope: inner.scope, owner: inner.owner });
      }
    }
    // A def can be called before its line, so targets come last.
    for (const [index, call] of this.calls.entries())
      this.targets.set(call, targetOf(call, { file: this.file, owner: owners[index], helpers }));
  }

  /** Notes what a node declares, and gives the surroundings of the nodes inside it. */
  private enter(visit: Visit, methods: Map<Node, Namespace>): Omit<Visit, 'node'> {
    const { node, scope } = visit;
    const binding = bind(node, scope, this.fileScope);
    if (binding) this.bindings.set(node, binding);
    const opened = is(node, 'Call') ? namespaceOf(node) : undefined;
    if (opened) for (const statement of opened[1]) methods.set(statement, opened[0]);
    if (!is(node, 'Def', 'Block', 'Lambda')) return visit;
    const inner = new LexicalScope(node, is(node, 'Def') ? undefined : scope);
    this.scopes.set(node, inner);
    if (!is(node, 'Def')) return { scope: inner, owner: visit.owner };
    const { defs } = methods.get(node) ?? this.file;
    defs.set(node.name, [...(defs.get(node.name) ?? []), node]);
    return { scope: inner, owner: methods.get(node) };
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The call that has this node as its receiver. */
  callOn(node: Node): NodeOf<'Call'> | undefined {
    const parent = this.parents.get(node);
    return is(parent, 'Call') && parent.receiver === node ? parent : undefined;
  }

  bindingOf(node: Node): Binding | undefined {
    return this.bindings.get(node);
  }

  /** The scope that a def, a block or a lambda opens. */
  scopeOf(node: Node): LexicalScope {
    return this.scopes.get(node) as LexicalScope;
  }

  /** The bindings of the file and its blocks. Each may stand for the data key of its name. */
  get pageBindings(): Binding[] {
    return [...this.scopes.values()]
      .filter(({ home }) => home === this.fileScope)
      .flatMap(({ bindings }) => [...bindings.values()]);
  }

  targetOf(call: NodeOf<'Call'>): Target {
    return this.targets.get(call) as Target;
  }

  /** The file's own defs that a call may mean. */
  defsOf(call: NodeOf<'Call'>): NodeOf<'Def'>[] {
    return (this.targetOf(call).kind === 'def' && this.file.defs.get(call.name)) || [];
  }

  /** The facts of a call of something built in. The app's own functions have none. */
  factsOf(node: Node | null | undefined): HelperFacts {
    const target = node ? this.targets.get(node) : undefined;
    return target && target.kind !== 'def' && target.kind !== 'app' ? target.facts : {};
  }

  /** The expression that a variable stands for if one statement that always runs assigns it, and else the node itself. */
  soleValueOf(given: Node): Node {
    const node = unwrapped(given);
    const binding = is(node, 'LocalVariableRead', 'InstanceVariableRead') && this.bindings.get(node);
    const write = binding && soleWriteOf(binding, node);
    const body = write ? this.parents.get(write) : undefined;
    const alwaysRuns = is(body, 'Statements') && is(this.parents.get(body), 'Program', 'Def', 'Block', 'Begin');
    return write && alwaysRuns ? unwrapped(write.value) : node;
  }
}
