// `eruby check`, `eruby build` and `eruby types`.

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { checkRubyHelpers, checkViews } from '../check/check.js';
import { type Finding, inOrder, lineOf } from '../check/finding.js';
import { Names } from '../check/names.js';
import { folderAround, Survey } from '../check/survey.js';
import { checkTypes, prepareTypes } from '../check/types/check-types.js';
import { viewsFile } from '../check/types/views-file.js';
import { TypeScriptThread } from '../check/typescript/typescript-thread.js';
import type { EngineOptions } from '../engine/engine-options.js';
import { absolutePaths, appPathsOf } from '../engine/engine-options.js';
import { absolutePath, isFile, pathOf } from '../engine/files/disk.js';
import { isTemplateName } from '../engine/render/lookup/lookup.js';
import { HELP, parseArguments, UsageError } from './arguments.js';
import { DECLARATION, moduleText } from './built-module.js';
import { CONFIG_NAMES, loadConfig } from './config.js';
import { print } from './print.js';
import { type Inputs, watching } from './watch.js';

/** The file is whole at every moment: the old one, or the new. */
function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    if (isFile(draft)) rmSync(draft);
    throw new Error(`cannot write ${path}: ${(error as Error).message}`);
  }
}

/** A declaration of another's making is left alone. */
function declare(module: string): void {
  const path = module.replace(/(?:\.([mc]?)js)?$/, '.d.$1ts');
  if (!isFile(path) || readFileSync(path, 'utf8').startsWith(DECLARATION.slice(0, 28))) replaceFile(path, DECLARATION);
}

function isInstalled(name: string, file: string): boolean {
  const folders = createRequire(absolutePath(file)).resolve.paths(name) ?? [];
  return folders.some((folder) => isFile(`${folder}/${name}/package.json`));
}

/** pnpm hides this package inside `@types/express`, and `skipLibCheck` then hides that the import of it failed. */
function warnOfHiddenTypes(output: string): void {
  const core = '@types/express-serve-static-core';
  if (isInstalled('@types/express', output) && !isInstalled(core, output))
    process.stderr.write(`warning: tsc cannot check res.render in inline handlers until you install ${core}\n`);
}

export type ViewsCommand = 'check' | 'build' | 'types';

export const isViewsCommand = (name: string | undefined): name is ViewsCommand =>
  name === 'check' || name === 'build' || name === 'types';

/** The problems come last, where they are seen. */
function report(findings: Finding[]): void {
  const problems = findings.filter(({ isWarning }) => !isWarning);
  for (const finding of [...findings.filter(({ isWarning }) => isWarning), ...problems])
    process.stderr.write(`${lineOf(finding)}\n`);
  if (problems.length > 0) process.exitCode = 1;
}

const typescript = new TypeScriptThread(false);

async function runOnce(
  command: ViewsCommand,
  paths: string[],
  options: EngineOptions,
  output: string,
  switches: Set<string>,
): Promise<void> {
  process.exitCode = 0;
  const survey = new Survey(paths, options, command === 'check');
  typescript.forget();
  if (command === 'check') prepareTypes(survey, typescript);
  const { views, findings } = survey.examineAll();
  const names = new Names(survey);
  report(command === 'check' ? [...findings, ...checkViews(views, names), ...checkRubyHelpers(names)] : findings);
  if (command === 'check') report(inOrder(await checkTypes(views, names, typescript)));
  if (process.exitCode) return;
  if (command === 'build') {
    replaceFile(output, moduleText(views, survey));
    declare(output);
  } else if (command === 'types') {
    const manner = { express: switches.has('express'), isLocal: switches.has('local') };
    replaceFile(output, viewsFile(views, survey.roots, dirname(absolutePath(output)), manner));
    if (manner.express) warnOfHiddenTypes(output);
  }
  const count = `${views.length} view${views.length === 1 ? '' : 's'}`;
  print(`${count} ${{ check: 'checked', build: `written to ${output}`, types: `typed in ${output}` }[command]}\n`);
}

export async function viewsCommand(command: ViewsCommand, args: string[]): Promise<void> {
  const switchNames = ['h', 'help', 'watch', ...(command === 'types' ? ['express', 'local'] : [])];
  const { switches, values, operands } = parseArguments(
    args,
    switchNames,
    command === 'check' ? ['config'] : ['config', 'o'],
  );
  if (switches.has('h') || switches.has('help')) return print(HELP);
  const output = values.get('o')?.at(-1);
  if (command !== 'check' && output === undefined)
    throw new UsageError(`${command} needs the file to write: -o ${command === 'build' ? 'views.mjs' : 'views.d.ts'}`);
  const config = values.get('config')?.at(-1);
  const run = async (inputs?: Inputs) => {
    const configs = (config === undefined ? CONFIG_NAMES : [config]).map(absolutePath);
    if (inputs?.paths.length === 0) inputs.paths = configs;
    const options = await loadConfig(config);
    const paths = operands.length > 0 ? operands : [options.views ?? 'views'].flat().map(pathOf);
    const file = command === 'check' ? undefined : paths.find(isFile);
    if (file) throw new Error(`${file} is not a folder`);
    const folders = paths.map((path) => (isFile(path) ? folderAround(path, options) : path));
    if (inputs)
      inputs.paths = [...configs, ...[folders, options.root ?? []].flatMap(absolutePaths), ...appPathsOf(options)];
    try {
      await runOnce(command, paths, options, output ?? '', switches);
    } finally {
      if (inputs) inputs.scripts = await typescript.sources();
    }
  };
  const ownStem = output && absolutePath(output).replace(/(\.d)?\.\w+$/, '.');
  if (switches.has('watch')) watching(run, (file) => !ownStem || !file.startsWith(ownStem) || isTemplateName(file));
  else await run();
}
