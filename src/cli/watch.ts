import { watch } from 'node:fs';
import { dirname } from 'node:path';
import { absolutePath, isFile } from '../engine/files/disk.js';
import { isTemplateName } from '../engine/render/lookup/lookup.js';

/** An editor saves a file in several steps. */
const SETTLING_MS = 60;

/** Runs a step now, and again whenever a file in or beside these paths changes. `output` is the file that it writes. */
export function watching(paths: string[], output: string | undefined, step: () => Promise<void>): void {
  const run = async () => {
    try {
      await step();
    } catch (error) {
      process.stderr.write(`eruby: ${(error as Error).message}\n`);
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const own = output && absolutePath(output).replace(/\.\w+$/, '.');
  for (const folder of new Set(paths.map((path) => (isFile(path) ? dirname(path) : path)))) {
    const watcher = watch(folder, { recursive: true }, (_, name) => {
      if (`${name}`.includes('.eruby-check-')) return;
      if (own && absolutePath(`${folder}/${name}`).startsWith(own) && !isTemplateName(`${name}`)) return;
      clearTimeout(timer);
      timer = setTimeout(run, SETTLING_MS);
    });
    // A folder that is removed while it is being looked at is one more change.
    watcher.on('error', run);
  }
  run();
}
