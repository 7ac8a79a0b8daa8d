import { expect, test } from 'vitest';
import { engineWith, render } from '../../support/helpers.js';

const helpers = {
  when_on: (body) => {
    body();
  },
  pass: (body) => body(),
  upper: (body) => body().toUpperCase(),
  parts: (body) => ({ lines: body().split(',') }),
  length_of: (body) => body().length,
  if_set: (value, body) => {
    if (value) body(value);
    return { else: (other) => value || other() };
  },
};

for (const name of ['when_on', 'pass']) {
  const call = `<% ${name} do %>Hi<% end %>`;
  test.each([
    [`<% content_for :side do %>${call}<% end %>[<%= yield :side %>]`, '[Hi]'],
    [`<% when_on do %>${call}<% end %>`, 'Hi'],
    [`<% [1, 2].reverse_each do %>${call}<% end %>`, 'HiHi'],
    [`<% [1].map do %><% if true %>${call}<% end %><% end %>`, 'Hi'],
    [`<% [1].each.with_index do %><% [1].each_slice(1) do %>${call}<% end %><% end %>`, 'Hi'],
    [`<%= content_tag :p do %>a${call}<% end %>`, '<p>aHi</p>'],
    [`<% x = capture do %>${call}<% end %>[<%= x %>]`, '[Hi]'],
    [`<% ${name} do %>Hi<% end.nil? %>`, 'Hi'],
    [`a<%= ${name} do %>Hi<% end %>b`, 'aHib'],
    [`<% ${name} do %>Hi<% break %>no<% end %>`, 'Hi'],
  ])('%s', (source, html) => expect(render(source, {}, { helpers })).toBe(html));
}

test.each([
  ['a<% x = when_on do %>Hi<% end %>b', 'aHib'],
  ['<% if_set(1) do |v| %>A<%= v %><% end.else do %>B<% end %>', 'A1'],
  ['<% if_set(nil) do %>A<% end.else do %>B<% end %>', 'B'],
  ['<% x = upper do %>Hi<% end %>[<%= x %>]', '[HI]'],
  ['<% x = parts do %>a,b<% end %><%= x.lines.last %>', 'b'],
  ['<%= length_of do %>Hi<% end %>', '2'],
  ['<%= [1, 2].map do %><% upper do %>a<% end %><% end.join %>', 'AA'],
])('%s', (source, html) => expect(render(source, {}, { helpers })).toBe(html));

const hi = '<% def hi(n = 0) %><b><%= n %></b><% end %>';
const both = '<% def both; hi(1); hi(2); end %>';

test.each([
  ['a<% hi(1) %>b<% hi %>', 'a<b>1</b>b<b>0</b>'],
  ['<% [1, 2].each { |n| hi(n) if n > 1 } %><% [3].reverse_each { |n| hi n } %>', '<b>2</b><b>3</b>'],
  ['<% x = hi(1) %><% x %><% link_to "a", "b" %><% pass { x } %>', ''],
  ['<% concat hi(1) %>|<% content_for(:a) { hi(2) } %><%= yield :a %>', '<b>1</b>|<b>2</b>'],
  ['a<% both %>b', 'a<b>1</b><b>2</b>b'],
  ['a<%= both %>b', 'a<b>1</b><b>2</b>b'],
  ['<% when_on { hi(1) } %>', '<b>1</b>'],
])('a def with text: %s', (source, html) => {
  const engine = engineWith(
    { 'lib.erb': hi + both, 'own.erb': hi + both + source, 'other.erb': `<% import 'lib' %>${source}` },
    { helpers },
  );
  expect([engine.render('own'), engine.render('other')]).toEqual([html, html]);
});

test("a layout's partial yields the page, and a page's partial nothing", () => {
  const files = { 'l.erb': "[<%= render 'body' %>]", '_body.erb': '<%= yield %>', 'p.erb': "V<%= render 'body' %>" };
  expect(engineWith(files, { layout: 'l' }).render('p')).toBe('[V]');
});
