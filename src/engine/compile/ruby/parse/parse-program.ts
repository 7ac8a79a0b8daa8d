// Parses a template, and finds which of its names must be read as variables.

import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { firstIndexWhere } from '../../../base/binary-search.js';
import { LIMITS } from '../../../base/limits.js';
import { isDefinedHelper } from '../../../render/view-context.js';
import { argumentsOf, descendants, is, type Node, type NodeOf } from './nodes.js';
import { parseRuby } from './prism.js';
import type { Program } from './program.js';
import { reportSyntaxError } from './syntax-errors.js';

export const TOO_DEEP = `the code nests over ${LIMITS.nesting} levels deep. Move some of it into a partial or a def`;

/** The `1` or the `x` of `count -1` and `count -x`. Code can tell as it runs whether those subtract or call. */
export function signedOperandOf(node: NodeOf<'Call'>, program: Program): Node | undefined {
  const [only, extra] = argumentsOf(node);
  if (!only || extra || node.block || node.openingLoc) return undefined;
  const isSigned = /^[-+]\w+(\.\d+)?$/.test(program.textOf(only.location));
  if (isSigned && is(only, 'Integer', 'Float')) return only;
  return (isSigned && is(only, 'Call') && only.receiver) || undefined;
}

/** Ruby reads `count -1` as a subtraction only when it knows `count` for a local, and data keys are not known yet. */
function operandNames(program: Program, { value: root, errors }: ParseResult, helpers: ReadonlySet<string>): string[] {
  const nodes = [...descendants(root)];
  const defined = new Set(nodes.flatMap((node) => (is(node, 'Def') ? [node.name] : [])));
  const signs = errors.length > 0 ? '-+/%?<' : '-+';
  const names = nodes.flatMap((node) => {
    if (!is(node, 'Call') || node.receiver || node.openingLoc || !node.arguments_) return [];
    if (errors.length === 0 && signedOperandOf(node, program)) return [];
    const head = program.textOf({ startOffset: node.arguments_.location.startOffset, length: 2 });

    return signs.includes(head.charAt(0)) && head !== '->' && /^[a-z_]\w*$/.test(node.name) ? [node.name] : [];
  });
  // Where a call without parentheses is not allowed, the same spelling is an error at the operator.
  const before = errors.flatMap(({ location: { startOffset } }) => {
    const isOperator = /^ *[-+*/%[&]/.test(program.bytes.toString('latin1', startOffset, startOffset + 4));
    const head = program.bytes.toString('latin1', Math.max(0, startOffset - 80), startOffset);
    return (isOperator && /(?<![\w.@$:])([a-z_]\w*) *$/.exec(head)?.slice(1)) || [];
  });
  return [...new Set([...names, ...before])].filter(
    (name) => !defined.has(name) && !helpers.has(name) && !isDefinedHelper(name),
  );
}

export function parseProgram(program: Program, helpers: ReadonlySet<string>) {
  const first = parseRuby(program.bytes, []);
  if (!first) {
    const byte = firstIndexWhere(
      program.bytes.length,
      (length) => parseRuby(program.bytes.subarray(0, length), []) === undefined,
    );
    return program.fail((byte ?? 1) - 1, 'SyntaxError', TOO_DEEP);
  }
  let result = first;
  const operands = new Set<string>();
  // One error can hide the next such name, so this may take a few rounds.
  for (let round = 0; round < 5; round++) {
    const known = operands.size;
    for (const name of operandNames(program, result, helpers)) operands.add(name);
    if (operands.size === known) break;
    result = parseRuby(program.bytes, [...operands]) ?? first;
  }
  if (result.errors.length === 0) return { root: result.value, comments: result.comments, operands: [...operands] };
  if (first.errors.length > 0) reportSyntaxError(program, first);
  return { root: first.value, comments: first.comments, operands: [] };
}

/** A `.rb` file is read just as Ruby reads it, since none of its names can be data. */
export function parseCode(program: Program): NodeOf<'Program'> {
  const { value, errors } = parseRuby(program.bytes, []) ?? program.fail(0, 'SyntaxError', TOO_DEEP);
  const [error] = errors;
  return error
    ? program.fail(error.location.startOffset, 'SyntaxError', error.message.replace(', ignoring it', ''))
    : value;
}
