import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, printed, project } from '../support/helpers.js';

test.each([
  ['eruby.config.js', "module.exports = { views: 'pages' };"],
  ['eruby.config.mjs', "export default { views: 'pages', liveReload: true, request: () => ({}) };"],
  ['eruby.config.json', '{ "views": "pages" }'],
])('the commands find %s', (name, text) => {
  expect(command(['check'], folder({ [name]: text, 'pages/a.erb': '' }))).toEqual(printed('1 view checked\n'));
});

test.each(['module', 'commonjs'])(
  'a TypeScript config in a %s package loads with tsx, or says to install it',
  (type) => {
    const cwd = folder({
      'package.json': JSON.stringify({ type }),
      'eruby.config.ts': "import { Folder } from './folders.js'; export default { views: Folder.Pages };",
      'folders.ts': "export enum Folder { Pages = 'pages' }",
      'pages/a.erb': '',
    });
    expect(command(['check'], cwd).stderr).toMatch(
      /eruby: cannot load eruby.config.ts: .* To load TypeScript, eruby uses tsx: run `npm install --save-dev tsx`\n$/s,
    );
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(join(project, 'node_modules/tsx'), join(cwd, 'node_modules/tsx'));
    expect(command(['check'], cwd).stdout).toBe('1 view checked\n');
  },
);
