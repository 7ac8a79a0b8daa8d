import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { folder, project, write } from '../support/helpers.js';

/** Gives the next line that the command prints. */
function watch(cwd) {
  const child = spawn(process.execPath, [join(project, 'dist/main.js'), 'check', '--watch'], { cwd });
  onTestFinished(() => child.kill());
  const both = new PassThrough();
  for (const stream of [child.stdout, child.stderr]) stream.pipe(both);
  const lines = on(createInterface(both), 'line');
  return async () => (await lines.next()).value[0];
}

test('--watch sees a file that is added, replaced, or in a folder that was replaced', async () => {
  const cwd = folder({ 'views/a/a.erb': '' });
  const next = watch(cwd);
  expect(await next()).toBe('1 view checked');
  write(cwd, { 'views/b.erb': '' });
  expect(await next()).toBe('2 views checked');
  write(cwd, { draft: '<% end %>' });
  renameSync(join(cwd, 'draft'), join(cwd, 'views/a/a.erb'));
  expect(await next()).toMatch(/^views\/a\/a.erb:1:4: /);
  write(cwd, { 'other/a/a.erb': '' });
  rmSync(join(cwd, 'views'), { recursive: true });
  renameSync(join(cwd, 'other'), join(cwd, 'views'));
  expect(await next()).toBe('1 view checked');
  write(cwd, { 'views/a/a.erb': '<%= render "b" %>' });
  expect(await next()).toMatch(/cannot find the partial 'b'/);
});

test('--watch follows the config, and the TypeScript files that views import', async () => {
  const cwd = folder({
    'eruby.config.mjs': "export default { views: 'pages' };",
    'pages/a.erb': "<%# import type { User } from '../src/db.js' %><%# types: { user: User } %><%= user.name %>",
    'other/a.erb': '',
    'other/b.erb': '',
    'src/db.ts': "export type { User } from './user.js';",
    'src/user.ts': 'export interface User { name: string }',
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(project, 'node_modules/typescript'), join(cwd, 'node_modules/typescript'));
  const next = watch(cwd);
  expect(await next()).toBe('1 view checked');
  write(cwd, { 'src/user.ts': 'export interface User { title: string }' });
  expect(await next()).toBe("pages/a.erb:1:85: undefined method 'name' for user");
  write(cwd, { 'eruby.config.mjs': "export default { views: 'other' };" });
  expect(await next()).toBe('2 views checked');
});
