// The API of TypeScript 7.1, whose compiler is a process of its own. It answers an editor far sooner than `tsc` starts.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { statOf } from '../../engine/files/disk.js';
import { configFor, type Project } from './projects.js';
import { type Diagnostic, ownFilesIn, type Session } from './session.js';

interface NativeDiagnostic {
  pos: number;
  startPosition?: { line: number };
  code: number;
  text: string;
}

interface Program {
  getSourceFileNames(): string[];
  getSyntacticDiagnostics(file: string): NativeDiagnostic[];
  getSemanticDiagnostics(file: string): NativeDiagnostic[];
}

interface Snapshot {
  update(changes: object): Snapshot;
  getConfiguredProject(config: string): { program: Program };
  dispose(): void;
}

interface Api {
  createSnapshot(changes: object): Snapshot;
  close(): void;
}

const stampOf = (path: string) => `${statOf(path)?.mtimeMs} ${statOf(path)?.size}`;

class NativeSession implements Session {
  private snapshot: Snapshot | undefined = undefined;
  /** TypeScript must be told of each file that has changed. */
  private stamps = new Map<string, string>();

  constructor(
    private readonly api: Api,
    private readonly layerOf: (files: [string, string][]) => object,
    private readonly project: Project,
  ) {}

  warm(): void {
    this.diagnose('');
  }

  sources(): string[] {
    return [...this.stamps.keys()];
  }

  close(): void {
    this.api.close();
  }

  diagnose(source: string): Diagnostic[] {
    const { project, snapshot: old } = this;
    const [file, config] = ownFilesIn(project.folder);
    const json = JSON.stringify(configFor(project, [...project.files, file]));
    const fileSystem = this.layerOf(
      old
        ? [[file, source]]
        : [
            [file, source],
            [config, json],
          ],
    );
    const changed = [...this.stamps].filter(([path, stamp]) => stampOf(path) !== stamp).map(([path]) => path);
    this.snapshot = old
      ? old.update({ fileSystem, fileNotifications: { changed: [file, ...changed] }, ensurePrograms: true })
      : this.api.createSnapshot({ fileSystem, openProjects: [config], ensurePrograms: true });
    old?.dispose();
    const { program } = this.snapshot.getConfiguredProject(config);
    const paths = program.getSourceFileNames().filter((path) => path !== file && !path.includes('/node_modules/'));
    this.stamps = new Map(paths.map((path) => [path, stampOf(path)]));
    const syntax = program.getSyntacticDiagnostics(file);
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(file)).map(
      ({ pos, startPosition, code, text }) => ({
        file: undefined,
        line: startPosition ? startPosition.line + 1 : source.slice(0, pos).split('\n').length,
        code,
        message: text,
      }),
    );
  }
}

/** Undefined if the app's TypeScript has no such API. */
export async function nativeSession(project: Project): Promise<Session | undefined> {
  const load = (name: string) => import(pathToFileURL(createRequire(`${project.folder}/`).resolve(name)).href);
  try {
    const [{ API }, { createFileSystemLayer }] = [await load('typescript/sync'), await load('typescript/fs')];
    const api = new API({ cwd: project.folder });
    return 'createSnapshot' in api ? new NativeSession(api, createFileSystemLayer, project) : undefined;
  } catch {
    return undefined;
  }
}
