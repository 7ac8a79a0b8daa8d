// `case`/`in`, `=>` and `in`. A pattern is a run of checks, and each one that fails breaks out of a labelled block.

import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { NIL, type Operand } from '../operand.js';
import { is, literalText, type Node, type NodeOf, unwrapped } from '../parse/nodes.js';
import { assignTo } from './assignment.js';
import { firstThatHolds } from './conditionals.js';
import { symbolTypeTest } from './symbols.js';

/** A value that is matched, with the expression that gave it. */
type Subject = Operand & { source?: Node };

const subjectOf = (source: Node, c: Compilation): Subject => ({ ...c.held(c.value(source)), source });

class PatternMatch {
  private readonly label: string;

  constructor(private readonly c: Compilation) {
    this.label = `pattern${c.id()}`;
  }

  /** The code of the test of whether the steps all held. */
  static test(c: Compilation, steps: (match: PatternMatch) => void): string {
    const match = new PatternMatch(c);
    const { code } = c.store('false');
    c.labelled({ label: match.label }, () => {
      steps(match);
      c.step(`${code} = true;`);
    });
    return code;
  }

  private require(test: string): void {
    this.c.when(`!(${test})`, () => this.c.jump(`break ${this.label}`));
  }

  match(node: Node, value: Subject): void {
    const { c } = this;
    if (is(node, 'LocalVariableTarget')) assignTo(node, value, c);
    else if (is(node, 'Implicit')) this.match(node.value, value);
    else if (is(node, 'Parentheses') && node.body)
      this.match(unwrapped(node) === node ? node.body : unwrapped(node), value);
    else if (is(node, 'ArrayPattern')) this.array(node, value);
    else if (is(node, 'FindPattern')) this.find(node, value);
    else if (is(node, 'HashPattern')) this.hash(node, value);
    else if (is(node, 'CapturePattern')) for (const part of [node.value, node.target]) this.match(part, value);
    else if (is(node, 'AlternationPattern')) this.either(node, value);
    else if (is(node, 'If', 'Unless')) {
      this.match(node.statements?.body[0] as Node, value);
      this.require((is(node, 'If') ? '' : '!') + c.test(node.predicate));
    } else
      this.require(
        symbolTypeTest(node, value.source, c) ??
          c.call(node, 'matches', [c.value(unpinned(node)).code, value.code]).code,
      );
  }

  private either({ left, right }: NodeOf<'AlternationPattern'>, value: Operand): void {
    this.c.when(`!${PatternMatch.test(this.c, (first) => first.match(left, value))}`, () => this.match(right, value));
  }

  private parts(
    node: Node & { constant: Node | null },
    value: Operand,
    how: 'deconstruct' | 'deconstructKeys',
  ): string {
    if (node.constant) this.match(node.constant, value);
    const { code } = this.c.call(node, how, [value.code]);
    this.require(`${code} !== null`);
    return code;
  }

  private each(nodes: Node[], list: string, from: string): void {
    for (const [index, node] of nodes.entries()) this.match(node, this.c.store(`${list}[${from} + ${index}]`));
  }

  private rest(node: Node | null, code: string): void {
    if (is(node, 'Splat') && node.expression) this.match(node.expression, this.c.store(code));
  }

  private array(node: NodeOf<'ArrayPattern'>, value: Operand): void {
    const { requireds, rest, posts } = node;
    const list = this.parts(node, value, 'deconstruct');
    this.require(`${list}.length ${rest ? '>=' : '==='} ${requireds.length + posts.length}`);
    this.each(requireds, list, '0');
    this.rest(rest, `${list}.slice(${requireds.length}, ${list}.length - ${posts.length})`);
    this.each(posts, list, `${list}.length - ${posts.length}`);
  }

  private find(node: NodeOf<'FindPattern'>, value: Operand): void {
    const { c } = this;
    const list = this.parts(node, value, 'deconstruct');
    const { code: start } = c.store('0');
    c.labelled({ loop: { next: `${start}++` } }, () => {
      this.require(`${start} + ${node.requireds.length} <= ${list}.length`);
      const isFound = PatternMatch.test(c, (here) => here.each(node.requireds, list, start));
      c.when(isFound, () => c.jump('break'));
    });
    this.rest(node.left, `${list}.slice(0, ${start})`);
    this.rest(node.right, `${list}.slice(${start} + ${node.requireds.length})`);
  }

  private hash(node: NodeOf<'HashPattern'>, value: Operand): void {
    const { c } = this;
    const table = this.parts(node, value, 'deconstructKeys');
    const keys = keysOfPattern(node);
    for (const [index, element] of (node.elements as NodeOf<'Assoc'>[]).entries()) {
      const found = c.call(element, 'lookup', [table, quote(keys[index] as string)]);
      this.require(`${found.code} !== undefined`);
      this.match(element.value, found);
    }
    if (is(node.rest, 'AssocSplat') && node.rest.value)
      this.match(node.rest.value, c.call(node, 'otherKeywords', [table, quote(keys)]));
    else if (node.rest ? is(node.rest, 'NoKeywordsParameter') : keys.length === 0)
      this.require(`${c.module.api('sizeOf')}(${table}) === ${keys.length}`);
  }
}

function unpinned(node: Node): Node {
  if (is(node, 'PinnedVariable')) return node.variable;
  return is(node, 'PinnedExpression') ? node.expression : node;
}

const keysOfPattern = (node: Node | undefined) =>
  is(node, 'HashPattern') ? (node.elements as NodeOf<'Assoc'>[]).map(({ key }) => literalText(key) ?? '') : [];

const fits = (pattern: Node, value: Operand, c: Compilation) =>
  PatternMatch.test(c, (match) => match.match(pattern, value));

export const patternHandlers: Handlers = {
  MatchPredicate: (node, c) => ({ code: fits(node.pattern, subjectOf(node.value, c), c), type: 'test' }),
  MatchRequired: (node, c) => {
    const value = subjectOf(node.value, c);
    c.when(`!${fits(node.pattern, value, c)}`, () =>
      c.call(node, 'noPattern', [value.code, quote(keysOfPattern(node.pattern))]),
    );
    return NIL;
  },
  CaseMatch: (node, c, use) => {
    const value = subjectOf(node.predicate as Node, c);
    const result = c.result(use);
    const arms = node.conditions as NodeOf<'In'>[];
    const wanted = quote(keysOfPattern(arms.length === 1 ? arms[0]?.pattern : undefined));
    const otherwise = () =>
      node.elseClause ? c.branch(node.elseClause, use, result) : c.call(node, 'noPattern', [value.code, wanted]);
    firstThatHolds(
      arms.map((arm) => () => [fits(arm.pattern, value, c), arm.statements]),
      otherwise,
      c,
      use,
      result,
    );
    return result;
  },
};
