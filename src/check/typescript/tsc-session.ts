// Runs `tsc` as a program, which works with any version of TypeScript.

import { accessSync, constants, rmSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { configFor, type Project, runTsc } from './projects.js';
import { type Diagnostic, isLostModule, ownFilesIn, type Session } from './session.js';

function checkWritable(folder: string): void {
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    throw new Error(`the types cannot be checked, since that takes a temporary file in ${folder}, which is read-only`);
  }
}

function diagnosticsOf(project: Project): Diagnostic[] {
  const { folder } = project;
  const [file, config] = ownFilesIn(folder);
  const run = (files: string[], ...flags: string[]) => {
    writeFileSync(config, JSON.stringify(configFor(project, files)));
    return runTsc(folder, ['-p', config, ...flags]);
  };
  const { stdout, stderr } = run([...project.files, file]);
  const shown = (path: string) => relative('', resolve(folder, path));
  const fileOf = (path: string) =>
    shown(!path || shown(path) === shown(config) ? (project.config ?? 'tsconfig.json') : path);
  const found: Diagnostic[] = Array.from(
    stdout.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS(\d+): (.*)/gm),
    ([, path = '', line, code, message = '']) => ({
      file: shown(path) === shown(file) ? undefined : fileOf(path),
      line: Number(line),
      code: Number(code),
      message,
    }),
  );
  if (found.length === 0) throw new Error(`TypeScript did not check the views. ${stderr || stdout}`.trim());
  if (!found.some(isLostModule)) return found;
  const sources = new Set(run([file], '--listFilesOnly').stdout.split(/\r?\n/).map(shown));
  return found.map((one) => ({ ...one, losesTypes: isLostModule(one) && sources.has(one.file as string) }));
}

/** Two files stand in the project while it runs, so that imports resolve as the app's own do. */
export const tscSession = (project: Project): Session => ({
  diagnose(source) {
    const [file, config] = ownFilesIn(project.folder);
    checkWritable(project.folder);
    try {
      writeFileSync(file, source);
      return diagnosticsOf(project);
    } finally {
      for (const path of [file, config]) rmSync(path, { force: true });
    }
  },
});
