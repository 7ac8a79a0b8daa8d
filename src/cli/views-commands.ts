// `eruby check` and `eruby build`.

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { surveyViews } from '../check/survey.js';
import type { EngineOptions } from '../engine/engine-options.js';
import { absolutePaths } from '../engine/engine-options.js';
import { isFile, pathOf } from '../engine/files/disk.js';
import { HELP, parseArguments, UsageError } from './arguments.js';
import { DECLARATION, moduleText } from './built-module.js';
import { print } from './print.js';
import { loadConfig } from './user-modules.js';
import { watching } from './watch.js';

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

function surveyOnce(paths: string[], options: EngineOptions, output: string | undefined): void {
  const survey = surveyViews(paths, options, output === undefined);
  const count = `${survey.views.length} view${survey.views.length === 1 ? '' : 's'}`;
  for (const line of [...survey.warnings, ...survey.problems]) process.stderr.write(`${line}\n`);
  process.exitCode = survey.problems.length > 0 ? 1 : 0;
  if (survey.problems.length > 0) return;
  if (output !== undefined) {
    replaceFile(output, moduleText(survey, options));
    declare(output);
  }
  print(output === undefined ? `${count} checked\n` : `${count} written to ${output}\n`);
}

export async function viewsCommand(command: 'check' | 'build', args: string[]): Promise<void> {
  const { switches, values, operands } = parseArguments(
    args,
    ['h', 'help', 'watch'],
    command === 'build' ? ['config', 'o'] : ['config'],
  );
  if (switches.has('h') || switches.has('help')) return print(HELP);
  const output = values.get('o')?.at(-1);
  if (command === 'build' && output === undefined) throw new UsageError('build needs the file to write: -o views.mjs');
  const options = await loadConfig(values.get('config')?.at(-1));
  const paths = operands.length > 0 ? operands : [options.views ?? 'views'].flat().map(pathOf);
  const file = command === 'build' ? paths.find(isFile) : undefined;
  if (file) throw new Error(`${file} is not a folder`);
  const run = () => surveyOnce(paths, options, output);
  if (switches.has('watch')) watching([...paths, ...absolutePaths(options.locales ?? [])], output, run);
  else run();
}
