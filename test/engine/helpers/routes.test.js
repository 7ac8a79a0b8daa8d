import Router from '@koa/router';
import { Engine } from 'eruby';
import { expect, test, vi } from 'vitest';
import { engineWith, failure, folder, summary, write } from '../../support/helpers.js';

const TABLE = `warning: a gem has something to say
     Prefix Verb     URI Pattern                         Controller#Action
       root GET      /                                   pages#show
 book_notes GET      /books/:book_id/notes(.:format)     notes#index
  book_note GET      /books/:book_id/notes/:id(.:format) notes#show
      books GET      /books(.:format)                    books#index
            POST     /books(.:format)                    books#create
  edit_book GET      /books/:id/edit(.:format)           books#edit
       book GET      /books/:id(.:format)                books#show
admin_books GET      /admin/books(.:format)              admin/books#index
    archive GET      /archive(/:year(/:month))(.:format) archive#index
       file GET      /files/*path(.:format)              files#show
       page GET      /*path/info                         files#info
     person GET|POST /u/:name(.:format)                  people#show {:name=>/[a-z.]+/i}
       feed GET      /feed(.:format)                     feeds#show {format: "atom"}
       list GET      /list(/page/:page)(.:format)        lists#index {:page=>1}
            GET      /top/:period/page/:page(.:format)   lists#top
        top GET      /top/:period(.:format)              lists#top
      items GET      (/:locale)/items(.:format)          items#index {:locale=>/en|de/}
       jobs          /jobs                               Jobs::Engine

Routes for Jobs::Engine:
       root GET      /                                   jobs#index
`;

class Book {
  id = 4;
}
const data = {
  book: new Book(),
  slug: { id: 5, model_name: 'Book', to_param: '5 tide' },
  own: Object.assign(new Book(), { toParam: () => 'own' }),
  text: 'a b/c?é+',
  n: 7,
  none: null,
};
const here = {
  url: 'https://www.example.com:8443/books/4?x=1',
  controller: 'books',
  action: 'show',
  pathParams: { id: '4' },
};

const tableEngine = (options) => new Engine({ routes: `${folder({ 'routes.txt': TABLE })}/routes.txt`, ...options });
const show = (code, request = here) => tableEngine().renderString(`<%== ${code} %>`, data, { request });

const CALLS = [
  ['book_path(book)', '/books/4'],
  ['book_path(slug)', '/books/5%20tide'],
  ['book_path(own)', '/books/own'],
  ['book_path(text)', '/books/a%20b%2Fc%3F%C3%A9+'],
  ['book_note_path(n, book_id: book)', '/books/4/notes/7'],
  ['book_path(n, :pdf)', '/books/7.pdf'],
  ['book_path(n, format: none, anchor: text)', '/books/7#a%20b/c?%C3%A9+'],
  [
    "books_path(q: text, by: none, of: book, page: 2, all: true, none: '')",
    '/books?all=true&none=&of=4&page=2&q=a+b%2Fc%3F%C3%A9%2B',
  ],
  ['books_path(by: none)', '/books'],
  ['books_path(ids: [n, book], in: { year: n }, no: [])', '/books?ids%5B%5D=7&ids%5B%5D=4&in%5Byear%5D=7'],
  ['root_path(format: :rss)', '/?format=rss'],
  ['archive_path(n)', '/archive/7'],
  ['archive_path(month: n)', '/archive'],
  ['archive_path(year: none, q: n)', '/archive?q=7'],
  ['file_path(text)', '/files/a%20b/c%3F%C3%A9+'],
  ["page_path('/other.example')", '/other.example/info'],
  ["person_path('Ann.Lee')", '/u/Ann.Lee'],
  ['feed_path(format: :atom)', '/feed'],
  ['list_path(page: n - 6)', '/list'],
  ['list_path(page: n)', '/list/page/7'],
  ['edit_book_path(v: n)', '/books/4/edit?v=7'],
  ['book_url(n, q: n)', 'https://www.example.com:8443/books/7?q=7'],
  ["book_url(n, subdomain: 'api', port: nil)", 'https://api.example.com/books/7'],
  ["book_url(n, host: 'a.org', protocol: 'http')", 'http://a.org:8443/books/7'],
  ['book_url(n, only_path: true)', '/books/7'],
  ["books_path(script_name: '/shop', trailing_slash: true, params: { a: n })", '/shop/books/?a=7'],
  ['books_path(request.query_parameters)', '/books?x=1'],
];

test.each(CALLS)('%s is %s, written out or not', (call, url) => {
  const sent = call.replace(/^(\w+)\(/, 'send(:$1, ');
  expect([show(call), show(sent)]).toEqual([url, url]);
});

test.each([
  ["controller: 'books', page: n", '/books?page=7'],
  ['action: :edit', '/books/4/edit'],
  ['page: n', '/books/4?page=7'],
  ["controller: 'lists', action: 'top', period: '1w', page: n", '/top/1w/page/7'],
  ["controller: 'lists', action: 'top', period: '1w'", '/top/1w'],
  ['id: n, only_path: false', 'https://www.example.com:8443/books/7'],
  ['[slug, :notes]', '/books/5%20tide/notes'],
])('url_for(%s) is %s', (options, url) => {
  expect(show(`url_for(${options})`)).toBe(url);
});

test("a controller's name counts from the folder of the request's", () => {
  const admin = { url: 'http://example.com/admin/users', controller: 'admin/users', action: 'index' };
  expect(show("[url_for(controller: 'books'), url_for(controller: '/books')]", admin)).toBe(
    '["/admin/books", "/books"]',
  );
});

test("a scope's locale stays in each link", () => {
  expect(show('[items_path, items_path(locale: nil), items_path(q: 1)]', { pathParams: { locale: 'de' } })).toBe(
    '["/de/items", "/items", "/de/items?q=1"]',
  );
});

test.each([
  ['book_path(none)', 'StandardError 1:6 book_path has no value for :id in /books/:id(.:format)'],
  [
    'book_note_url(id: 1)',
    'StandardError 1:6 book_note_url has no value for :book_id in /books/:book_id/notes/:id(.:format)',
  ],
  ['person_path(n)', 'StandardError 1:6 person_path cannot take "7" as :name in /u/:name(.:format)'],
  ["url_for(controller: 'none')", 'StandardError 1:6 no route matches {:controller=>"none", "action"=>"index"}'],
  ['bok_path(1)', "NoMethodError 1:6 undefined method 'bok_path'. Did you mean 'book_path'?"],
])('%s is an error', (code, error) => {
  expect(summary(failure(() => show(code)))).toBe(error);
});

test("a visitor's keys stay in the query", () => {
  const request = {
    ...here,
    url: 'http://example.com/books/4?host=evil.example&script_name=//evil.example&action=edit&id=9',
    params: { id: { host: 'a' } },
  };
  const query = 'host=evil.example&id=9&page=2&script_name=%2F%2Fevil.example';
  expect(show("books_url(request.query_parameters.except('action').merge(page: 2))", request)).toBe(
    `http://example.com/books?${query}`,
  );
  expect(show('url_for(request.query_parameters.merge(page: 2))', request)).toBe(`/books/4?action=edit&${query}`);
  expect(failure(() => show('book_path(params[:id])', request)).reason).toBe(
    'book_path cannot take {"host"=>"a"} as a segment. If you trust its keys, pass it as **hash',
  );
});

test.each([
  ['/posts/:id', '7, format: :json', '/posts/7.json'],
  ['/posts/:id(\\d+)', '7', '/posts/7'],
  ['/posts/:id/:slug?', '7', '/posts/7'],
  ['/posts/:id{/:slug}', "7, 'a'", '/posts/7/a'],
  ['/posts/:id(/:slug)', "7, slug: 'a'", '/posts/7/a'],
  ['/posts/*rest', "'a/b'", '/posts/a/b'],
  ['/posts/:rest+', '%w[a b]', '/posts/a/b'],
])('the pattern %s with %s gives %s', (post, args, path) => {
  expect(new Engine({ routes: { post } }).renderString(`<%= post_path(${args}) %>`)).toBe(path);
});

test('the routes of a Koa router count from when the first view renders', () => {
  const router = new Router({ prefix: '/blog' });
  const engine = new Engine({ routes: router });
  const nested = new Router().get('post-comments', '/comments', () => {});
  router.get('editPost', '/:id/edit', () => {}).use('/:post_id', nested.routes());
  expect(engine.renderString('<%= edit_post_path 3 %> <%= post_comments_path 3 %>')).toBe(
    '/blog/3/edit /blog/3/comments',
  );
});

test('a JavaScript view calls a route with a row and a plain object', () => {
  const engine = engineWith(
    { 'page.ejs': "<%= book_path(slug) %> <%= book_path(slug, { anchor: 'a', id2: 1 }) %>" },
    { routes: { book: '/books/:id' } },
  );
  expect(engine.render('page', data)).toBe('/books/5%20tide /books/5%20tide?id2=1#a');
});

test("the app's own helper wins over a route", () => {
  const engine = tableEngine({ helpers: { book_path: (row) => `/b${row.id}` } });
  expect(engine.renderString('<%= book_path(book) %> <%= url_for book %>', data)).toBe('/b4 /b4');
});

test('with the cache off, an edit of the table shows in a view that was compiled before it', () => {
  const root = folder({ 'routes.txt': TABLE, 'page.erb': '<%= book_path(n) %>' });
  const engine = new Engine({ views: root, routes: `${root}/routes.txt`, cache: false });
  expect(engine.render('page', data)).toBe('/books/7');
  write(root, { 'routes.txt': TABLE.replace('/books/:id(', '/titles/:id(') });
  expect(engine.render('page', data)).toBe('/titles/7');
  write(root, { 'routes.txt': 'Rails.application.routes.draw do\n  resources :books\nend\n' });
  expect(summary(failure(() => engine.render('page', data)))).toBe(
    'SyntaxError 1:1 this is no line of `rails routes`, which has a name, a verb, a pattern and an action',
  );
});

test('a URL with no request warns once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(tableEngine().renderString("<%= root_url %> <%= book_url 1 %> <%= root_url host: 'https://a.org' %>")).toBe(
    'http://example.com/ http://example.com/books/1 https://a.org/',
  );
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
});

test('a path is escaped for HTML wherever it is printed', () => {
  const source =
    "<%= book_path(id) %> <%= link_to 'a', books_path(a: id, b: 1) %> <%= link_to 'a', book_path(id) %> <%= file_path(id) %>";
  const page = (options) => tableEngine(options).renderString(source, { id: `"<&'` });
  expect(page()).toBe(
    '/books/%22%3C&amp;&#39; <a href="/books?a=%22%3C%26%27&amp;b=1">a</a> <a href="/books/%22%3C&amp;&#39;">a</a> /files/%22%3C&amp;&#39;',
  );
  expect(page({ helpers: { book_path: () => '"', books_path: () => '"', file_path: () => '"' } })).toBe(
    '&quot; <a href="&quot;">a</a> <a href="&quot;">a</a> &quot;',
  );
});

test("a form's format: is the ending of its path", () => {
  expect(show('form_with(model: book, format: :json)[/action="(.*?)"/, 1]')).toBe('/books/4.json');
});

test('the controller and the action come first in path_parameters', () => {
  expect(show("request.path_parameters.keys.join(' ')")).toBe('controller action id');
});
