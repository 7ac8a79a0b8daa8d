// `eruby check` and `eruby build`.

import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { surveyViews } from '../check/survey.js';
import { isFile } from '../engine/files/disk.js';
import { HELP, parseArguments, UsageError } from './arguments.js';
import { moduleText } from './built-module.js';
import { print } from './print.js';
import { loadConfig } from './user-modules.js';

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

export async function viewsCommand(command: 'check' | 'build', args: string[]): Promise<void> {
  const { switches, values, operands } = parseArguments(
    args,
    ['h', 'help'],
    command === 'build' ? ['config', 'o'] : ['config'],
  );
  if (switches.size > 0) return print(HELP);
  const output = values.get('o')?.at(-1);
  if (command === 'build' && output === undefined) throw new UsageError('build needs the file to write: -o views.mjs');
  const options = await loadConfig(values.get('config')?.at(-1));
  const survey = surveyViews(
    operands.length > 0 ? operands : [options.views ?? 'views'].flat(),
    options,
    command === 'check',
  );
  const count = `${survey.views.length} view${survey.views.length === 1 ? '' : 's'}`;
  for (const warning of survey.warnings) process.stderr.write(`${warning}\n`);
  if (survey.problems.length > 0) {
    process.stderr.write(`${survey.problems.join('\n')}\n`);
    process.exitCode = 1;
  } else if (output === undefined) {
    print(`${count} checked\n`);
  } else {
    replaceFile(output, moduleText(survey, options));
    print(`${count} written to ${output}\n`);
  }
}
