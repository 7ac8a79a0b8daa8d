// One walk over a template that says what each name means. The code generator, the contexts and `eruby check` all
// ask here.

import type { Audience } from '../../../link/app/program.js';
import type { HelperFacts } from '../../../render/special-form.js';
import { childrenOf, is, type Node, type NodeOf, unwrapped } from '../parse/nodes.js';
import { type Binding, bind, LexicalScope, soleWriteOf } from './bindings.js';
import { constantName, fullName, type Namespace, namespaceOf } from './namespaces.js';
import { type Target, targetOf } from './targets.js';

interface Visit {
  node: Node;
  scope: LexicalScope;
  /** Set if `self` is an object or a class, and not the view. */
  owner: Namespace | undefined;
  /** The namespace that a def here would belong to, if that is not the file. */
  space: Namespace | undefined;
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

  /** The defs that a module has for its includers, each of which may be a view or an object. */
  readonly moduleMethods = new Set<NodeOf<'Def'>>();

  /** `helpers` are the names of the engine's helpers, as far as they are known. `audience` is for a `.rb` file. */
  constructor(
    root: NodeOf<'Program'>,
    helpers: ReadonlySet<string>,
    readonly audience?: Audience,
  ) {
    this.file = namespaceOf(root, undefined) as Namespace;
    this.fileScope = new LexicalScope(root);
    this.scopes.set(root, this.fileScope);
    const owners: Visit['owner'][] = [];
    const top = audience && this.file;
    // A stack, since a long chain of calls nests deeper than recursion could.
    const stack: Visit[] = [{ node: root, scope: this.fileScope, owner: top, space: top }];
    for (let visit = stack.pop(); visit; visit = stack.pop()) {
      const { scope, owner, space } = this.enter(visit);
      if (is(visit.node, 'Call')) owners[this.calls.push(visit.node) - 1] = visit.owner;
      for (const node of childrenOf(visit.node).reverse()) {
        this.parents.set(node, visit.node);
        stack.push({ node, scope, owner, space });
      }
    }
    const known = audience ? new Set([...helpers, ...Array.from(this.moduleMethods, ({ name }) => name)]) : helpers;
    // A def can be called before its line, so targets come last.
    for (const [index, call] of this.calls.entries())
      this.targets.set(
        call,
        targetOf(call, { file: this.file, owner: owners[index], helpers: known, isCode: !!audience }),
      );
  }

  /** Notes what a node declares, and gives the surroundings of the nodes inside it. */
  private enter(visit: Visit): Omit<Visit, 'node'> {
    const { node, scope, space } = visit;
    const binding = bind(node, scope, this.fileScope);
    if (binding) this.bindings.set(node, binding);
    if (!is(node, 'Def', 'Block', 'Lambda', 'Module', 'Class', 'SingletonClass')) return visit;
    const inner = new LexicalScope(node, is(node, 'Block', 'Lambda') ? scope : undefined);
    this.scopes.set(node, inner);
    const opened = namespaceOf(node, this.parents.get(node));
    if (!is(node, 'Def')) return { scope: inner, owner: opened ?? visit.owner, space: opened ?? space };
    const isForIncluders = !node.receiver && (space?.kind === 'module' || space?.kind === 'file');
    const { defs } = space ?? this.file;
    if (isForIncluders) this.moduleMethods.add(node);
    if (!this.audience || (space && space !== this.file)) defs.set(node.name, [...(defs.get(node.name) ?? []), node]);
    return { scope: inner, owner: isForIncluders && this.audience === 'views' ? undefined : space, space: undefined };
  }

  /** The full names of the classes and modules around a node, from the innermost. */
  nestingOf(node: Node): string[] {
    const written: string[] = [];
    for (let [inner, outer] = [node, this.parents.get(node)]; outer; [inner, outer] = [outer, this.parents.get(outer)])
      if (is(outer, 'Module', 'Class') && inner === outer.body) written.unshift(constantName(outer.constantPath) ?? '');
    const names: string[] = [];
    for (const name of written) names.unshift(fullName(names[0], name));
    return names;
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
    const isVariable = is(node, 'LocalVariableRead') || (is(node, 'InstanceVariableRead') && !this.audience);
    const binding = isVariable && this.bindings.get(node);
    const write = binding && soleWriteOf(binding, node);
    const body = write ? this.parents.get(write) : undefined;
    const alwaysRuns = is(body, 'Statements') && is(this.parents.get(body), 'Program', 'Def', 'Block', 'Begin');
    return write && alwaysRuns ? unwrapped(write.value) : node;
  }
}
