import { expect, test, vi } from 'vitest';
import { engineWith } from '../../support/helpers.js';

const files = {
  'main.eruby': '<title><%= @title %></title><%= yield :head %>|<%= yield %>|<%= content_for?(:foot) %>',
  'inner.eruby': "<% layout 'main' %>(<%= yield %>)",
  'page.eruby': '<% @title = "<T>" %><% content_for :head do %><meta><% end %><% content_for :head, "<" %>page',
  'bare.eruby': '<% layout false %>bare',
  'nested.eruby': "<% layout 'inner' %>x",
};
test('the template wins over the call, and the call over the engine', () => {
  const engine = engineWith(files, { layout: 'main' });
  expect(engine.render('page')).toBe('<title>&lt;T&gt;</title><meta>&lt;|page|false');
  expect(engine.render('page', {}, { layout: false })).toBe('page');
  expect(engine.render('bare', {}, { layout: 'inner' })).toBe('bare');
  expect(engine.render('nested')).toBe('<title></title>|(x)|false');
  expect(engine.renderString('s')).toBe('s');
  expect(engine.renderString('s', {}, { layout: 'inner' })).toBe('<title></title>|(s)|false');
});

test('a layout key in the data is data, and warns once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = engineWith({ ...files, 'a.eruby': '<%= layout %>' });
  expect([1, 2].map(() => engine.render('a', { layout: 'main' }))).toEqual(['main', 'main']);
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
});

test.each([
  ['main', 'm.text', '<html>"&lt;b&gt;" <b></html>'],
  ['script', 'm.text', '<body>"&lt;b&gt;" <b></body>'],
  ['named.html.erb', 'm.text', '<p>"&lt;b&gt;" <b></p>'],
  [false, 'chooses.text', '<html>&lt;b&gt;</html>'],
  ['inner', 'm.text', '<html>("&lt;b&gt;" <b>)</html>'],
  ['main', 'alone.text', '<b>'],
  ['named', 'm.text', '"<b>" <b>'],
  ['plain', 'm.text', '"<b>" <b> -- Ann'],
])('a text view is escaped only in a layout that writes HTML: %s around %s', (layout, view, page) => {
  const engine = engineWith({
    'main.eruby': '<html><%= yield %></html>',
    'script.ejs': '<body><%- body %></body>',
    'named.html.erb': '<p><%= yield %></p>',
    'plain.erb': '<%= yield %> -- Ann',
    'inner.erb': "<% layout 'main' %>(<%= yield %>)",
    'm.text.erb': '"<%= v %>" <%== v %>',
    'chooses.text.erb': "<% layout 'main' %><%= v %>",
    'alone.text.erb': '<% layout false %><%= v %>',
  });
  expect(engine.render(view, { v: '<b>' }, { layout })).toBe(page);
});
