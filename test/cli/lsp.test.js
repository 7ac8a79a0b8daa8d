import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { editorIn } from '../support/editor.js';
import { folder, project, write } from '../support/helpers.js';

const TYPESCRIPT = process.env.TYPESCRIPT ?? join(project, 'node_modules/typescript');

const APP = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "lib": ["es2022"], "types": [] } }',
  'eruby.config.js': `console.log('loaded');
    export default { views: 'views', imports: 'ui', locales: 'locales', rubyHelpers: 'helpers',
      routes: { post: '/posts/:id' }, helpers: { money: String } };`,
  'db.ts': 'export interface User { name: string; createdAt: Date; posts: { title: string }[] }',
  'helpers/site_helper.rb': 'module SiteHelper\n  def shout(text, times = 1) = text.upcase * times\nend',
  'locales/de.yml': 'de:\n  hello: Hallo\n  posts: { show: { title: Titel } }',
  'locales/en.yml': 'en:\n  hello: Hello\n  posts:\n    show:\n      title: Title',
  'views/ui.erb': `<%# types card: { title: string } %>
<% def card(title:, tone: 'plain') %><% slots(:actions, :footer) %><% end %>
<% def table(rows) %><% slot = slots(:row) %><% rows.each do |one| %><%= slot.row(one) %><% end %><% end %>`,
  'views/posts/_row.erb': '<%# locals: (post:, wide: false) %>',
  'views/layouts/main.erb': '<%= yield %>',
};

const TYPES = "<%# import type { User } from '../../db.js' %><%# types: { user: User } %>\n";
const [PAGE, EJS] = ['views/posts/show.erb', 'views/posts/show.ejs'];

async function editorWith({ typescript = true } = {}) {
  const root = folder(APP);
  mkdirSync(join(root, 'node_modules'));
  if (typescript) symlinkSync(TYPESCRIPT, join(root, 'node_modules/typescript'));
  const editor = await editorIn(root);
  onTestFinished(editor.close);
  const labels = async (code, file = PAGE) =>
    (await editor.ask('completion', file, TYPES + code)).map(({ label }) => label);
  return { ...editor, root, labels };
}

const shown = (diagnostics) =>
  diagnostics.map(
    ({ range: { start, end }, message, severity }) =>
      `${start.line}:${start.character}-${end.character} ${['', 'error', 'warning'][severity]} ${message}`,
  );

test('diagnostics have ranges, come for unsaved text, and go on after a broken tag', async () => {
  const { diagnose } = await editorWith();
  const text = `${TYPES}😀<%= user.nmae %>\n<% if user.name == ) %>\n<%= render 'rwo' %><%= \`ls\` %><%= card %>\n<% end %>`;
  expect(shown(await diagnose(PAGE, text)).map((line) => line.slice(0, 46))).toEqual([
    "2:19-20 error unexpected ')'; expected an expr",
    '3:23-24 error a shell command in backticks is ',
    "3:4-10 error cannot find the partial 'rwo'. Lo",
    "3:34-38 error missing keyword: :title for 'car",
    "1:11-15 error undefined method 'nmae' for user",
  ]);
  expect(shown(await diagnose(EJS, `${TYPES}<% user.posts.forEach((post) => { %><%= post.titel %>`))).toEqual([
    '1:32-33 error this `{` is never closed: its `}` is missing',
    "1:45-50 error post has no property 'titel'. Did you mean 'title'?",
  ]);
  expect(await diagnose(PAGE, `${TYPES}<%= user.name %>`)).toEqual([]);
});

test('it completes attributes before methods, in code that is half typed', async () => {
  const { labels } = await editorWith();
  const ofUser = ['createdAt', 'name', 'posts', 'created_at'];
  for (const code of [
    '<%= user.¦ %>',
    '<%= user.na¦',
    '<% if user.¦ %>\n<p>',
    "<%= link_to(truncate(user.¦ %>\n<%= 'more' %>",
    '<%= "Hello #{user.¦ %>',
    '<% def row(user) %><%= user.¦',
    '<%= table [user] do %><%= @user.¦ %>',
    '<%= form_with model: user do |f| %><%= f.object.¦',
    '<%= 1 + %><% user.posts.each do |post| %><% if post %><%= user&.¦ %>',
  ])
    expect([code, ...(await labels(code)).slice(0, 4)]).toEqual([code, ...ofUser]);
  expect(await labels('<%= user.name.¦ %>')).toEqual(expect.arrayContaining(['upcase', 'truncate']));
  expect((await labels('<%= user.posts.map(&:¦ %>'))[0]).toBe('title');
  expect((await labels('<%= table user.posts do |t| %><% t.row do |post| %><%= post.¦'))[0]).toBe('title');
  expect(await labels('<%= form_with model: user do |f| %><%= f.text_field :¦ %>')).toEqual(ofUser.slice(0, 3));
  expect(await labels('<%= @¦ %>')).toEqual(['@user']);
  expect(await labels('<% user.posts.forEach((post) => { %><%= post.¦', EJS)).toEqual(['title']);
  expect(await labels('<% if (user.name.¦ %>', EJS)).toContain('toUpperCase');
  expect((await labels('<% const a = 1 %><%= ¦ %>', EJS)).slice(0, 3)).toEqual(['a', 'user', 'card']);
  for (const code of ['<p>user.¦</p>', "<%= 'user.¦' %>", '<%# user.¦ %>']) expect(await labels(code)).toEqual([]);
});

test('with no TypeScript it completes names, keywords, slots, views and locale keys', async () => {
  const { labels, diagnose } = await editorWith({ typescript: false });
  const names = await labels('<% total = 1 %><% [].each do |item| %><%= ¦');
  expect(names.slice(0, 8)).toEqual(['item', 'total', 'card', 'table', 'money', 'shout', 'post_path', 'post_url']);
  expect(names).toContain('link_to');
  expect((await labels('<%= card ¦ %>')).slice(0, 2)).toEqual(['title:', 'tone:']);
  expect(await labels("<%= card(title: 'a', t¦ %>")).toEqual(['tone:']);
  expect((await labels("<%= render 'row', ¦ %>")).slice(0, 2)).toEqual(['post:', 'wide:']);
  expect(await labels("<%= card title: 'a' do |c| %><% c.¦ %>")).toEqual(['actions', 'footer']);
  expect((await labels("<%= render '¦")).slice(0, 2)).toEqual(['row', 'posts/row']);
  expect((await labels("<% layout 'la¦' %>"))[0]).toBe('layouts/main');
  expect(await labels("<%= t('¦') %>")).toEqual(['.title', 'hello', 'posts.show.title']);
  expect(await labels('<%= user.¦ %>')).toEqual([]);
  expect(shown(await diagnose(PAGE, `${TYPES}<%= card %>`))).toEqual([
    "1:4-8 error missing keyword: :title for 'card'",
    '0:46-74 warning the views declare types, and TypeScript is not installed. Run `npm install --save-dev typescript`',
  ]);
});

test('it goes to what a name stands for, and shows it on hover', async () => {
  const { ask, root } = await editorWith();
  const target = async (code, file = PAGE) => {
    const { uri, range } = await ask('definition', file, code);
    return `${uri.slice(uri.indexOf(root) + root.length + 1)}:${range.start.line}:${range.start.character}`;
  };
  expect(await target("<%= render 'r¦ow', post: 1 %>")).toBe('views/posts/_row.erb:0:0');
  expect(await target("<%- include('../u¦i.erb') %>", EJS)).toBe('views/ui.erb:0:0');
  expect(await target("<% layout 'layouts/ma¦in' %>")).toBe('views/layouts/main.erb:0:0');
  expect(await target("<%= ca¦rd title: 'a' do %>")).toBe('views/ui.erb:1:7');
  expect(await target("<%= card title: 'a' do |c| c.foo¦ter end %>")).toBe('views/ui.erb:1:56');
  expect(await target("<%= ¦shout 'a' %>")).toBe('helpers/site_helper.rb:1:6');
  expect(await target("<%= t '.ti¦tle' %>")).toBe('locales/en.yml:4:6');
  const hover = async (code, file = PAGE) =>
    (await ask('hover', file, TYPES + code))?.contents.value.replace(/```\w*\n?/g, '').trim();
  expect(await hover('<%= us¦er.name %>')).toBe('user: User');
  expect(await hover('<%= user.posts.sort_by(&:title).rev¦erse %>')).toBe('reverse: { title: string; }[]');
  expect(await hover('<% user.posts.each do |po¦st| %>')).toBe('post: { title: string; }');
  expect(await hover('<%= user.crea¦tedAt %>', EJS)).toBe('createdAt: Date');
  expect(await hover('<%= ca¦rd %>')).toBe("def card(title:, tone: 'plain')\n{ title: string }");
  expect(await hover('<%= sho¦ut 1 %>')).toBe('def shout(text, times = 1)');
  expect(await hover('<%= post_pa¦th 1 %>')).toBe('/posts/:id(.:format)');
  expect(await hover("<%= t 'hel¦lo' %>")).toBe('en: Hello\nde: Hallo');
  expect(await hover('<p>us¦er</p>')).toBeUndefined();
});

test('it sees edits of TypeScript files, other views and the config', async () => {
  const { diagnose, published, type, root } = await editorWith();
  const until = async (count) => shown(await published(PAGE, ({ length }) => length === count));
  expect(await diagnose(PAGE, `${TYPES}<%= user.name %><%= card title: 'a' %>`)).toEqual([]);
  write(root, { 'db.ts': "export type { User } from './user.js';", 'user.ts': 'export interface User { age: 1 }' });
  expect(await until(1)).toEqual(["1:9-13 error undefined method 'name' for user"]);
  type('views/ui.erb', '<% def card(heading: 1) %><% end %>');
  expect((await until(2))[0]).toBe("1:25-30 error unknown keyword: :title for 'card'");
  write(root, { 'eruby.config.js': 'export default { veiws: 1 };' });
  expect((await until(3))[0]).toMatch(/^0:0-74 error eruby.config.js: .*'veiws'.*Did you mean 'views'/);
  write(root, { 'eruby.config.js': 'export default {};' });
  expect(await until(1)).toEqual(["1:9-13 error undefined method 'name' for user"]);
});

test('no text makes a request fail', async () => {
  const { ask, log } = await editorWith({ typescript: false });
  const pieces =
    `<% <%= %> <%# do end if |a| ( ) { } ' " # #{ . &: : @ , card slots render t def => \n é😀 user 1 yield`.split(' ');
  const text = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 9 }).map((parts) => parts.join(''));
  for (const [before, after, file] of fc.sample(fc.tuple(text, text, fc.constantFrom(PAGE, EJS)), {
    seed: 1,
    numRuns: 150,
  }))
    for (const method of ['completion', 'hover', 'definition']) await ask(method, file, `<%= ${before}¦${after}`);
  expect(log()).toBe('loaded\n');
});
