// The statements of a function, and their text. Each write makes a node of a rope, and those are most of the cost
// of a render, so constant text is gathered into as few writes as can be.

import { quote } from '../module-writer.js';

/** `step` computes, `control` opens, closes or leaves a block, and `value` and `text` write to the page. */
export type Line = { step: string } | { control: string } | { value: string } | { text: string } | Branch;
type Branch = { test: string; yes: Line[]; no: Line[] };

const LONGEST_COPY = 200;

const onlyComputes = (line: Line): boolean =>
  'step' in line || ('test' in line && line.yes.every(onlyComputes) && line.no.every(onlyComputes));

const isTextWithin = (line: Line | undefined, room: number): boolean =>
  line !== undefined && 'text' in line && line.text.length <= room;

/**
 * `write` is the seam through which all output goes. With `movesText`, text may be written later than steps that
 * follow it, which is only right when no step can write or be rescued.
 */
export function linesToCode(lines: Line[], write: (value: string) => string, movesText: boolean): string {
  const code: string[] = [];
  let pending = '';
  const flush = () => {
    if (pending) code.push(write(quote(pending)));
    pending = '';
  };
  const inner = (branch: Line[], before: string, after: string) =>
    linesToCode([{ text: before }, ...branch, { text: after }], write, movesText);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    if ('text' in line) {
      pending += line.text;
    } else if ('test' in line) {
      const writes = !onlyComputes(line);
      if (writes ? pending.length > LONGEST_COPY : !movesText) flush();
      // The text on both sides of a conditional goes into both its branches, to join the text there.
      let [before, after] = ['', ''];
      if (writes) [before, pending] = [pending, ''];
      while (writes && isTextWithin(lines[index + 1], LONGEST_COPY - after.length))
        after += (lines[++index] as { text: string }).text;
      const otherwise = inner(line.no, before, after);
      code.push(`if (${line.test}) {\n${inner(line.yes, before, after)}\n}${otherwise && ` else {\n${otherwise}\n}`}`);
    } else if ('step' in line) {
      if (!movesText) flush();
      code.push(line.step);
    } else {
      flush();
      code.push('control' in line ? line.control : write(line.value));
    }
  }
  flush();
  return code.join('\n');
}
