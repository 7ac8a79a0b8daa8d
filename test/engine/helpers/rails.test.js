import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, failure, folder, render } from '../../support/helpers.js';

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

test('errors are data where a view tests them for nil or walks their pairs', () => {
  class Post {
    id = 1;
  }
  const data = { good: new Post(), bad: Object.assign(new Post(), { errors: { title: ['is short'] } }) };
  const view = `<%= [good.errors ? 1 : 0, !good.errors, good.errors.nil?, good.errors || 2, (3 if good && good.errors)] %>
<% bad.errors.each_with_index do |(field, messages), at| %><%= [field, *messages, at].join(' ') %><% end %>
<%= good.errors.any? %> <%= bad.errors.full_messages.first if bad.errors %>`;
  expect(render(view, data)).toBe('[0, true, true, 2, nil]\ntitle is short 0\nfalse Title is short');
});

test.each([
  ['post.errors[:zip] ? 1 : 0', '0'],
  ['post.errors[:zip]', ''],
  ['post.errors[:zip].to_s + "#{post.errors[:zip]}"', ''],
  ['post.errors[:zip] || "fine"', 'fine'],
  [
    'zip = post.errors[:zip]; [!zip, zip.nil?, zip == nil, zip.any?, zip.first, zip.each { }.size]',
    '[true, true, true, false, nil, 0]',
  ],
  ['class_names(bad: post.errors[:zip])', ''],
  ['errors = post.errors; errors&.[](:zip) ? 1 : 0', '0'],
])('a field with no error is nil to a test, and an empty list to a method: %s', (code, html) => {
  class Post {
    id = 1;
  }
  const posts = [new Post(), Object.assign(new Post(), { errors: { title: ['is short'] } })];
  expect(posts.map((post) => render(`<%= ${code} %>`, { post }))).toEqual([html, html]);
});

test('absent errors are nil wherever they are tested', () => {
  const posts = [undefined, { title: ['is short'] }].map((errors, id) => ({ model_name: 'Post', id, errors }));
  const view = '<% e = posts[0].errors %><%= [e ? 1 : 0, e.any?, posts.select(&:errors).map(&:id)] %><%= e %>';
  expect(render(view, { posts })).toBe('[0, false, [1]]');
});

test('a locale file may end its lines with CR alone, and its mistakes are named as its own', () => {
  const page = (text) =>
    new Engine({ locales: folder({ 'en.yml': text }) }).renderString('<%= t :a %> <%= number_to_currency 1 %>');
  expect(page('en:\r  a: A\r  b: B\r')).toBe('A $1.00');
  expect(
    ['en:\n\ta: A', 'en:\n  number: { currency: { format: { precision: "2" } } }'].map(
      (text) => failure(() => page(text)).reason,
    ),
  ).toEqual([
    'Tabs are not allowed as indentation. Indent with spaces',
    'number.currency.format.precision in the locale files is the text "2". Write a number, with no quotes',
  ]);
});

test('**rest in strict locals keeps a counter', () => {
  const engine = engineWith({
    '_a.erb': '<%# locals: (**rest) %><%= rest.keys.join %>',
    'b.erb': "<%= render 'a', hit_counter: 1 %>",
  });
  expect(engine.render('b')).toBe('hit_counter');
});

test.each([
  ['Rails.env', 'uninitialized constant Rails. eruby leaves out Rails itself. Pass what you need as data'],
  [
    'render CardComponent.new',
    'uninitialized constant CardComponent. eruby leaves out ViewComponent. Use a partial or a def',
  ],
  [
    'render Ui::Card::BodyComponent.new',
    'uninitialized constant Ui. eruby leaves out ViewComponent. Use a partial or a def',
  ],
  [
    'fields_for(:a) { |f| f.date_select :b }',
    "undefined method 'date_select' for an instance of ActionView::FormBuilder. eruby leaves out the date-part selects. Use date_field or time_field",
  ],
  [
    'root_path',
    "undefined local variable or method 'root_path'. Name that route in the option routes, or pass root_path as a helper",
  ],
])('%s is left out by name', (code, reason) => {
  expect(failure(() => render(`<%= ${code} %>`)).reason).toBe(reason);
});

test('a key with no value takes the local of its name', () => {
  const engine = engineWith({ '_a.erb': '<%= { x:, y: }.values.join %>', 'b.erb': "<%= render 'a', x: %>" });
  expect(engine.render('b', { x: 1, y: 2 })).toBe('12');
});
