import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { bisect } from '../runtime/core/array.js';
import { LIMITS } from '../runtime/limits.js';
import { builtInHelper } from '../runtime/names.js';
import { descendants, is } from './nodes.js';
import { parseRuby } from './prism.js';
import type { Program } from './program.js';
import { reportSyntaxError } from './syntax-errors.js';

export const TOO_DEEP = `the code nests over ${LIMITS.nesting} levels deep. Move some of it into a partial or a def`;

/** Ruby reads `count -1` as a subtraction only when it knows `count` for a local, and data keys are not known yet. */
function operandNames(program: Program, { value: root, errors }: ParseResult, helpers: ReadonlySet<string>): string[] {
  const nodes = [...descendants(root)];
  const defined = new Set(nodes.flatMap((node) => (is(node, 'Def') ? [node.name] : [])));
  const signs = errors.length > 0 ? '-+/%?<' : '-+';
  const names = nodes.flatMap((node) => {
    if (!is(node, 'Call') || node.receiver || node.openingLoc || !node.arguments_) return [];
    const head = program.textOf({ startOffset: node.arguments_.location.startOffset, length: 2 });

    return signs.includes(head.charAt(0)) && head !== '->' && /^[a-z_]\w*$/.test(node.name) ? [node.name] : [];
  });
  // Where a call without parentheses is not allowed, the same spelling is an error at the operator.
  const before = errors.flatMap(({ location: { startOffset } }) => {
    const around = program.bytes.toString('latin1', Math.max(0, startOffset - 80), startOffset + 1);
    return /(?<![\w.@$:])([a-z_]\w*) +[-+*/%[&]$/.exec(around)?.slice(1) ?? [];
  });
  return [...new Set([...names, ...before])].filter(
    (name) => !defined.has(name) && !helpers.has(name) && !builtInHelper(name),
  );
}

export function parseProgram(program: Program, helpers: ReadonlySet<string>) {
  const first = parseRuby(program.bytes, []);
  if (!first) {
    const byte = bisect(
      program.bytes.length,
      (length) => parseRuby(program.bytes.subarray(0, length), []) === undefined,
    );
    return program.fail((byte ?? 1) - 1, 'SyntaxError', TOO_DEEP);
  }
  const operands = operandNames(program, first, helpers);
  const second = operands.length > 0 ? parseRuby(program.bytes, operands) : undefined;
  const result = second?.errors.length === 0 ? second : first;
  if (result.errors.length > 0) reportSyntaxError(program, result);
  return { root: result.value, comments: result.comments, operands: result === second ? operands : [] };
}
