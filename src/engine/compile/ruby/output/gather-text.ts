// Each write makes a node of a rope, and those are most of the cost of a render. So constant text is gathered into as
// few writes as can be.

import type { Line } from './lines.js';

const LONGEST_COPY = 200;

const isStep = (line: Line) => 'step' in line || 'at' in line || 'closure' in line;

const onlyComputes = (line: Line): boolean =>
  isStep(line) || 'origin' in line || ('test' in line && line.yes.every(onlyComputes) && line.no.every(onlyComputes));

const isTextWithin = (line: Line | undefined, room: number): boolean =>
  line !== undefined && 'text' in line && line.text.length <= room;

/** Whether code after these lines could run. */
export const isReachable = (lines: Line[]): boolean => !lines.some((line) => 'jump' in line);

/** With `movesText`, text may be written later than steps that follow it. That is only right if no step can write or be rescued. */
export function gatheringText(lines: Line[], movesText: boolean): Line[] {
  const gathered: Line[] = [];
  let pending = '';
  const flush = () => {
    if (pending) gathered.push({ text: pending });
    pending = '';
  };
  const inner = (body: Line[]) => gatheringText(body, movesText);
  for (let index = 0; index < lines.length && !('jump' in (gathered.at(-1) ?? {})); index++) {
    const line = lines[index] as Line;
    if ('text' in line) {
      pending += line.text;
    } else if ('test' in line) {
      const writes = !onlyComputes(line);
      const leaves = !isReachable(line.yes) && line.no.length === 0;
      if (writes ? leaves || pending.length > LONGEST_COPY : !movesText) flush();
      // The text on both sides of a conditional goes into both its branches, to join the text there.
      let [before, after] = ['', ''];
      if (writes) [before, pending] = [pending, ''];
      while (writes && !leaves && isTextWithin(lines[index + 1], LONGEST_COPY - after.length))
        after += (lines[++index] as { text: string }).text;
      const within = (branch: Line[]) => inner([{ text: before }, ...branch, { text: after }]);
      gathered.push({ test: line.test, yes: within(line.yes), no: within(line.no) });
    } else {
      if (!('origin' in line || (movesText && isStep(line)))) flush();
      if ('body' in line) gathered.push({ ...line, body: inner(line.body) });
      else if (!('attempt' in line)) gathered.push(line);
      else {
        const { attempt, rescue, ensure } = line;
        gathered.push({
          attempt: inner(attempt),
          rescue: rescue && { ...rescue, body: inner(rescue.body) },
          ensure: ensure && inner(ensure),
        });
      }
    }
  }
  flush();
  return gathered;
}
