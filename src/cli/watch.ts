// `--watch`: runs a command again whenever a file that it read has changed.

import { setTimeout as pause } from 'node:timers/promises';
import { statOf } from '../engine/files/disk.js';
import { poll, scriptsBeside, snapshotOf } from '../engine/files/snapshot.js';

/** An editor saves a file in several steps, and git changes many. */
const SETTLING_MS = 60;

/** What a run depends on. It adds to this as it learns more. */
export interface Inputs {
  /** Files and folders. */
  paths: string[];
  /** The files that the types of the views come from. */
  scripts: string[];
}

/** `isInput` is false for the files that the step itself writes. */
export function watching(step: (inputs: Inputs) => Promise<void>, isInput: (file: string) => boolean): void {
  const inputs: Inputs = { paths: [], scripts: [] };
  const snapshot = () => snapshotOf([...inputs.paths, ...inputs.scripts], isInput) + scriptsBeside(inputs.scripts);
  let seen: string | undefined;
  const run = async () => {
    if (seen !== undefined) await pause(SETTLING_MS);
    const [before, known, start] = [snapshot(), JSON.stringify(inputs), Date.now()];
    await step(inputs).catch((error: Error) => process.stderr.write(`eruby: ${error.message}\n`));
    // A file that is saved during a run calls for one more, even if only that run learnt of it.
    const isFresh = (file: string) => isInput(file) && (statOf(file)?.ctimeMs ?? 0) > start;
    const wasSaved = () => snapshotOf([...inputs.paths, ...inputs.scripts], isFresh) !== '';
    const hasLearnt = JSON.stringify(inputs) !== known;
    // The snapshot comes first, or a save between the two looks would be in it and never be run.
    seen = hasLearnt ? snapshot() : before;
    if (hasLearnt && wasSaved()) seen = 'changed';
  };
  poll(() => (snapshot() === seen ? undefined : run()));
}
