// Compile time, memory for each cached view, and growth with size.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import ejs from 'ejs';
import { Engine } from 'eruby';
import { stocks } from './data.mjs';
import { flat, median } from './files.mjs';
import * as templates from './templates.mjs';

const sources = { ruby: flat(templates.eruby.table), js: flat(templates.ejs.table) };
const [data] = stocks(20);
let serial = 0;
const fresh = (source) => `${serial++}${source}`;

function milliseconds(run, rounds) {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return median(times);
}

/** In a new process, so that nothing left by an earlier measurement is freed during this one. */
const megabytesKept = (source, lang, count) =>
  Number(
    execFileSync(process.execPath, ['--expose-gc', fileURLToPath(new URL('memory.mjs', import.meta.url))], {
      input: JSON.stringify({ source, lang, count, data }),
    }),
  );

const growth = (label, small, large, unit) =>
  console.log(`${label}: ${small.toFixed(2)} to ${large.toFixed(2)} ${unit}, ${(large / small).toFixed(1)} times`);

const range = (size) => Array.from({ length: size }, (_, index) => index);
const rowsOf = (size) => range(size).map((id) => ({ id, name: `k${id}` }));
const recordOf = (size) => Object.fromEntries(range(size).map((id) => [`k${id}`, id]));

/** Code that a careless library would run in quadratic time, each with its data of a given size. */
const SHAPES = [
  ['s.size.times { |i| s[i] }', (size) => ({ s: 'aあ😀b'.repeat(size / 4) })],
  ['s.chomp("")', (size) => ({ s: `${'\n'.repeat(size)}a${'\n'.repeat(size)}` })],
  ['s = +""; n.times { s << "é" if s.size >= 0 && !s.end_with?("x") }', (n) => ({ n })],
  ['s.grapheme_clusters', (size) => ({ s: 'aあ😀b'.repeat(size / 4) })],
  ['rows.each { |x| h[x.name] if h.present? && h.size > 0 }', (size) => ({ rows: rowsOf(size), h: recordOf(size) })],
  ['JSON.parse(s, symbolize_names: true).inspect', (size) => ({ s: JSON.stringify(recordOf(size)) })],
  [
    'rows.group_by(&:parent)',
    (size) => {
      const parent = { children: rowsOf(size / 10) };
      return { rows: range(size).map(() => ({ parent })) };
    },
  ],
  ['t.length.times { |i| t[i] }', (size) => ({ t: new Float64Array(size) })],
  [
    'ids.each { |id| by_id[id] }',
    (size) => {
      const ids = () => range(size).map((id) => new URL(`urn:${id}`));
      return { ids: ids(), by_id: new Map(ids().map((id) => [id, 1])) };
    },
  ],
  // What a visitor can put into a query.
  ['number_with_precision(s, strip_insignificant_zeros: true)', (size) => ({ s: `1e${size - 1}` })],
  ['number_to_human(s)', (size) => ({ s: `0.${'0'.repeat(size - 10)}1` })],
  ['number_to_currency(s) rescue nil', (size) => ({ s: `0.${range(size / 5).join('')}` })],
  ['t(s)', (size) => ({ s: 'a'.repeat(size) })],
  ['t(:a, default: s, b: 1)', (size) => ({ s: '%<a>'.repeat(size / 4) })],
  ["File.basename(s, '.*') + File.extname(s)", (size) => ({ s: 'a'.repeat(size) })],
  ["File.join(s, '/a') + File.dirname(s)", (size) => ({ s: `a${'/'.repeat(size)}b/c` })],
  ['fields_for(s) { |f| f.label(:a) + f.text_field(:a, placeholder: true) }', (size) => ({ s: 'a['.repeat(size / 2) })],
  ['collection_check_boxes(:a, :b, ids, :to_s, :to_s, checked: ids)', (size) => ({ ids: range(size / 10) })],
  ["grouped_options_for_select(ids.map { |id| ['a', [id]] }, ids)", (size) => ({ ids: range(size / 10) })],
  ['sanitize(s)', (size) => ({ s: '<p><b>a</b></p>'.repeat(size / 10) })],
  ['sanitize(s) rescue nil', (size) => ({ s: '<b>'.repeat(size) })],
  ['strip_tags(s) rescue nil', (size) => ({ s: `<a href="${'a<!---->'.repeat(size)}">` })],
  ["excerpt('a', s); highlight(s, 'ab')", (size) => ({ s: 'a'.repeat(size) })],
];

console.log('Data of 10,000 and 100,000 items');
for (const [code, dataOf] of SHAPES) {
  const render = new Engine().compile(`<% ${code} %>`);
  const [large, small] = [100_000, 10_000].map(dataOf).map((given) => milliseconds(() => render(given), 11));
  growth(`  ${code}`, small, large, 'ms');
}

const inZone = new Engine().compile("<%= Time.now.in_time_zone(zone).strftime('%Z') %>");
function megabytesAfterSpellings(count) {
  for (const bits of range(count))
    inZone({
      zone: [...'america/los_angeles'].map((char, at) => ((bits >> at) & 1 ? char.toUpperCase() : char)).join(''),
    });
  return process.memoryUsage.rss() / 2 ** 20;
}
growth('The process after 600 and 6,000 spellings of a zone', ...[600, 6000].map(megabytesAfterSpellings), 'MB');

console.log(`Compiling the table in EJS: ${milliseconds(() => ejs.compile(fresh(sources.js)), 500).toFixed(2)} ms`);
for (const [lang, source] of Object.entries(sources)) {
  const compile = (text) => new Engine().compile(fresh(text), { lang });
  console.log(`Compiling the table, ${lang}: ${milliseconds(() => compile(source), 500).toFixed(2)} ms`);
  console.log(`  each cached view: ${megabytesKept(source, lang, 1024).toFixed(0)} KB`);
  growth(
    '  heap after 3,000 and 12,000 strings that never repeat',
    megabytesKept(source, lang, 3000),
    megabytesKept(source, lang, 12_000),
    'MB',
  );
  const sizes = [80, 800].map((times) => source.repeat(times));
  growth(
    `  compiling ${sizes.map(({ length }) => `${Math.round(length / 1000)} KB`).join(' and ')}`,
    ...sizes.map((text) => milliseconds(() => compile(text), 5)),
    'ms',
  );
  growth('  memory of those', ...sizes.map((text) => megabytesKept(text, lang, 2) / 2), 'MB');
  const render = compile(source);
  growth(
    '  rendering 1,000 and 10,000 rows',
    ...[1000, 10_000]
      .map((count) => stocks(count)[0])
      .map((rows) => milliseconds(() => Buffer.from(render(rows)), 101)),
    'ms',
  );
}
