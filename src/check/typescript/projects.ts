// The TypeScript project that a view belongs to.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import type * as TS from 'typescript';
import { folderOf, isInside } from '../../engine/base/paths.js';
import { absolutePath, isFile } from '../../engine/files/disk.js';

export interface Project {
  folder: string;
  /** The path of its tsconfig.json, if it has one. */
  config: string | undefined;
  /** Its own files, which may declare global types. */
  files: string[];
  references: { path: string }[];
}

export interface TypedFile {
  path: string;
  /** The files that its types come from, without their endings. */
  stems: string[];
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
  noUnusedParameters: false,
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

/** A tsconfig for these files with the project's settings. `extends` does not pass on `references`. */
export const configFor = ({ folder, config, references }: Project, files: string[]): object => ({
  extends: config,
  compilerOptions: { ...(config === undefined && WITHOUT_TSCONFIG), ...OVERRIDES, rootDir: parse(folder).root },
  files,
  include: [],
  references,
});

/** The folder of the app's own TypeScript. */
export function typescriptFor(folder: string): string {
  try {
    return dirname(createRequire(join(folder, 'tsconfig.json')).resolve('typescript/package.json'));
  } catch {
    throw new Error(
      'the views declare types, and TypeScript is not installed. Run `npm install --save-dev typescript`',
    );
  }
}

/** The API of the app's TypeScript, if that is version 5 or 6. */
export function apiFor(folder: string): typeof TS | undefined {
  const home = typescriptFor(folder);
  const require = createRequire(`${home}/`);
  return /^[56]\./.test(require('./package.json').version) ? require(home) : undefined;
}

/** The command line is the same in TypeScript 5, 6 and 7, where the API is not. */
export function runTsc(folder: string, args: string[]): { stdout: string; stderr: string } {
  const home = typescriptFor(folder);
  const program = join(home, JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).bin.tsc);
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return spawnSync(process.execPath, [program, ...args, '--pretty', 'false'], options);
}

type Listing = Partial<Pick<Project, 'files' | 'references'>>;

/** Only TypeScript knows what `extends`, `files` and `include` come to. Its errors come again in the check. */
function listingOf(config: string, folder: string): Listing {
  const ts = apiFor(folder);
  if (!ts) {
    const { stdout } = runTsc(folder, ['--showConfig', '-p', config]);
    return stdout.startsWith('{') ? JSON.parse(stdout) : {};
  }
  const parsed = ts.getParsedCommandLineOfConfigFile(
    config,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  return { files: parsed?.fileNames ?? [], references: [...(parsed?.projectReferences ?? [])] };
}

function projectAt(config: string): Project {
  const folder = folderOf(config);
  const shown = listingOf(config, folder);
  const whole = (path: string) => absolutePath(resolve(folder, path));
  const references = (shown.references ?? []).map(({ path }) => ({ path: whole(path) }));
  return { folder, config, files: (shown.files ?? []).map(whole), references };
}

/** It keeps what it has read, so it lasts until a tsconfig changes or a file comes or goes. */
export class Projects {
  private readonly known = new Map<string, Project>();
  private readonly bare: Project = { folder: absolutePath('.'), config: undefined, files: [], references: [] };

  at(config: string | undefined): Project {
    if (config === undefined) return this.bare;
    const project = this.known.get(config) ?? projectAt(config);
    this.known.set(config, project);
    return project;
  }

  /** The tsconfigs that have been read, and their files. */
  get paths(): string[] {
    return [...this.known].flatMap(([config, { files }]) => [config, ...files]);
  }

  /** A tsconfig with no files of its own only lists other projects. */
  private partsOf(project: Project, above: Project[] = []): Project[] {
    if (project.files.length > 0 || above.includes(project)) return [project];
    const configs = project.references.map(({ path }) => (isFile(path) ? path : `${path}/tsconfig.json`));
    const parts = configs.filter(isFile).flatMap((config) => this.partsOf(this.at(config), [...above, project]));
    return parts.length > 0 ? parts : [project];
  }

  /** That of the nearest tsconfig.json. Of the projects that it lists, the one that has the view's types is best. */
  of({ path, stems }: TypedFile): Project {
    let folder = folderOf(path);
    while (!isFile(`${folder}/tsconfig.json`)) {
      if (dirname(folder) === folder) return this.bare;
      folder = dirname(folder);
    }
    const parts = this.partsOf(this.at(absolutePath(`${folder}/tsconfig.json`)));
    if (parts.length === 1) return parts[0] as Project;
    const bySize = parts.toSorted((one, other) => other.files.length - one.files.length);
    const hasTypes = ({ files }: Project) => files.some((file) => stems.includes(file.replace(/(\.d)?\.\w+$/, '')));
    return bySize.find(hasTypes) ?? bySize.find((part) => isInside(path, part.folder)) ?? (bySize[0] as Project);
  }
}
