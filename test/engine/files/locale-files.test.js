import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { failure, folder, summary } from '../../support/helpers.js';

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
