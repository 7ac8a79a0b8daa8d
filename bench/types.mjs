// `eruby check` on 500 typed views, beside `tsc` on the same app.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, writeViews } from './files.mjs';

const project = fileURLToPath(new URL('..', import.meta.url));
const numbers = Array.from({ length: 500 }, (_, index) => index);
const view = (n) => `<%# import type { Row${n} } from '../rows.js' %><%# types: { rows: Row${n}[], title: string } %>
<h1><%= title.titleize %></h1>
<% rows.select(&:open?).sort_by(&:created_at).each do |row| %>
  <%= link_to row.field${n}.upcase, row.owner.url %> <%= row.owner.name.capitalize %> <%= row[:tags].map(&:strip).join %>
<% end %>`;
const row = (n) =>
  `export interface Row${n} { field${n}: string; open: boolean; createdAt: Date; tags: string[]; owner: { name: string; url: string } }`;

const cwd = writeViews(
  'typed',
  Object.fromEntries(numbers.map((n) => [`views/${n}`, view(n)])),
  '.eruby',
  (source) => source,
);
symlinkSync(join(project, 'node_modules'), join(cwd, 'node_modules'));
writeFileSync(join(cwd, 'rows.ts'), numbers.map(row).join('\n'));
writeFileSync(
  join(cwd, 'tsconfig.json'),
  JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] },
  }),
);

function seconds(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
  return (performance.now() - start) / 1000;
}

const rounds = Array.from({ length: 5 }, () => [
  seconds('node_modules/typescript/bin/tsc'),
  seconds(join(project, 'dist/main.js'), 'check', 'views'),
]);
const [tsc, check] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
console.log(
  `tsc ${tsc.toFixed(1)} s, eruby check ${check.toFixed(1)} s: ${(check / (2 * tsc + 2)).toFixed(2)} of twice tsc plus 2 s`,
);
