// Runs the shared ruby/spec cases, and fails if one crashes or if fewer give Ruby's output than did before.
import { spawnSync } from 'node:child_process';

/** Raise this when more cases pass. */
const LEAST_SAME = 4737;
const LEAST_SHARE = 0.99;

const { stdout } = spawnSync(process.execPath, ['../shared/rubyspec/run.mjs', '--json'], {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
  maxBuffer: 2 ** 26,
});
const results = stdout
  .split('\n')
  .filter((line) => line.startsWith('{'))
  .map((line) => JSON.parse(line));
const idsOf = (verdict) => results.filter((result) => result.verdict === verdict).map(({ id }) => id);
const same = idsOf('same').length;
const share = same / (results.length - idsOf('refused').length);
const crashed = idsOf('crashed');

const faults = [
  crashed.length > 0 && `these crashed: ${crashed.join(', ')}`,
  same < LEAST_SAME && `fewer than ${LEAST_SAME} cases give Ruby's output`,
  share < LEAST_SHARE && `under ${LEAST_SHARE * 100}% of the cases that are not refused give Ruby's output`,
].filter(Boolean);

console.log(
  `ruby/spec: ${same} of ${results.length} give Ruby's output, ${(share * 100).toFixed(1)}% of those not refused`,
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
