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

const TEXTS = `en:
  plain: "<i>"
  b_html: "<b>%{n}</b>"
  stars: { 5: Great, 1: Poor }
  ask: { true: Sure }
  group: { x: X, v1.2: V, see: :plain, hi: "Hi %{n}" }
  link: :group
  time: { formats: { day-only: "%A" } }
en-simplified: { plain: Easy }
sr@latin: { plain: Lako }
marketing: { plain: Wow }`;

test.each([
  ["t('no_html', default: :plain)", '&lt;i&gt;'],
  ["t('no', default: :b_html, n: '<')", '<b>&lt;</b>'],
  ["t('no_html', default: '<%{n}', n: '>')", '&lt;&gt;'],
  ["t('stars').map { |stars, name| name * (stars % 3) }.join(' ')", 'GreatGreat Poor'],
  ["t('ask')[true]", 'Sure'],
  ["t('group')[:see]", 'plain'],
  ["t('link.x')", 'X'],
  ["t('group/v1.2', separator: '/')", 'V'],
  ["t('group/hi', separator: '/')", 'Hi %{n}'],
  ["t('group.hi', n: 1, skip_interpolation: true)", 'Hi %{n}'],
  ["t('no', count: 2, default: { one: '1 box', other: '%{count} boxes' })", '2 boxes'],
  ["t(nil, scope: 'group', default: 'None')", 'None'],
  ["[t(nil, scope: 'group'), I18n.t(nil)].inspect", '[nil, nil]'],
  ['t(\'no\', n: 2, default: proc { |key, values| "#{key} #{values[:n]}" })', 'no 2'],
  ["[t(:group, n: 1, deep_interpolation: true)[:hi], t(:group, n: 1)[:hi]].join(' ')", 'Hi 1 Hi %{n}'],
  ['I18n.t([:x, :hi], scope: :group, n: 1).join', 'XHi 1'],
  ['I18n.t!(:no) rescue $!.message', 'Translation missing: en.no'],
  ["%w[en-simplified sr@latin marketing].map { |locale| t(:plain, locale:) }.join(' ')", 'Easy Lako Wow'],
  ['(I18n.locale = :marketing; t(:plain))', 'Wow'],
  ["l(Time.utc(2024, 3, 5), format: :'day-only')", 'Tuesday'],
])('%s', (code, html) => {
  expect(printed(TEXTS, code)).toBe(html);
});

test.each([
  ['number_to_currency(5)', '&euro;5.00'],
  ["number_to_currency(5, unit: '<')", '&lt;5.00'],
  ["number_to_currency('<')", '&euro;&lt;'],
  ["number_to_currency(0.3 - 0.1 - 0.2, unit: '$') + number_to_currency(-0.005, unit: '$')", '$0.00-$0.01'],
  ["number_to_percentage(5, format: '%n&nbsp;%'.html_safe)", '5.000&nbsp;%'],
  ["number_to_percentage('<')", '&lt;%'],
  [
    "raw number_to_human(12, units: { unit: '<ml>' }) + number_with_precision(1, separator: '<')",
    '12 &lt;ml&gt;1&lt;000',
  ],
  ["raw number_to_phone('<b>')", '&lt;b&gt;'],
  ['number_to_percentage(Float::INFINITY) + number_with_precision(-Float::INFINITY)', 'Inf%-Inf'],
  ['number_to_human_size(-1)', '-1 Bytes'],
  ["[255.to_fs(16), 5.to_fs(:other), 5.to_fs(:currency, unit: '<')].join(' ')", 'ff 5 &lt;5.00'],
])('%s', (code, html) => {
  expect(printed('en:\n  number: { currency: { format: { unit: "&euro;" } } }', code)).toBe(html);
});

test.each([
  ["'Tür à'.parameterize", 'tuer-a'],
  ["'Tür'.parameterize(locale: :en)", 'tur'],
  ["I18n.transliterate('Tür é 日')", 'Tuer e ?'],
  ["pluralize(2, 'Fehler', locale: :de) + pluralize(2, 'cat', locale: :en)", '2 Fehler2 cats'],
])('in German, %s', (code, html) => {
  expect(printed('de:\n  i18n: { transliterate: { rule: { ü: ue } } }', code, 'de')).toBe(html);
});
