// `if`, `unless`, `case`/`when`, `&&` and `||`.

import type { Compilation, Handlers } from '../compilation.js';
import { arrayOf, NIL, type Operand, type Use } from '../operand.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';
import { listItems } from './literals.js';
import { symbolTypeTest } from './symbols.js';

/** A chain of tests, of which the first that holds runs its body. It is flat, however long it is. */
export function firstThatHolds(
  arms: (() => [test: string, body: Node | null])[],
  otherwise: () => void,
  c: Compilation,
  use: Use,
  result: Operand,
): void {
  const label = `done${c.id()}`;
  c.labelled({ label }, () => {
    for (const arm of arms) {
      const live = c.frame.liveTemps;
      const [test, body] = arm();
      c.when(test, () => {
        c.branch(body, use, result);
        c.jump(`break ${label}`);
      });
      c.frame.liveTemps = live;
    }
    otherwise();
  });
}

function twoWay(test: string, yes: Node | null, no: Node | null, c: Compilation, use: Use): Operand {
  const result = c.result(use);
  c.when(
    test,
    () => c.branch(yes, use, result),
    () => c.branch(no, use, result),
  );
  return result;
}

function conditional(node: NodeOf<'If'>, c: Compilation, use: Use): Operand {
  if (!is(node.subsequent, 'If')) return twoWay(c.test(node.predicate), node.statements, node.subsequent, c, use);
  const result = c.result(use);
  const arms = [];
  let rest: Node | null = node;
  for (; is(rest, 'If'); rest = rest.subsequent) arms.push(rest);
  const last = rest;
  firstThatHolds(
    arms.map((arm) => () => [c.test(arm.predicate), arm.statements]),
    () => c.branch(last, use, result),
    c,
    use,
    result,
  );
  return result;
}

function logical(node: NodeOf<'And'> | NodeOf<'Or'>, c: Compilation, use: Use): Operand {
  const left = c.value(node.left);
  const result = c.store(left.code);
  let right = NIL;
  c.when((is(node, 'Or') ? '!' : '') + c.truth(left, node.left), () => {
    right = c.compile(node.right, use === 'effect' ? use : 'value');
    c.step(`${result.code} = ${right.code};`);
  });
  return { ...result, type: left.type === 'test' && right.type === 'test' ? 'test' : undefined };
}

function matchTest({ code, type }: Operand, subject: Operand, c: Compilation): string {
  const slowly = `${c.module.api('matches')}(${code}, ${subject.code})`;
  const isSimple = type === 'string' || type === 'number';
  return isSimple ? `typeof ${subject.code} === "${type}" ? ${subject.code} === ${code} : ${slowly}` : slowly;
}

function whenTest(conditions: Node[], predicate: Node | null, subject: Operand | undefined, c: Compilation): string {
  const found = c.store('false');
  for (const condition of conditions) {
    c.when(`!${found.code}`, () => {
      const isList = is(condition, 'Splat');
      const value = isList ? c.store(arrayOf(listItems([condition], c))) : c.value(condition);
      const test = (item: Operand) =>
        symbolTypeTest(condition, predicate, c) ?? (subject ? matchTest(item, subject, c) : c.truth(item, condition));
      c.at(condition);
      c.step(`${found.code} = ${isList ? `${value.code}.some((item) => ${test({ code: 'item' })})` : test(value)};`);
    });
  }
  return found.code;
}

export const conditionalHandlers: Handlers = {
  If: conditional,
  Unless: (node, c, use) => twoWay(c.test(node.predicate), node.elseClause, node.statements, c, use),
  And: logical,
  Or: logical,
  Case: (node, c, use) => {
    const subject = node.predicate ? c.held(c.value(node.predicate)) : undefined;
    const result = c.result(use);
    const arms = (node.conditions as NodeOf<'When'>[]).map((arm) => (): [string, Node | null] => [
      whenTest(arm.conditions, node.predicate, subject, c),
      arm.statements,
    ]);
    firstThatHolds(arms, () => c.branch(node.elseClause, use, result), c, use, result);
    return result;
  },
};
