// Renders the same pages in every engine.   node bench/render.mjs [WORD] [--chart]
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { barChart } from './chart.mjs';
import { greetings, snippets, stocks, worldStocks } from './data.mjs';
import { ENGINES, PEERS } from './engines.mjs';
import { median } from './files.mjs';
import { raceRuby } from './ruby.mjs';
import { canonical, race, ratio } from './timing.mjs';

const PAGES = [
  ['small page', 'small', greetings()],
  ['table, 20 rows', 'table', stocks(20)],
  ['table, 1,000 rows', 'table', stocks(1000)],
  ['table, non-ASCII', 'table', worldStocks(20)],
  ['text to escape', 'escapes', snippets()],
  ['layout and partials', 'partials', stocks(20)],
  ['map, select, sort_by', 'report', stocks(50)],
];

const word = process.argv.slice(2).find((arg) => !arg.startsWith('--')) ?? '';
const results = [];
for (const [title, name, data] of PAGES.filter(([pageTitle]) => pageTitle.includes(word))) {
  const renderers = Object.fromEntries(Object.entries(ENGINES).map(([engine, prepare]) => [engine, prepare(name)]));
  for (const [engine, render] of Object.entries(renderers)) {
    for (const version of data)
      assert.equal(canonical(render(version)), canonical(renderers.eruby(version)), `${engine} differs on ${title}`);
  }
  const times = race(renderers, data);
  console.log(`\n${title}: µs, and times eruby's (quartiles)`);
  for (const [engine, own] of Object.entries(times))
    console.log(`  ${engine.padEnd(14)}${median(own).toFixed(2).padStart(9)}  ${ratio(own, times.eruby).text}`);
  results.push({ title, times });
}

const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const against = ({ times }, engine) => ratio(times[engine], times.eruby);
const fastestPeer = (result) =>
  Object.keys(PEERS).toSorted((a, b) => against(result, a).value - against(result, b).value)[0];

console.log(
  '\n| Page | eruby, µs | Fastest peer | Hand-written | EJS | EJS against eruby on the same `.ejs` |\n|---|--:|---|---|---|---|',
);
for (const result of results) {
  const { title, times } = result;
  const peer = fastestPeer(result);
  const cells = [
    title,
    median(times.eruby).toFixed(2),
    `${peer} ${against(result, peer).text}`,
    against(result, 'hand-written').text,
    against(result, 'EJS').text,
  ];
  console.log(`| ${cells.join(' | ')} | ${ratio(times.EJS, times['eruby .ejs']).text} |`);
}
console.log(
  `\nThe fastest peer of each page takes ${mean(results.map((result) => against(result, fastestPeer(result)).value)).toFixed(2)} times as long, by geometric mean.`,
);

if (word === '') raceRuby(stocks(20));
if (process.argv.includes('--chart')) {
  const bars = Object.keys(ENGINES).map((engine) => [
    engine,
    mean(results.map((result) => against(result, engine).value)),
  ]);
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    barChart('Render time, with eruby as 1 (geometric mean of seven pages)', bars),
  );
}
