// `eruby check` and `eruby build`.

import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Survey, surveyViews } from '../check/survey.js';
import { folderOf, isInside, normalizePath } from '../engine/base/paths.js';
import { quote } from '../engine/compile/module-writer.js';
import type { EngineOptions } from '../engine/engine-options.js';
import { isFile } from '../engine/files/disk.js';
import { FORMAT } from '../engine/link/precompiled.js';
import { HELP, parseArguments, UsageError } from './arguments.js';
import { print } from './print.js';
import { loadConfig } from './user-modules.js';

function moduleText({ roots, folders, escape: escapes, views }: Survey, options: EngineOptions): string {
  // Paths count from the folder that holds all the roots, so the module is the same on any machine.
  const all = Object.keys(folders);
  let common = all[0] as string;
  while (common !== '/' && !all.every((root) => root === common || isInside(root, common))) common = folderOf(common);
  const virtual = (path: string) => normalizePath(`/views/${path.slice(common.length)}`);
  const { layout, imports, timeZone } = options;
  const settings = {
    format: FORMAT,
    options: { layout, imports, timeZone, escape: escapes },
    hasEscaper: options.escaper !== undefined,
    roots: { views: roots.views.map(virtual), includes: roots.includes.map(virtual) },
    folders: Object.fromEntries(Object.entries(folders).map(([root, shown]) => [virtual(root), shown])),
  };
  const templates = views.map(
    ({ path, lang, source, code }) =>
      `${quote(virtual(path))}: { lang: "${lang}", source: ${quote(source)}, link($api, $template) {\n${code}\n} },\n`,
  );
  return `// Written by \`eruby build\`. Serve it with the \`precompiled\` option, or with loadViews of 'eruby/runtime'.
export default { ${JSON.stringify(settings).slice(1, -1)}, templates: {\n${templates.join('')}} };\n`;
}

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
  const survey = surveyViews(operands.length > 0 ? operands : [options.views ?? 'views'].flat(), options);
  const count = `${survey.views.length} view${survey.views.length === 1 ? '' : 's'}`;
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
