// How long `eruby lsp` takes to answer in an app of 500 typed views. Each answer follows an edit.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { editorIn } from '../test/support/editor.js';
import { median } from './files.mjs';
import { cwd, view } from './typed-app.mjs';

const LIMIT_MS = 300;
const editor = await editorIn(cwd);
const FILE = 'views/7.eruby';
const edited = (round, code) => `${view(7)}\n<%= rows.first(${round}).last.${round % 2 ? 'owner' : 'tags'} %>\n${code}`;

const ANSWERS = {
  diagnostics: async (round) => (await editor.diagnose(FILE, edited(round, '<%= title.nmae %>'))).length === 1,
  completion: async (round) =>
    (await editor.ask('completion', FILE, edited(round, '<% rows.each do |row| %><%= row.¦')))[0].label === 'createdAt',
  hover: async (round) =>
    (await editor.ask('hover', FILE, edited(round, '<%= ro¦ws %>'))).contents.value.includes('Row7[]'),
  definition: async (round) => (await editor.ask('definition', FILE, edited(round, "<%= render '4¦99' %>"))) !== null,
};

async function timed(answer, round) {
  const start = performance.now();
  assert.ok(await answer(round));
  const time = performance.now() - start;
  // The diagnostics of this edit are done before the next.
  await pause(400);
  return time;
}

console.log(`first answer: ${((await timed(ANSWERS.diagnostics, 0)) / 1000).toFixed(1)} s`);
for (const [name, answer] of Object.entries(ANSWERS)) {
  const times = [];
  for (let round = 1; round <= 21; round++) times.push(await timed(answer, round));
  const [usual, worst] = [median(times), Math.max(...times)].map(Math.round);
  console.log(`${name}: ${usual} ms, ${(usual / LIMIT_MS).toFixed(2)} of the limit; slowest ${worst} ms`);
}
editor.close();
