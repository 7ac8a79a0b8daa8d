import { expect, test } from 'vitest';
import { engineWith, failure, render, summary } from '../../support/helpers.js';
import { SqlPost } from '../../support/rows.js';

const at = (request, source, data) => engineWith({ 'page.eruby': source }).render('page', data, { request });

test("a row's URL is a call of the app's route helper, which gets the row itself", () => {
  const post = SqlPost.build({ id: 7 }, { isNewRecord: false });
  const helpers = { edit_post_path: (row, query) => `/${row.get('id')}/${JSON.stringify(query)}` };
  expect(render('<%== url_for [:edit, post, { tab: 2 }] %>', { post }, { helpers })).toBe('/7/{"tab":2}');
});

test('a missing route helper is named, even where an asset helper has its name', () => {
  expect(summary(failure(() => render('<%= link_to "A", row %>', { row: { model_name: 'Image', id: 1 } })))).toBe(
    "NoMethodError 1:5 undefined method 'image_path'. Name that route in the option routes, or pass image_path as a helper",
  );
});

test(':back is the referer only as a Symbol, and never a script', () => {
  const source = `<%= url_for :back %> <%= url_for(a ? :back : '/') %> <%= url_for 'back' %> <%= url_for a %>`;
  expect(at({ referer: '/from' }, source, { a: 'back' })).toBe('/from /from back back');
  expect(at({ referer: ' Java\tScript:go()' }, '<%= url_for :back %>')).toBe('javascript:history.back()');
});

test('a Hash with no route is this page with another query', () => {
  expect(at({ url: 'http://a.example//b/c?x=1' }, `<%= link_to 'Next', page: 2, q: nil, anchor: 'top' %>`)).toBe(
    '<a href="/b/c?page=2#top">Next</a>',
  );
});

test("a Hash with a route goes to the app's url_for", () => {
  const source = `<%= link_to 'A', { controller: 'posts', action: 'new' }, class: 'c' %>`;
  const helpers = { url_for: ({ controller, action }) => `/${controller}/${action}` };
  expect(render(source, {}, { helpers })).toBe('<a class="c" href="/posts/new">A</a>');
  expect(summary(failure(() => render(source)))).toBe(
    'NotImplementedError 1:5 a URL with controller: needs the table of `rails routes` as the option routes, or url_for as a helper',
  );
});
