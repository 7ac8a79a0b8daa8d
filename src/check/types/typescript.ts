// Runs the app's own `tsc` on one more file. Its command line is the same in TypeScript 5, 6 and 7, where its API is not.

import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse } from 'node:path';
import { isFile } from '../../engine/files/disk.js';

export interface Diagnostic {
  /** Undefined for the file that was asked about. */
  file: string | undefined;
  line: number;
  code: number;
  message: string;
}

const OVERRIDES = {
  noEmit: true,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  declarationDir: null,
  isolatedDeclarations: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  noCheck: false,
  noErrorTruncation: true,
  noUnusedLocals: false,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
};

const WITHOUT_TSCONFIG = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  moduleResolution: 'bundler',
  allowJs: true,
};

/** The folder of the nearest tsconfig.json, or else the current one. */
export function projectFolder(start: string): string {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder))
    if (isFile(join(folder, 'tsconfig.json'))) return folder;
  return process.cwd();
}

function compilerIn(folder: string): string {
  try {
    const manifest = createRequire(join(folder, 'tsconfig.json')).resolve('typescript/package.json');
    return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);
  } catch {
    throw new Error(
      'the views declare types, and TypeScript is not installed. Run `npm install --save-dev typescript`',
    );
  }
}

function configFor(folder: string, file: string): object {
  const own = isFile(join(folder, 'tsconfig.json')) ? readFileSync(join(folder, 'tsconfig.json'), 'utf8') : undefined;
  const compilerOptions = { ...(own === undefined && WITHOUT_TSCONFIG), ...OVERRIDES, rootDir: parse(folder).root };
  // To name `files` turns off the default `include`, whose files may declare globals.
  const include =
    own === undefined || own.includes('"include"') ? undefined : [own.includes('"files"') ? '**/*.d.ts' : '**/*'];
  return { extends: own && './tsconfig.json', compilerOptions, files: [file], include };
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The two files stand in the project while it runs, so that imports resolve as the app's own do. */
export function diagnose(folder: string, source: string): Diagnostic[] {
  const compiler = compilerIn(folder);
  const [file, config] = [`.eruby-check-${process.pid}.ts`, `.eruby-check-${process.pid}.json`];
  // With a listener, an interrupt ends only `tsc`, and the files are still removed.
  const ignore = () => {};
  process.on('SIGINT', ignore).on('SIGTERM', ignore);
  try {
    if (!isWritable(folder))
      throw new Error(
        `the types cannot be checked, since that takes a temporary file in ${folder}, which is read-only`,
      );
    writeFileSync(join(folder, file), source);
    writeFileSync(join(folder, config), JSON.stringify(configFor(folder, file)));
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { stdout, stderr } = spawnSync(process.execPath, [compiler, '-p', config, '--pretty', 'false'], options);
    const found = Array.from(
      stdout.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS(\d+): (.*)/gm),
      ([, path = '', line, code, message = '']) => ({
        file: path === file ? undefined : path.replace(config, 'tsconfig.json'),
        line: Number(line),
        code: Number(code),
        message,
      }),
    );
    if (found.length === 0) throw new Error(`TypeScript did not check the views. ${stderr || stdout}`.trim());
    return found;
  } finally {
    for (const name of [file, config]) rmSync(join(folder, name), { force: true });
    process.off('SIGINT', ignore).off('SIGTERM', ignore);
  }
}
