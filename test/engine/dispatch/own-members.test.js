import { expect, test } from 'vitest';
import { render } from '../../support/helpers.js';

class Book {
  'lent?'(to) {
    return to !== 'Bo';
  }
}

test.each([
  ["<%= [book.lent?, book.lent?('Bo')] %>", '[true, false]'],
  ["<%= stream.update('a') %> <%= stream.pluck(:name) %>", 'updated a name!'],
  ['<% cache [1, 2] do %>a<% end %>', 'a'],
])("the app's own names and Ruby's do not get mixed up: %s", (view, html) => {
  const stream = { update: (id) => `updated ${id}`, pluck: (name) => `${name}!` };
  expect(render(view, { book: new Book(), stream, cache: false })).toBe(html);
});
