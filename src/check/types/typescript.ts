// Runs the app's own `tsc` on one more file.

import { accessSync, constants, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { configFor, type Project, runTsc } from './projects.js';

export interface Diagnostic {
  /** Undefined for the file that was asked about. */
  file: string | undefined;
  line: number;
  code: number;
  message: string;
  /** Whether it says that an import is not found, in a file that the views' types come from. */
  losesTypes?: boolean;
}

/** Gives TypeScript's errors for a file with this text in the project's folder. */
export type Diagnose = (project: Project, source: string) => Diagnostic[];

/** A module is missing, has no types, or belongs to a project that was not built. */
export const isLostModule = ({ file, code }: Diagnostic): boolean =>
  file !== undefined && [2307, 2792, 6305, 7016].includes(code);

function checkWritable(folder: string): void {
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    throw new Error(`the types cannot be checked, since that takes a temporary file in ${folder}, which is read-only`);
  }
}

function diagnosticsOf(project: Project, file: string, config: string): Diagnostic[] {
  const { folder } = project;
  const run = (files: string[], ...flags: string[]) => {
    writeFileSync(join(folder, config), JSON.stringify(configFor(project, files)));
    return runTsc(folder, ['-p', config, ...flags]);
  };
  const { stdout, stderr } = run([...project.files, file]);
  const shown = (path: string) =>
    relative(
      '',
      resolve(folder, path.replace(config, basename(project.config ?? 'tsconfig.json')) || (project.config ?? '')),
    );
  const found: Diagnostic[] = Array.from(
    stdout.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS(\d+): (.*)/gm),
    ([, path = '', line, code, message = '']) => ({
      file: path === file ? undefined : shown(path),
      line: Number(line),
      code: Number(code),
      message,
    }),
  );
  if (found.length === 0) throw new Error(`TypeScript did not check the views. ${stderr || stdout}`.trim());
  if (!found.some(isLostModule)) return found;
  const sources = new Set(run([file], '--listFilesOnly').stdout.split(/\r?\n/).filter(Boolean).map(shown));
  return found.map((one) => ({ ...one, losesTypes: isLostModule(one) && sources.has(one.file as string) }));
}

/** Two files stand in the project while it runs, so that imports resolve as the app's own do. */
export const diagnoseWithTsc: Diagnose = (project, source) => {
  const [file, config] = [`.eruby-check-${process.pid}.ts`, `.eruby-check-${process.pid}.json`];
  checkWritable(project.folder);
  // With a listener, an interrupt ends only `tsc`, and the files are still removed.
  const ignore = () => {};
  process.on('SIGINT', ignore).on('SIGTERM', ignore);
  try {
    writeFileSync(join(project.folder, file), source);
    return diagnosticsOf(project, file, config);
  } finally {
    for (const name of [file, config]) rmSync(join(project.folder, name), { force: true });
    process.off('SIGINT', ignore).off('SIGTERM', ignore);
  }
};
