import { expect, test } from 'vitest';
import { engineWith, failure, render } from '../../support/helpers.js';

const files = {
  'list.eruby':
    '<ul>\n<!--#header: def list_items(items, mark = "*", css: "a") #-->\n<% items.each do |i| %><li class="<%= css %>"><%= mark %><%= i %></li><% end %></ul><!--#footer: end #-->',
  'ui.eruby':
    '<% UNIT = "kg"; raise "rendered" %><% def box(title:) %><h1><%= title %></h1><%= yield 1 %><% end %><% def weigh(n) = "#{n}#{UNIT}#{@who}" %>',
};
test('are called by templates, by name, and by JavaScript', () => {
  const engine = engineWith(files, { imports: ['ui'] });
  expect(engine.renderString("<% import 'list' %><%= list_items ['<'], css: 'b' %>")).toBe(
    '<ul>\n<li class="b">*&lt;</li></ul>',
  );
  expect(engine.render('list', { items: [1], css: 'c' })).toBe('<ul>\n<li class="c">*1</li></ul>');
  expect(engine.renderString("<%= render 'list', items: [2], mark: '-' %>")).toBe('<ul>\n<li class="a">-2</li></ul>');
  expect(engine.renderString('<%= box title: weigh(2) do |n| %><i><%= n %></i><% end %>', { who: '!' })).toBe(
    '<h1>2kg!</h1><i>1</i>',
  );
  expect(engine.import('list').list_items([3], '+', { css: 'd' })).toBe('<ul>\n<li class="d">+3</li></ul>');
  expect(engine.import('ui').box({ title: 'T' }, (n) => `<${n}`)).toBe('<h1>T</h1>&lt;1');
  expect(failure(() => engine.render('list')).reason).toBe(
    "this file is a definition, and neither the locals nor the data have its parameter 'items'",
  );
});

test.each([
  ['<% def wrap %>[<% yield %>]<% end %><%= wrap do %>x<% end %>', '[x]'],
  ['<% def bold() = raw("<b>#{yield}</b>") %><%= bold do %><i><% end %>', '<b><i></b>'],
  ['<% def twice; yield; yield; end %><% twice do %>a<% end %><%= twice do %>b<% end %>', 'aabb'],
  ['<% def note(&b) = content_tag(:p, &b) %><%= note do %><i><% end %>', '<p><i></p>'],
  ['<% def note = content_tag(:p) { yield } %><%= note do %><i><% end %>', '<p><i></p>'],
  ['<% def tree(n) %>(<%= n %><% return if n == 0 %><%= tree(n - 1) %>)<% end %><%= tree 2 %>', '(2(1(0))'],
  ['<% x = capture do %><i><% end %>a<%= x %><%= x.size %>', 'a<i>3'],
  ['a<% concat "<" %><% _out << "<" %>', 'a&lt;<'],
])('%s', (source, html) => expect(render(source)).toBe(html));
