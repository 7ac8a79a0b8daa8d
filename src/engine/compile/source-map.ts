// Source maps for views, so that stacks and debuggers show the view and not its compiled code.

import type * as Maps from '@jridgewell/gen-mapping';
import { firstIndexWhere } from '../base/binary-search.js';
import { loadPackage } from '../base/packages.js';
import type { SourceFile } from '../base/positions.js';
import type { MappedCode } from './module-writer.js';

/** Gives the line, from 1, and the column, from 0, of each position in a text. */
function locatorOf(text: string, lineEnd: RegExp): (position: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(text.matchAll(lineEnd), ({ index }) => index + 1)];
  return (position) => {
    const line = firstIndexWhere(starts.length, (index) => (starts[index] as number) > position) ?? starts.length;
    return { line, column: position - (starts[line - 1] as number) };
  };
}

/** Node keeps one map for each URL, and an old version of a view may still be running. */
let serial = 0;

/** Never spelt out whole, since tools such as Vitest would take it for the map of eruby's own file. */
const directive = (name: string, url: string) => `\n//# ${name}=${url}`;

/** The comments that give code its map. `linesBefore` counts the lines that will stand before the code. */
export function sourceMapComments(
  { file, source }: SourceFile,
  { code, marks }: MappedCode,
  linesBefore: number,
): string {
  const { GenMapping, maybeAddMapping, setSourceContent, toEncodedMap } = loadPackage(
    '@jridgewell/gen-mapping',
  ) as typeof Maps;
  const { href, pathname } = process.getBuiltinModule('node:url').pathToFileURL(file);
  const [inCode, inView] = [locatorOf(code, /\r(?!\n)|[\n\u2028\u2029]/g), locatorOf(source, /\n/g)];
  const map = new GenMapping();
  setSourceContent(map, href, source);
  for (const [index, [position, offset]] of marks.entries()) {
    if (marks[index + 1]?.[0] === position) continue;
    const { line, column } = inCode(position);
    maybeAddMapping(map, { generated: { line: line + linesBefore, column }, source: href, original: inView(offset) });
  }
  const data = Buffer.from(JSON.stringify(toEncodedMap(map))).toString('base64');
  const name = directive('sourceURL', `eruby://${pathname}.${++serial}.js`);
  return name + directive('sourceMappingURL', `data:application/json;base64,${data}`);
}
