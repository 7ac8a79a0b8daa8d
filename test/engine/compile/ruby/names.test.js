// A name means the same wherever its definition stands, and whatever a distant line does.
import { join } from 'node:path';
import { loadViews } from 'eruby/runtime';
import { expect, test } from 'vitest';
import { command, engineWith, failure, folder, render } from '../../../support/helpers.js';

const limitIn = (name, limit) => `<% LIMIT = ${limit} %><% def ${name} = LIMIT %>`;

test.each([
  ["<% import 'a', 'b' %><%= [a, b] %>", '[1, 2]'],
  ["<% import 'a', 'b' %><%= [b, a] %>", '[2, 1]'],
  ["<% import 'a'; LIMIT = 5 %><%= [a, LIMIT, a] %><%= render 'part' %>", '[1, 5, 1]5'],
  ["<% import 'a' %><%= LIMIT %><%= render 'part' %>", '11'],
  ["<% LIMIT = 5 %><%= render 'more' %><%= LIMIT %>", '65'],
])('a constant belongs to its file: %s', (page, html) => {
  const files = { 'a.erb': limitIn('a', 1), 'b.erb': limitIn('b', 2), '_part.erb': '<%= LIMIT %>', 'page.erb': page };
  expect(engineWith({ ...files, '_more.erb': `${limitIn('more', 'LIMIT + 1')}<%= more %>` }).render('page')).toBe(html);
});

test('a Struct with methods is set when an imported def or a fragment first needs it', () => {
  const engine = engineWith({
    'lib.erb': '<% P = Struct.new(:a) do def b = a + 1 end %><% def show %><%= P.new(1).b %> <%= P %><% end %>',
    'page.erb': "<% import 'lib' %><%= show %>",
  });
  expect([engine.render('page'), engine.render('lib#show')]).toEqual(['2 P', '2 P']);
});

test.each(['', 'def f(a) = a', '[1].each { |a| a = 2 }', 'def f; a = 1; end'])(
  '`%s` does not change another a',
  (line) => {
    expect(render(`<% a = :x; ${line} %><%= a.is_a?(Symbol) %>`)).toBe('true');
  },
);

test.each([
  ['u', '<a href="?q=<%= u x %>">', 'a&admin=1', '<a href="?q=a%26admin%3D1">'],
  ['raw', '<script>f(<%= raw x %>)</script>', 'go()', '<script>f("go()")</script>'],
  ['json_escape', '<script>f(<%= json_escape x.to_json %>)</script>', 'a', '<script>f("\\"a\\"")</script>'],
  ['neg', '<%= neg -1 %> <%= neg -x %>', 2, '-1 -2'],
])("the app's own %s gives the same page wherever it is defined", async (name, view, x, html) => {
  const definition = `<% def ${name}(value) = value %>`;
  const files = {
    'lib.erb': definition,
    'own.erb': definition + view,
    'imports.erb': `<% import 'lib' %>${view}`,
    'page.erb': view,
  };
  const [options, helpers] = [{ escape: 'context' }, { [name]: (value) => value }];
  const root = folder({ 'views/page.erb': view, 'c.json': JSON.stringify(options) });
  command(['build', 'views', '-o', 'views.mjs', '--config', 'c.json'], root);
  expect([
    engineWith(files, options).render('own', { x }),
    engineWith(files, options).render('imports', { x }),
    engineWith(files, { ...options, helpers }).render('page', { x }),
    engineWith(files, options).render('page', { x, ...helpers }),
    loadViews(await import(join(root, 'views.mjs')), { helpers }).render('page', { x }),
  ]).toEqual(Array(5).fill(html));
});

test("an app's own raw is refused where data cannot stand, once that is known", () => {
  const view = '<script>/<%= raw x %>/</script>';
  expect(failure(() => render(view, { x: 'a', raw: String }, { escape: 'context' })).reason).toBe(
    "this calls the app's own function, whose result is data, and data cannot stand here",
  );
});
