// Tells whether files have changed by looking at them. A watch of the system's loses a file that is replaced, as by
// `git checkout`, and hears nothing from a folder that a container shares.

import { listFiles, namesIn, statOf } from './disk.js';

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${path} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/** An editor keeps its drafts and backups beside a file. */
const isDraft = (name: string) => /(~|\.sw.|\.tmp|#|\b4913)$/.test(name);

function filesAt(path: string): string[] {
  try {
    return statOf(path)?.isDirectory() ? listFiles(path).map((name) => `${path}/${name}`) : [path];
  } catch {
    // A folder went away while it was listed. The next look sees what is left.
    return [];
  }
}

/** A text that stays the same for as long as these files do, and those in these folders. */
export const snapshotOf = (paths: string[], counts: (file: string) => boolean = () => true): string =>
  paths
    .flatMap(filesAt)
    .filter((file) => !isDraft(file) && counts(file))
    .map(stampOf)
    .join('\n');

/** The same for the names of the scripts that stand beside these files. */
export const scriptsBeside = (files: string[]): string =>
  [...new Set(files.map((file) => file.replace(/\/[^/]*$/, '')))]
    .flatMap((folder) => namesIn(folder).filter((name) => /^[^.].*\.([cm]?[jt]sx?|json)$/.test(name)))
    .join('\n');

const SHORTEST_PAUSE_MS = 100;
/** Looking takes at most a fortieth of the time. */
const PAUSE_PER_LOOK = 40;

/** Calls `look` again and again, with a pause after each call that is long beside the time that it kept the thread busy. */
export function poll(look: () => Promise<void> | undefined, shortestMs = SHORTEST_PAUSE_MS): void {
  const start = performance.now();
  const work = look();
  const pause = work ? 0 : (performance.now() - start) * PAUSE_PER_LOOK;
  Promise.resolve(work).finally(() => setTimeout(poll, Math.max(shortestMs, pause), look, shortestMs));
}
