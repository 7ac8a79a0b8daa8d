// The JavaScript function around a template, a def or a block.

import { quote } from '../module-writer.js';
import type { Compilation } from './compilation.js';
import type { Frame } from './frame.js';
import { linesToCode } from './lines.js';
import type { Scope } from './scope.js';

/** Runs `emit` with a new function and scope as the current ones. */
export function inFrame<T>(frame: Frame, scope: Scope, c: Compilation, emit: () => T): T {
  const outer = { frame: c.frame, scope: c.scope };
  Object.assign(c, { frame, scope });
  const result = emit();
  Object.assign(c, outer);
  return result;
}

/** What a function gives when a block inside it returns. `page` is the code for its text so far. */
function valueOfReturn(frame: Frame, page: string): string {
  const value = `return${frame.id}.value`;
  if (frame.owner !== frame || !frame.holdsText) return value;
  return frame.kind === 'template' ? page : `${value} === undefined ? ${page} : ${value}`;
}

/** `within` names the function in the chain of an error. */
export function functionBody(frame: Frame, offset: number, within: string, c: Compilation): string {
  const { id, buffer, kind } = frame;
  const isOwner = frame.owner === frame;
  const streams = c.options.streams;
  const write = (value: string) => (streams ? `c.write(${value});` : `${buffer} += ${value};`);
  const code = linesToCode(frame.lines, write, !frame.owner.sharesText && !frame.catches);
  const hasBuffer = isOwner && frame.holdsText;
  const opens = hasBuffer && buffer !== 'out' && !(streams && kind === 'template');
  const page = kind === 'template' ? buffer : `new ${c.module.api('DefinitionText')}(${buffer})`;

  const returns = frame.isJumpedTo && kind !== 'block';
  const cleanUp = (opens ? 'c.close(outer);' : '') + (returns ? `return${id}.isOver = true;` : '');
  return [
    `let at = ${offset}${frame.declarations};`,
    isOwner ? 'const data = c.data;' : '',
    frame.isMethod ? 'const self = this;' : '',
    hasBuffer && buffer === 'out' ? 'let out = "";' : '',
    opens ? 'const outer = c.open();' : '',
    frame.readsMatch ? 'c.lastMatch = null;' : '',
    returns ? `const return${id} = new ${c.module.api('Jump')}();` : '',
    hasBuffer ? `try { body${id}: {\n${code}\n} return ${page};` : `try {\n${code}`,
    `} catch (error) { ${returns ? `if (error === return${id}) return ${valueOfReturn(frame, page)}; ` : ''}throw $template.trace(error, at, ${quote(within)}); }`,
    cleanUp && `finally { ${cleanUp} }`,
  ]
    .filter(Boolean)
    .join('\n');
}
