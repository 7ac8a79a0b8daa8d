// Milliseconds from the start of a process to its first page.   node bench/startup.mjs [ANOTHER BUILT CHECKOUT…]
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stocks } from './data.mjs';
import { median, writeViews } from './files.mjs';
import { eruby } from './templates.mjs';

const ROUNDS = 61;

const page = `.render('table', ${JSON.stringify(stocks(20)[0])})`;
const PROGRAMS = {
  'from files': `import { Engine } from 'eruby'; console.log(new Engine({ views: '.' })${page})`,
  'precompiled, Engine': `import { Engine } from 'eruby'; import precompiled from './views.mjs'; console.log(new Engine({ precompiled })${page})`,
  'precompiled, eruby/runtime': `import { loadViews } from 'eruby/runtime'; import views from './views.mjs'; console.log(loadViews(views)${page})`,
};

function programIn(cwd, name, source) {
  const file = `${name.replace(/\W+/g, '-')}.mjs`;
  writeFileSync(join(cwd, file), source);
  return { name, cwd, file, times: [], exits: [] };
}

function programsOf(checkout, index) {
  const cwd = writeViews(`startup${index}`, eruby, '.eruby');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(resolve(checkout), join(cwd, 'node_modules/eruby'));
  execFileSync(process.execPath, [resolve(checkout, 'dist/main.js'), 'build', '.', '-o', 'views.mjs'], { cwd });
  const label = index === 0 ? '' : ` (${basename(checkout)})`;
  return Object.entries(PROGRAMS).map(([name, source]) => programIn(cwd, name + label, source));
}

const runs = [fileURLToPath(new URL('..', import.meta.url)), ...process.argv.slice(2)].flatMap(programsOf);
const bare = programIn(runs[0].cwd, 'bare Node', "console.log('')");
for (let round = 0; round < ROUNDS; round++) {
  for (const run of [bare, ...runs]) {
    const start = performance.now();
    const child = spawn(process.execPath, [run.file], { cwd: run.cwd });
    const ended = once(child, 'close');
    [run.page] = await once(child.stdout.setEncoding('utf8'), 'data');
    run.times.push(performance.now() - start);
    await ended;
    run.exits.push(performance.now() - start);
  }
}
const beyondBare = (run, kind) => median(run[kind].map((time, round) => time - bare[kind][round])).toFixed(0);
for (const run of runs) assert.equal(run.page, runs[0].page);
for (const run of [bare, ...runs])
  console.log(
    `${run.name.padEnd(40)}${median(run.times).toFixed(0).padStart(4)} ms  +${beyondBare(run, 'times')} to the page, +${beyondBare(run, 'exits')} to the exit`,
  );
