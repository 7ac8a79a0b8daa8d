// Finds which names of a script are free, which is what EJS leaves to `with`.
import type { AnyNode, Identifier, Program } from 'acorn';

export class JsScope {
  readonly names = new Set<string>();
  readonly functionScope: JsScope;

  constructor(
    readonly parent?: JsScope,
    isFunction = false,
  ) {
    this.functionScope = isFunction || !parent ? this : parent.functionScope;
  }

  declares(name: string): boolean {
    return this.names.has(name) || (this.parent?.declares(name) ?? false);
  }
}

/** A node with where it stands. */
export interface Visit {
  node: AnyNode;
  key: string;
  parent?: Visit;
  scope: JsScope;
  /** Set in a pattern: the scope that it declares into, or `assign`. */
  binds?: JsScope | 'assign';
}

export interface Analysis {
  visits: Visit[];
  /** Every identifier that is a variable, declared or used. */
  variables: (Visit & { node: Identifier })[];
  /** The `var`s outside any function. */
  vars: Set<string>;
  top: JsScope;
}

const isFunction = ({ type }: AnyNode): boolean => /Function(Expression|Declaration)$/.test(type);

/** A function declared in a block is also a `var` of the function around it, as in all sloppy code. */
export const isBlockFunction = ({ node, parent }: Visit): boolean =>
  node.type === 'FunctionDeclaration' &&
  parent?.node.type === 'BlockStatement' &&
  !(parent.parent && isFunction(parent.parent.node));

function isVariable({ key, parent }: Visit): boolean {
  const owner = parent?.node as AnyNode & { computed?: boolean };
  return (
    key !== 'label' && owner.type !== 'MetaProperty' && !((key === 'property' || key === 'key') && !owner.computed)
  );
}

/** What the child under a key of a node binds. */
function bindingOf(visit: Visit, key: string, inner: JsScope): Visit['binds'] {
  const { node, scope, parent } = visit;
  if (node.type === 'VariableDeclarator' && key === 'id')
    return (parent?.node as { kind?: string } | undefined)?.kind === 'var' ? scope.functionScope : scope;
  if (key === 'id' && isBlockFunction(visit)) return scope.functionScope;
  if (key === 'id') return node.type.endsWith('Declaration') ? scope : inner;
  if (key === 'params' || key === 'param') return inner;
  if (key === 'left' && /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type)) return 'assign';
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return 'assign';
  return /Pattern$|^RestElement$|^Property$/.test(node.type) && key !== 'right' && key !== 'key'
    ? visit.binds
    : undefined;
}

export function analyse(program: Program): Analysis {
  const outermost = new JsScope();
  const top = new JsScope(outermost);
  const analysis: Analysis = { visits: [], variables: [], vars: outermost.names, top };
  const stack: Visit[] = [{ node: program, key: '', scope: top }];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node, scope, binds } = visit;
    analysis.visits.push(visit);
    if (node.type === 'Identifier' && isVariable(visit)) {
      if (binds instanceof JsScope) binds.names.add(node.name);
      analysis.variables.push({ ...visit, node });
    }
    const opensScope =
      isFunction(node) ||
      /^(Block|For|ForIn|ForOf|Switch)Statement$|^CatchClause$|^Class(Expression|Declaration)$/.test(node.type);
    const inner = opensScope ? new JsScope(scope, isFunction(node)) : scope;
    if (isFunction(node) && node.type !== 'ArrowFunctionExpression') inner.names.add('arguments');
    for (const [key, value] of Object.entries(node).reverse()) {
      for (const child of [value].flat().reverse() as (AnyNode | null)[]) {
        if (typeof child?.type === 'string')
          stack.push({ node: child, key, parent: visit, scope: inner, binds: bindingOf(visit, key, inner) });
      }
    }
  }
  return analysis;
}
