// Forms, links and assets, beside the pages that Rails 7.2 gave for the same views.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engineWith, folder, render } from '../../support/helpers.js';
import { id, MongoUser, SqlPost } from '../../support/rows.js';

const recorded = readFileSync(new URL('rails-views.json', import.meta.url), 'utf8');
const { data, routes, cases } = JSON.parse(recorded, (_, value) => (value?.$date ? new Date(value.$date) : value));

const route =
  (pattern) =>
  (...args) => {
    const path = pattern.replace(/:\w+/g, () => args.shift().id);
    return args[0] ? `${path}?${new URLSearchParams(args[0])}` : path;
  };
const helpers = Object.fromEntries(
  Object.entries(routes).flatMap(([name, pattern]) => [
    [`${name}_path`, route(pattern)],
    [`${name}_url`, route(`http://example.com${pattern}`)],
  ]),
);

test.each(cases)('$name', ({ template, locales, request, output }) => {
  const engine = engineWith({ 'page.html.erb': template }, { helpers, ...(locales && { locales: folder(locales) }) });
  expect(engine.render('page.html.erb', data, { request })).toBe(output);
});

test("an ORM's row is new until it is saved, though it has an id", () => {
  const rows = [
    SqlPost.build({ id: 1 }),
    SqlPost.build({ id: 1 }, { isNewRecord: false }),
    new MongoUser(),
    MongoUser.hydrate({ _id: id(1) }),
  ];
  expect(render('<%= rows.map(&:persisted?) %>', { rows })).toBe('[false, true, false, true]');
});

test('render of a form builder is the partial named form', () => {
  const engine = engineWith({
    'page.html.erb': '<%= fields_for(:post) { |f| render f } %>',
    '_form.html.erb': '<%= form.field_name :title %>',
  });
  expect(engine.render('page.html.erb')).toBe('post[title]');
});
