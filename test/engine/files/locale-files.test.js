import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { failure, folder, summary, write } from '../../support/helpers.js';

const textsOf = (source) => JSON.parse(page({ 'en.yml': source }, '<%== t(:all).to_json %>'));
const page = (files, view, locale) =>
  new Engine({ locales: folder(files) }).renderString(view, {}, { request: { locale } });

test.each([
  ["    a: 'x\n\n'\n", { a: 'x\n' }],
  ['    a: "one\n  two \\"2\\""\n    b: B\n', { a: 'one two "2"', b: 'B' }],
  ["    a: [\n    x, 'y]', # z]\n]\n    b: {\nc: d }\n", { a: ['x', 'y]'], b: { c: 'd' } }],
  ['    a: "x"# note\n', { a: 'x' }],
  ["    a:\n    - &n 'x\ny'\n    - k: 'it''s\nso'\n      m: *n\n", { a: ['x y', { k: "it's so", m: 'x y' }] }],
  ["    a: |\n      k: 'x\n      y'\n    b: 'p\nq'\n", { a: "k: 'x\ny'\n", b: 'p q' }],
  ["    a: say\n      'x\n    b: 'p\r\nq'\r\n", { a: "say 'x", b: 'p q' }],
])('reads the YAML %j as Psych does', (lines, texts) => {
  expect(textsOf(`---\nen:\n  all:\n${lines}`)).toEqual(texts);
});

test('a quote that never closes is an error at its line', () => {
  const error = failure(() => textsOf("en:\n  a: 'x\n'\n  b: 'open\n  c: 'C'\n"));
  expect(summary(error)).toBe("SyntaxError 4:11 Missing closing 'quote");
});

test("a page parses only its own locale's files, and those that it falls back to", () => {
  const files = {
    'a.yml': 'en:\n  a: A\n"de": # German\n  b: B\n',
    'b.yml': '  fr:\n    b: F\n',
    'c.yml': 'pl:\n  a: [\n',
    'd.yml': '# Exported\n---\nru:\n  a: [\n...\n',
  };
  const view = '<%= t :a %> <%= t :b %> <%= I18n.available_locales.join %>';
  expect([page(files, view, 'de'), page(files, view, 'fr')]).toEqual(['A B endefrplru', 'A F endefrplru']);
  expect(failure(() => page(files, view, 'pl')).file).toMatch(/c\.yml$/);
});

test('JSON files are read, with or without the locale as their one key, and YAML wins', () => {
  const files = {
    'en.json': '{ "a": "A", "b": "json" }',
    'en.yml': 'en:\n  b: B\n',
    'shop.pt-BR.json': '{ "pt-BR": { "a": "um" } }',
    'package.json': 'not JSON',
  };
  expect(['en', 'pt-BR'].map((locale) => page(files, '<%= t :a %> <%= t :b %>', locale))).toEqual(['A B', 'um B']);
  const error = failure(() => page({ 'en.json': '{\n  "a": "A",\n}' }, '<%= t :a %>'));
  expect([error.name, error.line]).toEqual(['SyntaxError', 3]);
});

test('with the cache off, an edit or a new file shows at once', () => {
  const locales = folder({ 'en.yml': 'en:\n  a: A\n' });
  const engine = new Engine({ locales, cache: false });
  const german = () => engine.renderString('<%= t :a %>', {}, { request: { locale: 'de' } });
  const pages = [german()];
  for (const files of [{ 'en.yml': 'en:\n  a: B\n' }, { 'de.yml': 'de:\n  a: C\n' }]) {
    write(locales, files);
    pages.push(german());
  }
  expect(pages).toEqual(['A', 'B', 'C']);
});
