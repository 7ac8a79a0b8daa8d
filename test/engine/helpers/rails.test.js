import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { folder, render } from '../../support/helpers.js';

const locales = {
  'en.yml': 'en:\n  shop:\n    list:\n      hi_html: "<b>%{name}</b>"\n  only: English\n',
  'pl.yml': 'pl:\n  pears: { one: gruszka, few: gruszki, many: gruszek }\n  number:\n    format: { delimiter: " " }\n',
};

test.each([
  ["t('.hi_html', name: '<')", '<b>&lt;</b>'],
  ['[1, 3, 5].map { |count| t(:pears, count:) }.join(" ")', 'gruszka gruszki gruszek'],
  ["[t(:gone, default: :only), t(:gone, default: 'only')].join(' ')", 'English only'],
  ['I18n.with_locale("../x") { I18n.locale }', 'en'],
  ['number_with_delimiter(12345)', '12 345'],
  ['l(at + 1.month, format: :long)', 'February 28, 2023 10:00'],
  ['at.end_of_quarter.to_fs(:db)', '2023-03-31 23:59:59'],
  ['distance_of_time_in_words(at, at + 3.hours)', 'about 3 hours'],
  ['number_to_human_size(1536.kilobytes)', '1.5 MB'],
  ['sanitize(%(<i onclick="x()">a</i><br>))', '<i>a</i><br>'],
  ['highlight("a pear", "PEAR")', 'a <mark>pear</mark>'],
  ['[row.errors.full_messages, row.persisted?].join(" ")', 'Unit price is low true'],
])('%s', (code, html) => {
  const engine = new Engine({ views: folder({ 'shop/list.erb': `<%= ${code} %>` }), locales: folder(locales) });
  const row = { model_name: 'Item', id: 0, errors: { unit_price: ['is low'] } };
  const data = { at: new Date('2023-01-31T10:00:00Z'), row };
  expect(engine.render('shop/list', data, { request: { locale: 'pl' } })).toBe(html);
});

test("time zones go by Rails's names", () => {
  const lines = render("<%= time_zone_select :user, :zone, /^Adel|Darwin/, default: 'Darwin' %>").split('\n');
  expect(lines.slice(0, 3)).toEqual([
    '<select name="user[zone]" id="user_zone"><option value="Adelaide">(GMT+09:30) Adelaide</option>',
    '<option selected="selected" value="Darwin">(GMT+09:30) Darwin</option><option value="" disabled="disabled">-------------</option>',
    '<option value="International Date Line West">(GMT-12:00) International Date Line West</option>',
  ]);
  expect(render("<%= Time.utc(2024).in_time_zone('Eastern Time (US & Canada)') %>")).toBe('2023-12-31 19:00:00 -0500');
});
