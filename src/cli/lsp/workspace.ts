// The app that a view belongs to: its config, its other views and its TypeScript.

import { dirname } from 'node:path';
import { Names } from '../../check/names.js';
import { folderAround, Survey } from '../../check/survey.js';
import { TypeScriptThread } from '../../check/typescript/typescript-thread.js';
import { isInside } from '../../engine/base/paths.js';
import { absolutePaths, appPathsOf, type EngineOptions } from '../../engine/engine-options.js';
import { isFile } from '../../engine/files/disk.js';
import { scriptsBeside, snapshotOf } from '../../engine/files/snapshot.js';
import { CONFIG_NAMES, loadConfig } from '../config.js';

function nearest(path: string, names: string[]): string | undefined {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder))
    if (names.some((name) => isFile(`${folder}/${name}`))) return folder;
  return undefined;
}

/** The folder that the app runs in, from which the paths in its config count. */
export const rootOf = (path: string): string =>
  nearest(path, CONFIG_NAMES) ?? nearest(path, ['package.json']) ?? dirname(folderAround(path, {}));

export class Workspace {
  readonly typescript = new TypeScriptThread(true);
  /** Why the config could not be loaded. The views are then served with the options that it last gave. */
  configError: string | undefined = undefined;
  private options: EngineOptions = {};
  /** By their folders. */
  private readonly surveys = new Map<string, Survey>();
  private scripts: string[] = [];
  private seen = { config: undefined as string | undefined, app: '', projects: '' };

  constructor(private readonly root: string) {}

  private get configs(): string[] {
    return CONFIG_NAMES.map((name) => `${this.root}/${name}`);
  }

  /** What TypeScript does not notice by itself: a tsconfig that has changed, and a file that has come or gone. */
  private get projects(): string {
    const { scripts, root } = this;
    const configs = [
      `${root}/tsconfig.json`,
      `${root}/package.json`,
      ...scripts.filter((file) => file.endsWith('.json')),
    ];
    return snapshotOf([...new Set(configs)]) + scriptsBeside([`${root}/`, ...scripts]);
  }

  /** It changes whenever a file does that the diagnostics of a view may depend on. */
  snapshot(): string {
    process.chdir(this.root);
    const folders = [...this.surveys.values()].flatMap(({ roots }) => [...roots.views, ...roots.includes]);
    return snapshotOf([...this.configs, ...appPathsOf(this.options), ...folders, ...this.scripts]) + this.projects;
  }

  /** Call it after TypeScript was asked, since it may have read more files. */
  async noteScripts(): Promise<void> {
    const scripts = await this.typescript.sources();
    if (`${scripts}` === `${this.scripts}`) return;
    this.scripts = scripts;
    this.seen.projects = this.projects;
  }

  private async refresh(): Promise<void> {
    const { seen } = this;
    const config = snapshotOf(this.configs);
    if (config !== seen.config) {
      this.surveys.clear();
      this.configError = undefined;
      this.options = await loadConfig().catch((error: Error) => {
        this.configError = error.message;
        return this.options;
      });
    }
    this.seen = { config, app: snapshotOf(appPathsOf(this.options)), projects: this.projects };
    if (this.seen.app !== seen.app) this.surveys.clear();
    if (this.seen.projects !== seen.projects) this.typescript.forget();
  }

  /** The app as it is now, with the texts that the editor has not saved. */
  async namesFor(path: string, unsaved: ReadonlyMap<string, string>): Promise<Names> {
    process.chdir(this.root);
    await this.refresh();
    const { options } = this;
    const named = absolutePaths(options.views ?? []);
    const folders = named.some((folder) => isInside(path, folder)) ? named : [folderAround(path, options)];
    const known = this.surveys.get(`${folders}`);
    known?.listViews();
    const survey = known ?? new Survey(folders, options, true, unsaved);
    this.surveys.set(`${folders}`, survey);
    return new Names(survey);
  }
}
