// `eruby check` on 500 typed views, beside `tsc` on the same app.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './files.mjs';
import { cwd, project } from './typed-app.mjs';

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
