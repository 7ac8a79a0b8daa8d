import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Engine } from 'eruby';
import { onTestFinished } from 'vitest';

export const project = fileURLToPath(new URL('../..', import.meta.url));

export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A folder with these files, which lasts until the test ends. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'eruby-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  write(root, files);
  return root;
}

export const engineWith = (files, options) => new Engine({ views: folder(files), ...options });
export const render = (source, data, options) => new Engine(options).renderString(source, data);

/** The error that a function throws. */
export function failure(run) {
  let result;
  try {
    result = run();
  } catch (error) {
    return error;
  }
  throw new Error(`expected an error, but got ${JSON.stringify(result)}`);
}

export const summary = ({ name, line, column, reason }) => `${name} ${line}:${column} ${reason}`;

export function run(program, args, options) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', ...options });
  return { status, stdout, stderr };
}

export const command = (args, cwd, input = '') =>
  run(process.execPath, [join(project, 'dist/main.js'), ...args], { cwd, input });
export const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
