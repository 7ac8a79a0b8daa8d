import { pathToFileURL } from 'node:url';
import { Engine } from 'eruby';
import { loadViews } from 'eruby/runtime';
import { expect, test } from 'vitest';
import { command, failure, folder } from '../support/helpers.js';

const TABLE = `   Prefix Verb URI Pattern               Controller#Action
    books GET  /books(.:format)          books#index
edit_book GET  /books/:id/edit(.:format) books#edit
     book GET  /books/:id(.:format)      books#show
`;

const app = (files, routes = 'routes.txt') =>
  folder({
    'c.json': JSON.stringify({ views: 'views', rubyHelpers: 'helpers', routes, rails: true }),
    'routes.txt': TABLE,
    'helpers/a_helper.rb': 'module AHelper\nend',
    ...files,
  });

function check(files, routes) {
  const { status, stderr } = command(['check', '--config', 'c.json'], app(files, routes));
  return [status, ...stderr.split('\n').filter(Boolean)];
}

test('check reports an unknown route and a wrong count of arguments', () => {
  const view =
    '<%= bok_path 1 %>\n<%= book_path %>\n<%= book_path 1, 2, 3 %>\n<%= books_path 1 %>\n<%= shelves_path %>\n<%= avatar_url %>';
  expect(check({ 'views/books/index.erb': view })).toEqual([
    1,
    'views/books/index.erb:6:5: warning: no route gives avatar_url',
    "views/books/index.erb:1:5: no route gives bok_path. Did you mean 'book_path'?",
    'views/books/index.erb:2:5: book_path is given 0 arguments for /books/:id(.:format), and has no :id',
    'views/books/index.erb:3:5: book_path is given 3 arguments for /books/:id(.:format)',
    'views/books/index.erb:4:5: books_path is given 1 argument for /books(.:format)',
    'views/books/index.erb:5:5: no route gives shelves_path',
  ]);
});

test('check passes what the request, a local, a helper or a Hash may supply', () => {
  const files = {
    'views/books/show.erb':
      "<%= edit_book_path %><%= book_path 1, :pdf %><%= books_path params.permit(:q) %><%= book_path(*ids) %><%= cover_path %><%= image_path 'a' %><%= render 'part', back_path: '/' %>",
    'views/books/_part.erb': '<%= back_path %><%= book_path id: 1 %>',
    'helpers/a_helper.rb': "module AHelper\n  def cover_path = '/'\nend",
  };
  expect(check(files)).toEqual([0]);
});

test('with named patterns, check is sure of a missing segment in a helper too', () => {
  const files = { 'views/a.erb': '', 'helpers/a_helper.rb': 'module AHelper\n  def a = post_url\nend' };
  expect(check(files, { post: '/posts/:id' })).toEqual([
    1,
    'helpers/a_helper.rb:2:11: post_url is given 0 arguments for /posts/:id(.:format), and has no :id',
  ]);
});

test('check lists what cannot be compiled, and fails only for a syntax error', () => {
  const files = {
    'views/a.erb': '',
    'helpers/a_helper.rb': 'module AHelper\n  include Plugins\n  helper_method :a\n  def a = eval("1")\nend',
  };
  expect(check(files)).toEqual([
    0,
    'helpers/a_helper.rb:2:3: warning: this line is left out: uninitialized constant Plugins',
    'helpers/a_helper.rb:3:3: warning: this line is left out: `helper_method` in the body of a class or module is not supported by eruby',
    'helpers/a_helper.rb:4:11: warning: this fails when it is used: `eval` is not supported by eruby',
  ]);
  expect(check({ 'views/a.erb': '', 'helpers/box.rb': 'class box; end' })).toEqual([
    1,
    'helpers/box.rb:1:7: unexpected constant path after `class`; class/module name must be CONSTANT',
  ]);
});

test('a built module has the helpers, the classes and the routes', async () => {
  const root = app({
    'views/books/show.erb':
      '<%= cover 4 %> <%= Box.new.cover 5 %> <%= url_for action: :index %> <%= params[:action] %>',
    'views/bad.erb': '<%= bad %>',
    'helpers/a_helper.rb': 'module AHelper\n  def cover(id) = edit_book_path(id)\n  def bad = 1.nope\nend',
    'helpers/box.rb': 'class Box\n  include AHelper\n  def edit_book_path(id) = id\nend',
  });
  expect(command(['build', '--config', 'c.json', '-o', 'out.mjs'], root).status).toBe(0);
  const built = await import(pathToFileURL(`${root}/out.mjs`).href);
  const engines = [loadViews(built), new Engine({ precompiled: built, rubyHelpers: 'gone', routes: 'gone.txt' })];
  expect(engines.map((engine) => engine.render('books/show'))).toEqual([
    '/books/4/edit 5 /books show',
    '/books/4/edit 5 /books show',
  ]);
  expect(failure(() => engines[0].render('bad')).message).toMatch(
    /^helpers\/a_helper\.rb:3:15: undefined method 'nope'/,
  );
});

test('a module that was built without the helpers says so', async () => {
  const root = folder({ 'views/a.erb': '' });
  command(['build', '-o', 'out.mjs'], root);
  const precompiled = await import(pathToFileURL(`${root}/out.mjs`).href);
  expect(failure(() => new Engine({ precompiled, rubyHelpers: 'helpers' })).message).toBe(
    'these views were built with no rubyHelpers. Give `eruby build` the same --config',
  );
});
