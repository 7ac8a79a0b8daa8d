import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'eruby-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const flat = (source) => source.replace(/\n\s*/g, '');

/** Writes a set of templates into a folder of its own. */
export function writeViews(name, sources, extension, prepare = flat) {
  const folder = join(scratch, name);
  for (const [file, source] of Object.entries(sources)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file + extension), prepare(source));
  }
  return folder;
}

/** Megabytes of live heap. It needs --expose-gc. V8 keeps unused source and object shapes for a few collections. */
export function liveHeap() {
  for (let count = 0; count < 8; count++) globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
