// Renders the same pages in every engine.   node bench/render.mjs [WORD] [--chart]
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { raceActionView } from './app/action-view.mjs';
import { APP_ENGINES, WRITTEN_OUT, withHelpers } from './app/engines.mjs';
import { APP_PAGES } from './app/pages.mjs';
import { barChart } from './chart.mjs';
import { greetings, snippets, stocks, worldStocks } from './data.mjs';
import { ENGINES, PEERS } from './engines.mjs';
import { median } from './files.mjs';
import { raceRuby } from './ruby.mjs';
import { canonical, race, ratio } from './timing.mjs';

const plainPage = (title, name, data) => ({ title, name, data, engines: ENGINES });
const PLAIN_PAGES = [
  plainPage('small page', 'small', greetings()),
  plainPage('table, 20 rows', 'table', stocks(20)),
  plainPage('table, 1,000 rows', 'table', stocks(1000)),
  plainPage('table, non-ASCII', 'table', worldStocks(20)),
  plainPage('text to escape', 'escapes', snippets()),
  plainPage('layout and partials', 'partials', stocks(20)),
  plainPage('map, select, sort_by', 'report', stocks(50)),
];
const HELPER_PAGES = Object.entries(APP_PAGES).map(([name, { data, writtenOut }]) => ({
  title: name,
  name,
  data: data().map(withHelpers),
  engines: { ...APP_ENGINES, ...(writtenOut && WRITTEN_OUT) },
}));

// Every page is warm in every engine before any is timed, as in an app.
const pages = [...PLAIN_PAGES, ...HELPER_PAGES].map(({ title, name, data, engines }) => {
  const renderers = Object.fromEntries(Object.entries(engines).map(([engine, prepare]) => [engine, prepare(name)]));
  for (const [engine, render] of Object.entries(renderers)) {
    for (const version of data)
      assert.equal(canonical(render(version)), canonical(renderers.eruby(version)), `${engine} differs on ${title}`);
    for (let count = 0; count < 100; count++) render(data[count % data.length]);
  }
  return { title, data, renderers, usesHelpers: engines !== ENGINES };
});

const word = process.argv.slice(2).find((arg) => !arg.startsWith('--')) ?? '';
const results = pages
  .filter(({ title, usesHelpers }) => title.includes(word) || (word === 'helpers' && usesHelpers))
  .map(({ title, data, renderers, usesHelpers }) => {
    const times = race(renderers, data);
    console.log(`\n${title}: µs, and times eruby's (quartiles)`);
    for (const [engine, own] of Object.entries(times))
      console.log(`  ${engine.padEnd(14)}${median(own).toFixed(2).padStart(9)}  ${ratio(own, times.eruby).text}`);
    return { title, times, usesHelpers };
  });

const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const against = ({ times }, engine) => ratio(times[engine], times.eruby);
const fastestPeer = (result) =>
  Object.keys(PEERS)
    .filter((engine) => engine in result.times)
    .toSorted((a, b) => against(result, a).value - against(result, b).value)[0];

console.log(
  '\n| Page | eruby, µs | Fastest peer | Eta | EJS | eruby with contexts |\n| --- | ---: | --- | --- | --- | --- |',
);
for (const result of results) {
  const peer = fastestPeer(result);
  const others = ['Eta', 'EJS', 'eruby context'].map((engine) => against(result, engine).value.toFixed(2));
  const cells = [
    result.title,
    median(result.times.eruby).toFixed(2),
    `${peer} ${against(result, peer).text}`,
    ...others,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
const groups = {
  'all pages': results,
  'plain pages': results.filter(({ usesHelpers }) => !usesHelpers),
  'pages with helpers': results.filter(({ usesHelpers }) => usesHelpers),
};
console.log('\nThe time of the fastest peer of each page, by geometric mean:');
for (const [name, group] of Object.entries(groups).filter(([, group]) => group.length > 0))
  console.log(`  ${name}: ${mean(group.map((result) => against(result, fastestPeer(result)).value)).toFixed(2)}`);

if (word === '') {
  raceRuby(stocks(20));
  raceActionView(pages, results);
}
if (process.argv.includes('--chart')) {
  const bars = Object.keys(APP_ENGINES).map((engine) => [
    engine,
    mean(results.map((result) => against(result, engine).value)),
  ]);
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    barChart(`Render time, with eruby as 1 (geometric mean of ${results.length} pages)`, bars),
  );
}
