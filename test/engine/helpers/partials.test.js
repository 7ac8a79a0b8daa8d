import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, failure, folder, summary, write } from '../../support/helpers.js';
import { MongoUser, SqlPost } from '../../support/rows.js';

const page = (source, files, data, options) =>
  engineWith({ 'shop/list.html.erb': source, ...files }, options).render('shop/list', data);

test('rows of an ORM find their partials by their class', () => {
  const files = {
    'posts/_post.html.erb': '<%= dom_id post %>:<%= post_counter %>',
    'users/_user.html.erb': '<%= user.name %>',
  };
  const rows = [SqlPost.build({ id: 4 }), new MongoUser({ name: 'Bo' })];
  expect(
    page("<%= render partial: rows, spacer_template: 'dash' %>", { ...files, 'application/_dash.erb': '-' }, { rows }),
  ).toBe('post_4:0-Bo');
});

test('a collection knows its turn, and each item gets the layout', () => {
  const files = {
    'shop/_n.erb': "<%= n %><%= ',' unless n_iteration.last? %>",
    'shop/_box.erb': '<i><%= yield %></i>',
  };
  expect(page("<%= render partial: 'n', collection: 1..2, layout: 'box' %>", files)).toBe('<i>1,</i><i>2</i>');
});

test("a shared partial finds the partial of each page's own folder", () => {
  const files = {
    'l.erb': "<%= render 'side' %>",
    'a/p.erb': '',
    'b/p.erb': '',
    'a/_side.erb': 'A',
    'application/_side.erb': 'any',
  };
  const engine = engineWith(files, { layout: 'l', cache: true });
  expect(['a/p', 'b/p', 'a/p'].map((name) => engine.render(name))).toEqual(['A', 'any', 'A']);
});

const card = {
  'shop/_card.erb': "<%# locals: (name:, size: name.size, class: 'plain') %>\n<%= size %> <%= local_assigns[:class] %>",
};

test('strict locals have defaults, which the data does not replace', () => {
  expect(page("<%= render 'card', name: 'abc' %>|<%= render 'card', name: '', size: nil %>", card, { size: 9 })).toBe(
    '3 plain| plain',
  );
});

test.each([
  ["render 'card'", 'ArgumentError 1:10 missing local: :name'],
  ["render 'card', name: 'a', sise: 1", "ArgumentError 1:10 unknown local: :sise. Did you mean 'size'?"],
])('%s is refused', (code, error) =>
  expect(summary(failure(() => page(`<%= ${code} %>`, card, { name: 'x' })))).toBe(error),
);

test('a page with strict locals takes other data too, and a list of plain names is only a comment', () => {
  expect(page('<%# locals: (a:, b: 2) %><%= a + b + c %>', {}, { a: 1, c: 3 })).toBe('6');
  expect(page('<%# locals: (title, items) %>ok')).toBe('ok');
});

test('one engine renders both parts of a mail', () => {
  const body = "<%= name %> <%= '&' %> <%= render 'sig' %>";
  const files = {
    'm.text.erb': body,
    'm.html.erb': body,
    '_sig.text.erb': '--',
    '_sig.html.erb': '<hr>',
    'l.text.erb': 'T <%= yield %>',
    'l.html.erb': 'H <%= yield %>',
  };
  const engine = engineWith(files, { layout: 'l', cache: true });
  expect(['m.text', 'm.html'].map((name) => engine.render(name, { name: '<a>' }))).toEqual([
    'T <a> & --',
    'H &lt;a&gt; &amp; <hr>',
  ]);
});

test('a layout for HTML stays off another format, and a text partial in HTML escapes', () => {
  const files = {
    'u.js.erb': 'go();',
    'l.html.erb': '[<%= yield %>]',
    'p.erb': "<%= render partial: 'n', formats: [:text] %>",
    '_n.text.erb': '<%= "<" %>',
  };
  const engine = engineWith(files, { layout: 'l' });
  expect([engine.render('u.js'), engine.render('p')]).toEqual(['go();', '[&lt;]']);
});

test("cache runs its block, and Sinatra's erb looks from the root", () => {
  const files = { 'row.erb': '<%= n %>', 'shop/row.erb': 'beside', 'box.erb': '(<%= yield %>)' };
  expect(page('<% cache :k do %><%= erb :row, locals: { n: 1 }, layout: :box %><% end %>', files)).toBe('(1)');
});

test('a new name changes no view that tests for it or has it as data', () => {
  expect(
    page('<%= defined?(params).inspect %> <% flash ||= 1 %><%= flash %> <%= request %>', {}, { request: 'mine' }),
  ).toBe('nil 1 mine');
});

test('one call renders each of several names, and finds each again for a page of another format', () => {
  const engine = engineWith(
    {
      'page.html.erb': '<%= render "rows" %>',
      'note.text.erb': '<%= render "rows" %>',
      '_rows.erb': '<% %w[a b a b].each do |kind| %><%= render "kinds/#{kind}" %><% end %>',
      'kinds/_a.html.erb': 'A',
      'kinds/_b.html.erb': 'B',
      'kinds/_a.text.erb': 'a',
      'kinds/_b.text.erb': 'b',
    },
    { cache: true },
  );
  expect(['page', 'note.text', 'page'].map((name) => engine.render(name))).toEqual(['ABAB', 'abab', 'ABAB']);
});

test('with the cache off, one call sees an edit to each of its partials', () => {
  const views = folder({
    'page.erb': '<% %w[a b a].each do |kind| %><%= render kind %><% end %>',
    '_a.erb': 'a',
    '_b.erb': 'b',
  });
  const engine = new Engine({ views, cache: false });
  expect(engine.render('page')).toBe('aba');
  write(views, { '_a.erb': 'one ', '_b.erb': 'two ' });
  expect(engine.render('page')).toBe('one two one ');
});

test("a layout that is nowhere else is looked for in Rails's folder of layouts", () => {
  const files = {
    'page.erb': 'a',
    'layouts/main.html.erb': '[<%= yield %>]',
    'layouts/wide.erb': '',
    'wide.erb': '(<%= yield %>)',
  };
  const engine = engineWith(files);
  expect(['main', 'wide'].map((layout) => engine.render('page', {}, { layout }))).toEqual(['[a]', '(a)']);
});
