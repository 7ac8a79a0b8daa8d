import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { folder } from '../../support/helpers.js';

const printed = (yaml, code, locale) =>
  new Engine({ locales: folder({ 'all.yml': yaml }) }).renderString(`<%= ${code} %>`, {}, { request: { locale } });

test.each([
  ['pt-BR', '{ one: um item, other: "%{count} itens" }', '0 itens|um item|21 itens'],
  ['tl', '{ one: 1 oras, other: "%{count} oras" }', '0 oras|1 oras|21 oras'],
  ['fr', '{ one: "%{count} pomme", other: "%{count} pommes" }', '0 pomme|1 pomme|21 pommes'],
  ['fr', '{ one: pomme, other: pommes }', 'pomme|pomme|pommes'],
  ['ru', '{ one: "%{count} час", many: "%{count} часов", other: "%{count} часа" }', '0 часов|1 час|21 час'],
])('a plural in %s never states another number: %s', (locale, forms, texts) => {
  expect(printed(`${locale}:\n  n: ${forms}`, "[0, 1, 21].map { |count| t(:n, count:) }.join('|')", locale)).toBe(
    texts,
  );
});

test('a count may be a formatted number', () => {
  const code = "[number_with_delimiter(12000), '1.000', '1'].map { |count| t(:n, count:) }.join('|')";
  expect(printed('en:\n  n: { one: a hit, other: "%{count} hits" }', code)).toBe('12,000 hits|1.000 hits|a hit');
});
