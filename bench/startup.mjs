// Milliseconds from the start of a process to its first page.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stocks } from './data.mjs';
import { median, writeViews } from './files.mjs';
import { eruby } from './templates.mjs';

const cwd = writeViews('startup', eruby, '.eruby');
const project = fileURLToPath(new URL('..', import.meta.url));
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(project, join(cwd, 'node_modules/eruby'));
execFileSync(process.execPath, [join(project, 'dist/main.js'), 'build', '.', '-o', 'views.mjs'], { cwd });

const page = `.render('table', ${JSON.stringify(stocks(20)[0])})`;
const programs = {
  'bare Node': "console.log('')",
  'from files': `import { Engine } from 'eruby'; console.log(new Engine({ views: '.' })${page})`,
  'precompiled, Engine': `import { Engine } from 'eruby'; import precompiled from './views.mjs'; console.log(new Engine({ precompiled })${page})`,
  'precompiled, eruby/runtime': `import { loadViews } from 'eruby/runtime'; import views from './views.mjs'; console.log(loadViews(views)${page})`,
};

const runs = Object.entries(programs).map(([name, source], index) => {
  writeFileSync(join(cwd, `${index}.mjs`), source);
  return { name, file: `${index}.mjs`, times: [], exits: [] };
});
for (let round = 0; round < 31; round++) {
  for (const run of runs) {
    const start = performance.now();
    const child = spawn(process.execPath, [run.file], { cwd });
    const ended = once(child, 'close');
    [run.page] = await once(child.stdout.setEncoding('utf8'), 'data');
    run.times.push(performance.now() - start);
    await ended;
    run.exits.push(performance.now() - start);
  }
}
const beyondBare = (run, kind) => median(run[kind].map((time, round) => time - runs[0][kind][round])).toFixed(0);
for (const run of runs) {
  if (run !== runs[0]) assert.equal(run.page, runs[1].page);
  console.log(
    `${run.name.padEnd(28)}${median(run.times).toFixed(0).padStart(4)} ms  +${beyondBare(run, 'times')} to the page, +${beyondBare(run, 'exits')} to the exit`,
  );
}
