// Sends `x.toFixed(2)` to the runtime's quicker version.

import type { AnyNode } from 'acorn';
import { MOST_FIXED_DIGITS } from '../../link/ejs/to-fixed.js';
import { type ModuleWriter, quote } from '../module-writer.js';
import type { Edits } from './edits.js';
import type { Script } from './script.js';

/** Whether a `?.` further left can skip the call. */
function isSkippable(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || isSkippable(node.object);
  return node.type === 'CallExpression' && (node.optional || isSkippable(node.callee));
}

export function rewriteToFixed(call: AnyNode, script: Script, module: ModuleWriter, edits: Edits): void {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression' || !script.isOwn(call.start)) return;
  const { object, property } = call.callee;
  const ending = { start: property.start - 1, end: call.end };
  const digits = Number(/^\.toFixed\((\d)\)$/.exec(script.text.slice(ending.start, ending.end))?.[1]);
  if (!(digits <= MOST_FIXED_DIGITS) || object.type === 'Super' || isSkippable(call)) return;
  const receiver = script.text.slice(object.start, object.end);
  edits.wrap(call, ` ${module.api('ejsToFixed')}(`);
  edits.replace(ending, `, ${digits}, ${quote(/^[\w$.[\]]+$/.test(receiver) ? receiver : '(intermediate value)')})`);
}
