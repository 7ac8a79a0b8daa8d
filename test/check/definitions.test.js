import { expect, test } from 'vitest';
import { command, folder, printed } from '../support/helpers.js';

const UI = `<% def card(title:, tone: 'plain') %><% slot = slots(:actions, :row) %><%= slot.body %><%= slot.actions if slot.row? %><% end %>
<% def badge(text, size = 1) %><% end %><% def open(*all, **rest) %><% end %><% def plain(options) %><% end %>
<% def alert(&block) %><%= card(title: 'Alert', &block) %><% end %>
<% def menu %><% slots(:group).all(:group).each do |group| %><%= slots(:item, &group).item %><% end %><% end %>`;

const check = (files, config = { imports: 'ui' }) =>
  command(
    ['check', 'views', '--config', 'eruby.json'],
    folder({ 'views/ui.erb': UI, 'eruby.json': JSON.stringify(config), ...files }),
  );
const reportsOf = (lines, files) =>
  check({ 'views/a.erb': lines.join('\n'), ...files })
    .stderr.trimEnd()
    .split('\n');

test('a call of a definition is held to its parameters', () => {
  const lines = [
    "<%= card titel: 'x' %>",
    '<%= card %>',
    "<%= card 'a', title: 'x' %>",
    '<%= badge %><%= badge 1, 2, size: 3 %>',
    "<%= card(*more, tnoe: 1) %><%= card({ title: 'x' }) %>",
    '<% def own(a) %><% end %><%= own %>',
    '<%= card.title %>',
  ];
  expect(reportsOf(lines)).toEqual([
    "views/a.erb:1:10: unknown keyword: :titel for 'card'. Did you mean 'title'?",
    "views/a.erb:2:5: missing keyword: :title for 'card'",
    "views/a.erb:3:5: wrong number of arguments (given 1, expected 0) for 'card'",
    "views/a.erb:4:5: wrong number of arguments (given 0, expected 1..2) for 'badge'",
    "views/a.erb:4:17: wrong number of arguments (given 3, expected 1..2) for 'badge'",
    "views/a.erb:5:17: unknown keyword: :tnoe for 'card'. Did you mean 'tone'?",
    "views/a.erb:5:32: wrong number of arguments (given 1, expected 0) for 'card'",
    "views/a.erb:6:30: wrong number of arguments (given 0, expected 1) for 'own'",
    "views/a.erb:7:5: missing keyword: :title for 'card'. A definition hides the data of its name: write @card for that",
  ]);
});

test('a slot must be one that the component names', () => {
  const lines = [
    "<%= card title: 'x' do |c| %><% c.actoins do %><% end %><% end %>",
    '<%= alert { _1.footer } %>',
    '<%= menu do |m| %><% m.group do |g| %><% g.itme 1 %><% end %><% end %>',
    "<%= render 'panel' do |panel| %><% panel.haeding 'x' %><% end %>",
  ];
  const panel = '<% slot = slots(:heading) %><%= slot.headng? %><%= slot.all(:bdy) %>';
  expect(reportsOf(lines, { 'views/_panel.erb': panel })).toEqual([
    "views/_panel.erb:1:38: there is no slot 'headng'. Did you mean 'heading'?",
    "views/_panel.erb:1:57: there is no slot 'bdy'. Did you mean 'body'?",
    "views/a.erb:1:35: there is no slot 'actoins'. Did you mean 'actions'?",
    "views/a.erb:2:16: there is no slot 'footer'. The slots are actions, row",
    "views/a.erb:3:44: there is no slot 'itme'. Did you mean 'item'?",
    "views/a.erb:4:42: there is no slot 'haeding'. Did you mean 'heading'?",
  ]);
});

test('a misspelt definition or helper is reported', () => {
  const lines = ["<%= crad title: 'x' %>", "<%= link_too 'a', '/' %>", '<%= csrf_mtea_tags %>', '<%= mneu %>'];
  expect(reportsOf(lines)).toEqual([
    "views/a.erb:1:5: undefined method 'crad'. Did you mean 'card'?",
    "views/a.erb:2:5: undefined method 'link_too'. Did you mean 'link_to'?",
    "views/a.erb:3:5: undefined method 'csrf_mtea_tags'. Did you mean 'csrf_meta_tags'?",
    "views/a.erb:4:5: undefined method 'mneu'. Did you mean 'menu'?",
  ]);
});

test('calls that are right, or that only a render can judge, pass', () => {
  const view = `<%= card(**all) %><%= card(*all) %><%= badge(*all) %><%= badge 'a', **all %><%= open 1, a: 2 %><%= plain a: 1 %>
    <%= card(title: 1) { |c| c.row 1; c.actions if c.respond_to?(:actions) } %><%= (card rescue 'none') %>
    <%= cards.size %><%= badges(list) %><%= link_to_user user %><%= money 3 %><%= gender user %><%= row 1 %><%= cart %><%= defined?(card) %>
    <% import 'other' %><%= menu 1 %>`;
  const files = {
    'views/a.erb': view,
    'views/other.erb': '<% def menu(one) %><% end %>',
    'views/_row.erb': '<%= card.title %>',
    'views/open.erb': '<% def box(*names) %><% slots(*names) %><% end %><%= box(:a) { |b| b.a } %>',
  };
  expect(check(files)).toEqual(printed('5 views checked\n'));
});
