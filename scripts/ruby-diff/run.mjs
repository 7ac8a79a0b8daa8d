// Generates calls and templates, runs them through real Ruby and through eruby, and lists the differences.
//   node scripts/ruby-diff/run.mjs [SEED] [--record]
// It needs Debian's ruby, ruby-erubis and ruby-actionview. --record keeps a sample of Ruby's answers for `npm test`.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Engine } from 'eruby';
import { seeded } from '../../test/support/random.js';
import { methodCalls } from './calls.mjs';
import { libraries, yaml } from './libraries.mjs';
import { record } from './record.mjs';
import { numbers, program, rails, regexps, strftime, tags, trimModes } from './templates.mjs';

const dice = seeded(Number(process.argv[2]) || 1);
const many = (count, make) => Array.from({ length: count }, () => make(dice));

function askRuby(cases, mode) {
  const script = fileURLToPath(new URL('render.rb', import.meta.url));
  const answers = JSON.parse(
    execFileSync('ruby', [script, mode], { input: JSON.stringify(cases), maxBuffer: 2 ** 30 }),
  );
  return cases.map((test, index) => ({ ...test, ...answers[index] })).filter(({ skip }) => !skip);
}

function askEruby({ template, options }) {
  try {
    return { output: new Engine({ escape: false, ...options }).renderString(template) };
  } catch (error) {
    return { error: error.name, reason: error.reason };
  }
}

const core = [
  ...methodCalls(dice, 24),
  ...[tags, program, numbers, strftime, regexps].flatMap((make) => many(2000, make)),
];
const cases = [
  ...askRuby(core, 'core'),
  ...askRuby(many(2000, rails), 'rails'),
  ...askRuby(
    [yaml, libraries, trimModes].flatMap((make) => many(2000, make)),
    'core',
  ),
];
const tally = { same: 0, refused: 0, 'raise another class': 0, 'accept what Ruby rejects': 0, differ: 0 };
const shown = new Map();
const agreed = [];

function verdictOf(test, ours) {
  if (ours.output === test.output && ours.error === test.error) return 'same';
  if (
    ours.error === 'NotImplementedError' ||
    (ours.error === 'NoMethodError' && ours.reason.includes(`'${test.group.split('#')[1]}'`))
  )
    return 'refused';
  if (test.error) return ours.error ? 'raise another class' : 'accept what Ruby rejects';
  return 'differ';
}

for (const test of cases) {
  const ours = askEruby(test);
  const verdict = verdictOf(test, ours);
  tally[verdict]++;
  if (verdict === 'same') agreed.push(test);
  const key = `${verdict} ${test.group}`;
  const isListed =
    verdict === 'differ' || (process.argv.includes('--all') && verdict !== 'same' && verdict !== 'refused');
  if (!isListed || shown.get(key) >= (test.group.includes('#') ? 1 : 6)) continue;
  shown.set(key, (shown.get(key) ?? 0) + 1);
  console.log(
    `${JSON.stringify(test.template)}\n  ruby  ${JSON.stringify(test.output) ?? test.error}\n  eruby ${JSON.stringify(ours.output) ?? `${ours.error}: ${ours.reason}`}`,
  );
}
console.log(
  `${cases.length} cases: ${Object.entries(tally)
    .map(([verdict, count]) => `${count} ${verdict}`)
    .join(', ')}`,
);
process.exitCode = tally.differ > 0 ? 1 : 0;

if (process.argv.includes('--record')) record(agreed);
