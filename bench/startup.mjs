// Milliseconds from the start of a process to its first page.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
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
  return { name, file: `${index}.mjs`, times: [] };
});
for (let round = 0; round < 31; round++) {
  for (const run of runs) {
    const start = performance.now();
    run.page = execFileSync(process.execPath, [run.file], { cwd, encoding: 'utf8' });
    run.times.push(performance.now() - start);
  }
}
for (const { name, times, page: html } of runs) {
  if (name !== 'bare Node') assert.equal(html, runs[1].page);
  console.log(`${name.padEnd(28)}${median(times).toFixed(0).padStart(4)} ms  +${median(times.map((time, round) => time - runs[0].times[round])).toFixed(0)}`);
}
