// Gives each template of the shared suites the types of its own data. `eruby check` must report none of them, and must
// find 95% of the misspellings that are then planted. The suites have no slots, so the page on components joins them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const read = (path) => JSON.parse(readFileSync(join('../shared', path), 'utf8'));
const casesIn = (folder) => readdirSync(join('../shared', folder)).flatMap((file) => read(join(folder, file)));
const cases = [...casesIn('conformance/cases'), ...casesIn('rails/cases'), ...read('escaping/cases.json')];

function typeOf(value) {
  if (Array.isArray(value)) return `(${[...new Set(value.map(typeOf))].join(' | ') || 'any'})[]`;
  if (value === null || typeof value !== 'object') return value === null ? 'null' : typeof value;
  if (value.$date) return 'Date';
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${typeOf(item)}`)
    .join('; ')} }`;
}

const keysIn = (value) =>
  value && typeof value === 'object' ? Object.entries(value).flatMap(([key, item]) => [key, ...keysIn(item)]) : [];

// A case that must fail is no false alarm, and one with other delimiters has no such comments.
const views = cases
  .filter(({ data, error, options }) => data && !error && !options?.pattern)
  .flatMap(({ name, template, files, view, lang, data }) => {
    const source = template ?? Object.entries(files ?? {}).find(([file]) => file.startsWith(`${view}.`))?.[1];
    return source ? [{ name, source, data, extension: lang === 'js' ? 'ejs' : 'erb' }] : [];
  });

const components = [...readFileSync('docs/components.md', 'utf8').matchAll(/```erb\n(.*?)```/gs)]
  .map(([, source]) => source.replace(/<% import .*%>/, ''))
  .filter((source) => !source.includes('panel'));
views.push({
  name: 'docs/components.md',
  source: components.join(''),
  data: { books: [{ title: 'a', url: 'a', pages: 1 }] },
  extension: 'erb',
});

const inCode = (before, word) => new RegExp(`(?<=<%(?!#)(?:(?!%>).)*?${before})${word}`, 'gs');
const namesIn = (source, pattern) => [...source.matchAll(pattern)].flatMap(([, list]) => list.match(/\w+/g) ?? []);

/** For each kind of name: where one may stand, and which names are of that kind in a view. */
const KINDS = {
  attributes: ({ data }) => [inCode('(?:[\\w\\])]&?\\.|&:)', '[a-z]\\w{2,}'), Object.values(data).flatMap(keysIn)],
  definitions: ({ source }) => [
    inCode('(?<!def |[\\w.:@\'"|])', '[a-z]\\w{2,}(?![\\w:?])'),
    namesIn(source, /\bdef (\w+)/g),
  ],
  keywords: ({ source }) => [
    inCode(`(?<!def )\\b(?:${namesIn(source, /\bdef (\w+)/g).join('|') || '$^'})\\b[^%\\n]*?[ (]`, '[a-z]\\w{2,}(?=:)'),
    [...source.matchAll(/\bdef \w+\((.*?)\)/g)].flatMap(([, list]) => namesIn(list, /(\w+):/g)),
  ],
  slots: ({ source }) => [
    inCode('(?:\\b(?:[cmt]|slot)\\.|all\\(:)', '[a-z]\\w{2,}'),
    namesIn(source, /\bslots\((.*?)\)/g),
  ],
};

const planted = views.flatMap((view) =>
  Object.entries(KINDS).flatMap(([kind, find]) => {
    const [pattern, names] = find(view);
    return [...view.source.matchAll(pattern)]
      .filter(([name]) => names.includes(name))
      .map(({ 0: name, index }) => ({
        ...view,
        kind,
        source: `${view.source.slice(0, index)}${name[0]}qz${view.source.slice(index + 1)}`,
      }));
  }),
);

/** For each view, what was reported of its types. */
function reportsOn(all) {
  const cwd = mkdtempSync(join(tmpdir(), 'eruby-typed-'));
  mkdirSync(join(cwd, 'views'));
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  for (const [index, { source, data, extension }] of all.entries())
    writeFileSync(join(cwd, `views/${index}.${extension}`), `<%# types: ${typeOf(data)} %>\n${source}`);
  const { stderr } = spawnSync(process.execPath, [resolve('dist/main.js'), 'check', 'views'], {
    cwd,
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  const lines = stderr.split('\n').filter((line) => !/: warning: |: cannot find the /.test(line));
  return all.map((_, index) => lines.filter((line) => line.startsWith(`views/${index}.`)));
}

const alarms = reportsOn(views).flatMap((lines, index) => lines.map((line) => `${views[index].name}: ${line}`));
const missed = reportsOn(planted).flatMap((lines, index) =>
  lines.some((line) => line.includes('qz')) ? [] : [planted[index]],
);
for (const line of alarms) console.log(line);
if (process.argv.includes('--missed'))
  for (const { source } of missed) console.log(/.{0,90}qz.{0,20}/s.exec(source)[0]);
const foundOf = (kind) => {
  const [all, lost] = [planted, missed].map((list) => list.filter((view) => !kind || view.kind === kind).length);
  return `${all - lost} of ${all}`;
};
const byKind = Object.keys(KINDS).map((kind) => `${kind} ${foundOf(kind)}`);
console.log(
  `${views.length} views, ${alarms.length} false alarms. ${foundOf()} misspellings found: ${byKind.join(', ')}`,
);
process.exitCode = alarms.length > 0 || missed.length > planted.length / 20 ? 1 : 0;
