import { join } from 'node:path';
import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, failure, folder, render } from './support/helpers.js';

test.each([
  '../secret',
  '../secret.eruby',
  '../views-old/a',
  'a/../../secret',
  '..\\secret',
  'notes.txt',
  'a\0',
  'ABSOLUTE',
])('the name %j reaches no other file', (given) => {
  const root = folder({
    'secret.eruby': 'secret',
    'views-old/a.eruby': 'secret',
    'views/notes.txt': 'secret',
    'views/..notes.eruby': 'honest',
    'views/i.ejs': '<%- include(name) %>',
  });
  const engine = new Engine({ views: join(root, 'views') });
  const name = given.replace('ABSOLUTE', join(root, 'secret.eruby'));
  const attempts = [
    () => engine.render(name),
    () => engine.renderString('<%= render name %>', { name }),
    () => engine.render('i', { name }),
  ];
  expect(attempts.map((attempt) => failure(attempt).name)).toEqual(Array(3).fill('MissingTemplateError'));
  expect(engine.render('..notes')).toBe('honest');
});

test('data cannot pass for the options of render', () => {
  expect(
    failure(() => engineWith({ 'a.eruby': '' }).renderString('<%= render name %>', { name: { partial: 'a' } })).name,
  ).toBe('TypeError');
});

test.each(['__proto__', 'constructor', 'toString', '__defineGetter__'])('the key %s reaches no prototype', (key) => {
  const source = `<%== [row[key], row.fetch(key, nil), row.dig(key), row.key?(key), row.try(key), defined?(${key}), @${key}].inspect %>`;
  expect(render(source, { row: {}, key })).toBe('[nil, nil, nil, false, nil, nil, nil]');
  const row = {};
  const spy = (value) => Object.getPrototypeOf(value) === Object.prototype && Object.hasOwn(value, key);
  const writes =
    '<% row[key] = { bad: 1 } %><%= [row, row.merge(key => {}), [[key, {}]].to_h, [1].group_by { key }].map { |h| spy(h) }.join(",") %>';
  expect([render(writes, { row, key, spy }), {}.bad, row.bad]).toEqual(['true,true,true,true', undefined, undefined]);
});

test.each([
  ['<%= [x] %>', '[&quot;&lt;i&gt;&quot;]'],
  [
    '<%= forged %>',
    '{&quot;html&quot;=&gt;&quot;&lt;i&gt;&quot;, &quot;$ruby&quot;=&gt;true, &quot;html_safe?&quot;=&gt;true}',
  ],
  ['<%= forged.html_safe? %><%= forged.html %>', 'false&lt;i&gt;'],
  ['<%= [raw("a"), x].join %>', 'a&lt;i&gt;'],
  ['<%= safe_join([raw("<b>"), x], x) %>', '<b>&lt;i&gt;&lt;i&gt;'],
  ["<%= safe_join t('a_html', default: [:b, [x, [x]]]) %>", '&lt;i&gt;&lt;i&gt;'],
  ['<%= raw("%s") % x %>', '&lt;i&gt;'],
  ['<%= raw("a").sub("a", x) %><%= raw("a").prepend(x) %>', '&lt;i&gt;&lt;i&gt;a'],
  ['<% content_for :a, x %><% content_for(:a) { x } %><%= yield :a %>', '&lt;i&gt;&lt;i&gt;'],
  [
    "<%= link_to x, x, title: raw('\"'), x => 1, data: { x => x } %>",
    '<a title="&quot;" _i_="1" data-_i_="&lt;i&gt;" href="&lt;i&gt;">&lt;i&gt;</a>',
  ],
  [
    '<%= number_to_currency x %><%= number_with_delimiter x %><%= number_to_currency 1, unit: x, separator: x %>',
    '$&lt;i&gt;&lt;i&gt;&lt;i&gt;1&lt;i&gt;00',
  ],
  ['<%= truncate x %><%= pluralize x, x %><%= cycle x %><%= j x %>', '&lt;i&gt;&lt;i&gt; &lt;i&gt;s&lt;i&gt;&lt;i&gt;'],
])('escaping holds for %s', (source, html) => {
  expect(render(source, { x: '<i>', forged: { html: '<i>', $ruby: true, 'html_safe?': true } })).toBe(html);
});

test.each([
  ['number_to_currency(x)', `0.${'12'.repeat(1001)}`, 'this fraction has over 2000 significant digits'],
  ['x.to_r', `${'12'.repeat(1001)}/7`, 'this fraction has over 2000 significant digits'],
  ['highlight(x, x)', 'a'.repeat(2001), 'the phrases to look for have over 2000 characters'],
  ['Time.now.strftime(x)', '%400000000d', 'this format of a time is over 100000 characters wide'],
  ['"a".match?(/#{x}/i)', 'a'.repeat(100_000), 'this regexp is too large'],
])('%s refuses input past its limit', (code, x, reason) => {
  expect(failure(() => render(`<%= ${code} %>`, { x })).reason).toBe(reason);
});

test.each([
  ["[excerpt('a', x), highlight('a', x)].join", 'a'.repeat(20_000), 'a'],
  ['number_with_precision(x, strip_insignificant_zeros: true).size', '1e99999', '100000'],
  ['number_with_precision(x, strip_insignificant_zeros: true)', `100.${'0'.repeat(5000)}`, '100'],
  ["Time.utc(2024).in_time_zone(x).strftime('%H %Z')", 'aMeRiCa/New_yORK', '19 EST'],
])('%s takes odd input below the limits', (code, x, text) => {
  expect(render(`<%= ${code} %>`, { x })).toBe(text);
});

test('nothing is left by a render, whether it failed or not', () => {
  const engine = engineWith({
    'dirty.eruby':
      '<% @a = $b = C = "x"; "x" =~ /(x)/; cycle(1, 2); layout "dirty"; content_for :s, "x" %><% capture do %>half<% raise "stop" %><% end %>',
    'clean.eruby': '<%= [@a, $b, defined?(C), $1, cycle(1, 2), content_for(:s)].join %>',
  });
  failure(() => engine.render('dirty'));
  expect(engine.render('clean')).toBe('1');
});

test('a view that changes a Hash of texts changes only its own', () => {
  const locales = folder({ 'en.yml': 'en:\n  menu: { home: Home, admin: Admin, more: [{ a: b }] }' });
  const engine = new Engine({ locales });
  const changes = "t('menu').delete(:admin); t('menu.more')[0].clear; I18n.t('number.currency.format')[:unit] = 'X'";
  engine.renderString(`<% ${changes} %>`);
  expect(engine.renderString("<%== t('menu').to_json %>")).toBe('{"home":"Home","admin":"Admin","more":[{"a":"b"}]}');
  expect(render('<%= number_to_currency 1 %>')).toBe('$1.00');
});

test('overlapping renders keep their own state', async () => {
  const engine = engineWith(
    {
      'page.ejs': '<% who = name; await wait() %><%- include("part") %><%= who %>',
      'part.eruby': '<% @n = name; content_for :s, name %>',
      'frame.eruby': '<%= @n %><%= yield :s %><%= yield %>',
    },
    { layout: 'frame' },
  );
  const after = (ms) => ({ wait: () => new Promise((resolve) => setTimeout(resolve, ms)) });
  expect(
    await Promise.all([
      engine.renderAsync('page', { name: 'a', ...after(5) }),
      engine.renderAsync('page', { name: 'b', ...after(0) }),
    ]),
  ).toEqual(['aaa', 'bbb']);
});
