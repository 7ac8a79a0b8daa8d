// `next`, `break`, `return`, `retry`, and the `rescue` and `ensure` that they pass.

import type { Compilation, Handlers } from '../compilation.js';
import type { Frame } from '../frame.js';
import { arrayOf, isOutput, isSpread, NIL, type Operand, type Use } from '../operand.js';
import { argumentsOf, is, type Node, type NodeOf } from '../parse/nodes.js';
import { assignTo } from './assignment.js';
import { listItems } from './literals.js';

function jumpValue(node: { arguments_: NodeOf<'Arguments'> | null }, c: Compilation): Operand {
  const values = listItems(argumentsOf(node), c);
  return values.length > 1 || values.some(isSpread) ? c.store(arrayOf(values)) : (values[0] ?? NIL);
}

const isClosure = (frame: Frame) => frame.kind === 'block' || frame.kind === 'lambda';

function breakOut(node: NodeOf<'Break'>, c: Compilation): Operand {
  const { code } = jumpValue(node, c);
  const { frame } = c;
  const loop = frame.loops.at(-1);
  if (loop?.result) c.step(`${loop.result} = ${code};`);
  if (loop) return c.jump(`break ${loop.label}`);
  if (!isClosure(frame)) c.fail(node, 'SyntaxError', '`break` is only valid in a loop or a block');
  if (frame.kind === 'lambda' || frame.isGenerator) return c.jump(`return ${code}`);
  frame.isJumpedTo = true;
  return c.jump(`throw ${frame.breakTag}.with(${code})`);
}

function returnFrom(node: NodeOf<'Return'>, c: Compilation): Operand {
  const value = jumpValue(node, c);
  let home = c.frame;
  while (home.kind === 'block') home = home.parent as Frame;
  if (home !== c.frame) {
    home.isJumpedTo = true;
    return c.jump(`throw return${home.id}.with(${node.arguments_ ? `${value.code} ?? null` : 'undefined'})`);
  }
  const endsText = home.kind === 'template' || (home.kind === 'def' && home.holdsText && !node.arguments_);
  home.endsEarly ||= endsText;
  return c.jump(endsText ? `break body${home.id}` : `return ${value.code}`);
}

interface Clause {
  exceptions: Node[];
  reference: Node | null;
  statements: Node | null;
}

/** A tag's value is written after the `rescue` and `ensure` around it, so that they neither see nor follow the write. */
const writtenAfter = (use: Use): Use => (isOutput(use) ? 'value' : use);

/** The `await` whose block is this `rescue`'s, and whose rejection it therefore takes. */
function awaitOf(clause: Clause | undefined, { analysis }: Compilation): Node | undefined {
  const begin = analysis.parentOf(clause as Node);
  const block = begin && analysis.parentOf(begin);
  const call = is(block, 'Block') ? analysis.parentOf(block) : undefined;
  return analysis.factsOf(call).intrinsic === 'await' ? call : undefined;
}

function rescuing(body: Node | null, clauses: Clause[], otherwise: Node | null, c: Compilation, use: Use): Operand {
  const awaited = awaitOf(clauses[0], c);
  const result = c.result(use);
  const label = `retry${c.id()}`;
  const error = `error${c.id()}`;
  c.frame.catches = true;
  const tryClauses = () => {
    c.frame.retries.push(label);
    for (const { exceptions, reference, statements } of clauses) {
      const handled =
        exceptions.length > 0
          ? arrayOf(listItems(exceptions, c))
          : c.module.once(`[${c.module.api('classNamed')}("StandardError")]`, 'standard errors');
      c.when(`${c.module.api('rescues')}(${error}, ${handled})`, () => {
        if (reference) assignTo(reference, { code: error }, c);
        c.branch(statements, use, result);
        c.jump(`break ${label}`);
      });
    }
    c.frame.retries.pop();
    c.jump(`throw ${error}`);
  };
  const rescue = () => {
    c.step(`const ${error} = $template.trace(thrown, at, "");`);
    const outer = c.store('c.rescued');
    c.step(`c.rescued = ${error};`);
    c.attempt(tryClauses, { ensure: () => c.step(`c.rescued = ${outer.code};`) });
  };
  c.labelled({ label, loop: {} }, () => {
    const attempted = () => {
      if (awaited) {
        c.at(awaited);
        c.step('c.late?.throwRejection();');
      }
      c.branch(body, otherwise ? 'effect' : use, otherwise ? NIL : result);
    };
    c.attempt(attempted, { name: 'thrown', rescue });
    if (otherwise) c.branch(otherwise, use, result);
    c.jump('break');
  });
  return result;
}

function begin(node: NodeOf<'Begin'>, c: Compilation, use: Use): Operand {
  const clauses: Clause[] = [];
  for (let clause = node.rescueClause; clause; clause = clause.subsequent) clauses.push(clause);
  const main = () =>
    clauses.length > 0
      ? rescuing(node.statements, clauses, node.elseClause, c, use)
      : c.nested(node, () => c.compile(node.statements, use));
  if (!node.ensureClause) return main();
  const result = c.result(use);
  const outer = c.store('c.rescued');
  c.frame.catches = true;
  const { statements } = node.ensureClause;
  const body = () => {
    const value = main();
    if (result !== NIL) c.step(`${result.code} = ${value.code};`);
  };
  c.attempt(body, {
    name: 'thrown',
    rescue: () => {
      c.step('const error = $template.trace(thrown, at, "");');
      c.step(`if (!(error instanceof ${c.module.api('Jump')})) c.rescued = error;`);
      c.jump('throw error');
    },
    ensure: () =>
      c.attempt(() => c.branch(statements, 'effect', NIL), { ensure: () => c.step(`c.rescued = ${outer.code};`) }),
  });
  return result;
}

export const jumpHandlers: Handlers = {
  Break: breakOut,
  Return: returnFrom,
  Next: (node, c) => {
    const { code } = jumpValue(node, c);
    const loop = c.frame.loops.at(-1);
    if (!loop && !isClosure(c.frame)) c.fail(node, 'SyntaxError', '`next` is only valid in a loop or a block');
    return c.jump(loop ? `continue ${loop.label}` : `return ${code}`);
  },
  Retry: (node, c) =>
    c.jump(
      `continue ${c.frame.retries.at(-1) ?? c.fail(node, 'SyntaxError', '`retry` is only valid directly in a rescue clause')}`,
    ),
  Begin: (node, c, use) => begin(node, c, node.rescueClause || node.ensureClause ? writtenAfter(use) : use),
  RescueModifier: (node, c, use) =>
    rescuing(
      node.expression,
      [{ exceptions: [], reference: null, statements: node.rescueExpression }],
      null,
      c,
      writtenAfter(use),
    ),
};
