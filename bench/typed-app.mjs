// An app of 500 typed views, each with a type of its own.
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeViews } from './files.mjs';

export const project = fileURLToPath(new URL('..', import.meta.url));
const numbers = Array.from({ length: 500 }, (_, index) => index);
export const view = (
  n,
) => `<%# import type { Row${n} } from '../rows.js' %><%# types: { rows: Row${n}[], title: string } %>
<h1><%= title.titleize %></h1>
<% rows.select(&:open?).sort_by(&:created_at).each do |row| %>
  <%= link_to row.field${n}.upcase, row.owner.url %> <%= row.owner.name.capitalize %> <%= row[:tags].map(&:strip).join %>
<% end %>`;
const row = (n) =>
  `export interface Row${n} { field${n}: string; open: boolean; createdAt: Date; tags: string[]; owner: { name: string; url: string } }`;

export const cwd = writeViews(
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
