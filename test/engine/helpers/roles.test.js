import { expect, test } from 'vitest';
import { engineWith, failure } from '../../support/helpers.js';

class Post {
  id = 1;
}
const route = (name) => [name, () => `/${name}`];
const ROUTES = Object.fromEntries(['admin_posts_path', 'edit_post_path', 'admin_post_path', 'post_path'].map(route));

function page(code, { query = '', helpers, data } = {}) {
  const engine = engineWith(
    { 'page.erb': `<%= ${code} %>`, '_link.erb': '<%= link_to "a", to %>', '_p.erb': '<%= tag.p local_assigns %>' },
    { helpers: { ...ROUTES, ...helpers } },
  );
  const request = { url: `http://shop.example/here?${query}`, params: Object.fromEntries(new URLSearchParams(query)) };
  const given = { attrs: { id: 'i' }, post: new Post(), plain: { id: 1, model_name: 'Post' }, ...data };
  return engine.render('page', given, { request });
}

test.each([
  "tag.p id: 'i'",
  "own = { id: 'i' }; tag.p own",
  "own = Hash.new; own[:id] = 'i'; tag.p own",
  "own = { id: 'i', a: nil }; tag.p own.dup.compact",
  'tag.p(**attrs)',
  'tag.p(attrs) { }',
  'content_tag :p, nil, attrs',
  'tag.p attrs.merge(a: nil)',
  'tag.p attrs.slice(:id)',
  "tag.p [[:id, 'i']].to_h",
  "def para(**rest) = tag.p(rest); para id: 'i'",
  "render 'p', id: 'i'",
])('options that a view passes on purpose are attributes: %s', (code) => {
  expect(page(code)).toBe('<p id="i"></p>');
});

test('the third item of a choice that a view writes is its attributes', () => {
  const data = { rows: [{ name: 'a', attrs: { title: 't' } }] };
  expect(page('options_for_select rows.map { |row| [row.name, 1, row.attrs] }', { data })).toBe(
    '<option title="t" value="1">a</option>',
  );
});

test.each([
  ["mail_to 'a@b.c', params[:n]", '<a href="mailto:a@b.c">{&quot;onclick&quot;=&gt;&quot;go()&quot;}</a>'],
  ['tag.p request.query_parameters[:n]', '<p>{&quot;onclick&quot;=&gt;&quot;go()&quot;}</p>'],
  ["options_for_select([['a', params[:n]]])", '<option value="{&quot;onclick&quot;=&gt;&quot;go()&quot;}">a</option>'],
  ["options_for_select(['a'], params[:s])", '<option value="a">a</option>'],
])('a Hash from data is text where text may stand: %s', (code, html) => {
  expect(page(code, { query: 'n[onclick]=go()&s[disabled]=a' })).toBe(html);
});

test.each([
  ["link_to 'a', [:admin, :posts]", 'admin_posts'],
  ["render 'link', to: %i[admin posts]", 'admin_posts'],
  ["action = :edit; link_to 'a', [action, plain]", 'edit_post'],
  ["link_to 'a', [:admin, nil, plain].compact", 'admin_post'],
  ["scope = [:admin]; link_to 'a', scope + [plain]", 'admin_post'],
  ["parts = [:admin, nil, post]; link_to 'a', parts.compact", 'admin_post'],
  ["link_to 'a', [*names]", 'admin_posts'],
  ["link_to 'a', plain", 'post'],
])('a list that a view writes names a route: %s', (code, name) => {
  expect(page(code, { data: { names: ['admin', 'posts'] } })).toBe(`<a href="/${name}_path">a</a>`);
});

test.each([
  [
    `tag.p JSON.parse('{"a":1}')`,
    '',
    '{"a"=>1} was made from data, so it is not taken for options here. If you trust its keys, pass it as **hash',
  ],
  [
    "link_to 'a', params[:back]",
    'back[]=admin_posts',
    'the list ["admin_posts"] is data, so it cannot name a route. If you trust it, write it out in the view: [*list]',
  ],
  [
    "link_to 'a', params[:back]",
    'back[id]=1&back[model_name]=Post',
    '{"id"=>"1", "model_name"=>"Post"} is data, so it cannot choose a route. For this page with that query, write params: hash',
  ],
  [
    'options_for_select request.query_parameters[:list].values',
    'list[0][]=a&list[0][]=b&list[0][][on]=c',
    'the choice ["a", "b", {"on"=>"c"}] is data, so it cannot have attributes. If you trust them, write it out: [text, value, attributes]',
  ],
])('%s at ?%s is an error', (code, query, reason) => {
  expect(failure(() => page(code, { query })).reason).toBe(reason);
});

test("a visitor's keys stay in the query of a link to the next page", () => {
  const code = "link_to 'Next', request.query_parameters.merge(page: 2, anchor: 'top')";
  const query = 'id=3&format=csv&params=x&remote=1&controller=admin';
  expect(page(code, { query })).toBe(
    '<a href="/here?controller=admin&amp;format=csv&amp;id=3&amp;page=2&amp;params=x&amp;remote=1#top">Next</a>',
  );
  const helpers = { url_for: ({ controller, params }) => `/${controller ?? 'own'}?${new URLSearchParams(params)}` };
  expect(page(code, { query, helpers })).toBe('<a href="/own?controller=admin&amp;params=x">Next</a>');
});
