// The variables of a template. Each use of a name belongs to one binding, found by Ruby's scopes.

import { endOf, is, isBareName, kindOf, type Node } from '../parse/nodes.js';

export interface Binding {
  readonly name: string;
  /** A `bare` name is no variable of the template: it is a local that was passed in, a key of the data, or a call. */
  readonly kind: 'local' | 'instance' | 'bare';
  readonly scope: LexicalScope;
  readonly reads: Node[];
  readonly writes: Node[];
  isParameter: boolean;
}

/** The file, a def, a block or a lambda. */
export class LexicalScope {
  readonly bindings = new Map<string, Binding>();
  /** The def or the file that it is in. */
  readonly home: LexicalScope;

  /** A def sees no variables around it, so it has no `outer`. */
  constructor(
    readonly node: Node,
    readonly outer?: LexicalScope,
  ) {
    this.home = outer?.home ?? this;
  }

  binding(name: string, kind: Binding['kind'] = 'local'): Binding {
    const key = kind === 'bare' ? `${name}()` : name;
    const known = this.bindings.get(key) ?? { name, kind, scope: this, reads: [], writes: [], isParameter: false };
    this.bindings.set(key, known);
    return known;
  }

  /** Prism says how many scopes out each variable was declared. */
  out(depth: number): LexicalScope {
    return depth > 0 && this.outer ? this.outer.out(depth - 1) : this;
  }
}

/** Notes a node that reads, writes or declares a variable, and gives its binding. */
export function bind(node: Node, scope: LexicalScope, file: LexicalScope): Binding | undefined {
  const kind = kindOf(node);
  const { name, depth } = node as Node & { name: string | null; depth: number };
  let binding: Binding;
  if (kind === 'ItLocalVariableRead') binding = scope.binding('_1');
  else if (!name) return undefined;
  else if (kind.startsWith('LocalVariable')) binding = scope.out(depth).binding(name);
  else if (kind.startsWith('InstanceVariable')) binding = file.binding(name, 'instance');
  else if (is(node, 'Call') && isBareName(node)) binding = scope.home.binding(name, 'bare');
  else return kind.endsWith('Parameter') ? Object.assign(scope.binding(name), { isParameter: true }) : undefined;
  (kind.endsWith('Read') || kind === 'Call' ? binding.reads : binding.writes).push(node);
  return binding;
}

/** The one plain assignment of a variable, if it has no other and that one comes before this read. */
export function soleWriteOf({ writes: [write, other], isParameter }: Binding, read: Node) {
  const isSole = !other && !isParameter && is(write, 'LocalVariableWrite', 'InstanceVariableWrite');
  return isSole && endOf(write) <= read.location.startOffset ? write : undefined;
}
