// Gives each template of the shared suites the types of its own data. `eruby check` must report none of them, and must
// find nine in ten of the misspellings that are then planted in their attributes.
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

const planted = views.flatMap((view) => {
  const attributes = new Set(Object.values(view.data).flatMap(keysIn));
  return [...view.source.matchAll(/(?<=<%(?:(?!%>).)*?[\w\])]&?\.|&:)[a-z]\w{2,}/gs)]
    .filter(([name]) => attributes.has(name))
    .map(({ 0: name, index }) => ({
      ...view,
      source: `${view.source.slice(0, index)}${name[0]}qz${view.source.slice(index + 1)}`,
    }));
});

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
  const lines = stderr.split('\n').filter((line) => /undefined method|has no |must be|resolved|TypeScript/.test(line));
  return all.map((_, index) => lines.filter((line) => line.startsWith(`views/${index}.`)));
}

const alarms = reportsOn(views).flatMap((lines, index) => lines.map((line) => `${views[index].name}: ${line}`));
const missed = reportsOn(planted).flatMap((lines, index) =>
  lines.some((line) => line.includes('qz')) ? [] : [planted[index]],
);
for (const line of alarms) console.log(line);
if (process.argv.includes('--missed'))
  for (const { source } of missed) console.log(/.{0,90}qz.{0,20}/s.exec(source)[0]);
console.log(
  `${views.length} views, ${alarms.length} false alarms. ${planted.length - missed.length} of ${planted.length} misspellings found`,
);
process.exitCode = alarms.length > 0 || missed.length > planted.length / 10 ? 1 : 0;
