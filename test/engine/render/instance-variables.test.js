import { afterEach, expect, test, vi } from 'vitest';
import { engineWith, failure, render } from '../../support/helpers.js';

afterEach(() => vi.restoreAllMocks());

test("a key such as '@title' is only an instance variable", () => {
  const data = { '@title': 'Home', '@tag': 'news' };
  expect(render('<%= @title %> <%= defined?(title).inspect %> <%= defined?(@title) %> <%= tag.b @tag %>', data)).toBe(
    'Home nil instance-variable <b>news</b>',
  );
  expect(render('<% @other = 1 %><%= @title %> <%= instance_variables.join %>', data)).toBe('Home @title@tag@other');
  expect(failure(() => render('<%= title %>', data)).name).toBe('NameError');
});

test('it wins over the plain key, even if it is null', () => {
  expect(render('<%= @a %> <%= a %> <%= @b.inspect %>', { a: 1, '@a': 2, b: 3, '@b': null })).toBe('2 1 nil');
});

test('an instance variable that the data has in camel case warns once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = engineWith({ 'page.erb': '<%= @current_user %><%= @current_user %><%= @other_user %>' });
  expect(engine.render('page', { currentUser: 'Ada' })).toBe('');
  expect(warn.mock.calls).toEqual([
    ['eruby: @current_user is nil, since the data has `currentUser`. Write @currentUser, or rename the key'],
  ]);
});

test("the locals that ejs-mate's partial drops warn once", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = engineWith({ 'page.ejs': "<%- partial('row', { n: 1 }) %>", 'row.ejs': '[<%= locals.n %>]' });
  expect(engine.render('page')).toBe('[]');
  expect(warn.mock.calls).toEqual([
    [
      "eruby: partial() drops its second argument, as it does in ejs-mate 4. To pass locals, write include('name', { … })",
    ],
  ]);
});
