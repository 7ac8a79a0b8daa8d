import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, printed, project, run } from '../support/helpers.js';

/** Another copy of TypeScript can be tried with TYPESCRIPT=its/folder. */
const TYPESCRIPT = process.env.TYPESCRIPT ?? join(project, 'node_modules/typescript');

function appWith(files, packages = []) {
  const cwd = folder({
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2022", "noEmit": true, "skipLibCheck": true } }',
    'db.ts': `export interface Post { title: string; tags: string[] }
      export interface User { name: string; admin: boolean; createdAt: Date; boss: User | null; posts: Post[]; full(): string; extra: Record<string, number> }`,
    ...files,
  });
  const links = [
    ['typescript', TYPESCRIPT],
    ['eruby', project],
    ...packages.map((name) => [name, join(project, 'node_modules', name)]),
  ];
  for (const [name, target] of links) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(cwd, 'node_modules', name));
  }
  return cwd;
}

const typed = (types, source) => `<%# import type { User, Post } from '../db.js' %><%# types: ${types} %>\n${source}`;
const reportsOf = (cwd) => command(['check', 'views'], cwd).stderr.trimEnd().split('\n');

test('check reports what the types lack, in Ruby, with a suggestion', () => {
  const lines = [
    '<%= user.nmae %><%= user.name.captalize %><%= user.amdin? %><%= user.craeted_at %>',
    '<%= user[:nmae] %><%= @user.boss&.boss.nmae %><%= user.full.upcse %>',
    '<% user.posts.sort_by(&:titel).each_with_index do |post, at| %><%= post.tgs %><% end %>',
    '<% first = user.posts.first %><%= first.tags.map { _1.strp } %>',
    "<%= render 'card', post: user, size: 'huge' %><%= render partial: 'card', collection: user.posts, as: :post %>",
  ];
  const cwd = appWith({
    'views/a.erb': typed('{ user: User }', lines.join('\n')),
    'views/_card.erb': typed("{ post: Post, size?: 'big' | 'small' }", ''),
    'views/b.ejs': typed(
      '{ user: User }',
      '<% user.posts.forEach(({ title }) => { %><%= title.toUpercase() %><% }) %><%= locals.user.nmae %>',
    ),
  });
  const before = readdirSync(cwd);
  expect(reportsOf(cwd)).toEqual([
    "views/a.erb:2:10: undefined method 'nmae' for user. Did you mean 'name'?",
    "views/a.erb:2:31: undefined method 'captalize' for an instance of String. Did you mean 'capitalize'?",
    "views/a.erb:2:52: undefined method 'amdin?' for user. Did you mean 'admin?'?",
    "views/a.erb:2:70: undefined method 'craeted_at' for user. Did you mean 'created_at'?",
    "views/a.erb:3:10: user has no key 'nmae'. Did you mean 'name'?",
    "views/a.erb:3:40: undefined method 'nmae' for @user.boss&.boss. Did you mean 'name'?",
    "views/a.erb:3:61: undefined method 'upcse' for an instance of String. Did you mean 'upcase'?",
    "views/a.erb:4:24: undefined method 'titel' for each item. Did you mean 'title'?",
    "views/a.erb:4:73: undefined method 'tgs' for post. Did you mean 'tags'?",
    "views/a.erb:5:55: undefined method 'strp' for an instance of String. Did you mean 'strip'?",
    'views/a.erb:6:26: the local :post of views/_card.erb must be Post, not User',
    'views/a.erb:6:38: the local :size of views/_card.erb must be "big" | "small", not "huge"',
    "views/b.ejs:2:52: title has no property 'toUpercase'. Did you mean 'toUpperCase'?",
    "views/b.ejs:2:91: locals.user has no property 'nmae'. Did you mean 'name'?",
  ]);
  expect(readdirSync(cwd)).toEqual(before);
});

test('what is right, or is not understood, is not reported', () => {
  const ruby = `<%= user.admin? %><%= user.created_at.strftime('%F') %><%= user[:nickname] %><%= user.extra.anything %>
    <%= user.age if user.respond_to?(:age) %><% user.rank = 1 %><%= user.rank %><%= helper(user).whatever %>
    <% x = user; x = 1 %><%= x.what %><%= either.title %><%= user.name.toUpperCase %><%= shared.what %>
    <%= render 'card', post: either, size: user.name.downcase %>`;
  const cwd = appWith({
    'views/a.erb': typed('{ user: User, either: User | Post }', ruby),
    'views/_card.erb': typed("{ post: Post, size?: 'big' | 'small' }", '<%= @post.what %>'),
    'views/b.ejs': typed('{ user: User }', '<% var o = {}; o.x = 1; user.age = 2 %><%= o.x + user.age + name.first %>'),
    'views/c.erb': '<%# types: admins and guests %>',
  });
  expect(command(['check', 'views'], cwd)).toEqual(printed('4 views checked\n'));
});

test('calls are held to strict locals, with no TypeScript', () => {
  const cwd = folder({
    'views/a.erb':
      "<%= render 'b', titel: 1 %>\n<%= render 'b' %>\n<%= render 'b', **all %><%= render partial: 'b', collection: x, as: :title %>",
    'views/_b.erb': '<%# locals: (title:, tone: 1) %>',
  });
  expect(reportsOf(cwd)).toEqual([
    "views/a.erb:1:5: unknown local: :titel for views/_b.erb. Did you mean 'title'?",
    'views/a.erb:2:5: missing local: :title for views/_b.erb',
  ]);
});

test('check does not pass in silence', () => {
  const absent = command(['check', 'views'], folder({ 'views/a.erb': '<%# types: { a: string } %>' }));
  expect([absent.status, absent.stderr]).toEqual([
    1,
    'eruby: the views declare types, and TypeScript is not installed. Run `npm install --save-dev typescript`\n',
  ]);
  expect(reportsOf(appWith({ 'views/a.erb': '\n<%# types: { a: Nope } %>' }))).toEqual([
    "views/a.erb:2:1: this type cannot be resolved: Cannot find name 'Nope'.",
  ]);
  expect(reportsOf(appWith({ 'views/a.erb': '<%# types: { a: string } %>', 'bad.ts': 'let = = 1' }))).toEqual([
    'bad.ts:1: TypeScript stopped before it checked the views: Expression expected.',
  ]);
});

test('a variable that one loop assigns is still checked in another', () => {
  const view = `<%# types: { users: { name: string }[] } %>
<% users.each { |u| u = 1 } %><% users.each do |u| %><%= u.nmae %><% end %>`;
  const cwd = folder({ 'views/a.erb': view });
  symlinkSync(join(project, 'node_modules'), join(cwd, 'node_modules'));
  expect(command(['check', 'views'], cwd).stderr).toContain(
    "views/a.erb:2:60: undefined method 'nmae' for u. Did you mean 'name'?",
  );
});

test('with the file that `types` writes, tsc checks every call', () => {
  const calls = (call) => `
    ${call}('users/show', { user, title: 'for the layout' });
    ${call}('free', { anything: 1 });
    ${call}('users/show#rows', { list: [] });
    // @ts-expect-error
    ${call}('usres/show', { user });
    // @ts-expect-error
    ${call}('users/show', {});
    // @ts-expect-error
    ${call}('users/show', { user: 1 });
    // @ts-expect-error
    ${call}('users/show#row', { list: [] });`;
  const main = `import { Engine, later } from 'eruby';
    import { erubyExpress } from 'eruby/express';
    import 'eruby/fastify';
    import 'eruby/hono';
    import 'eruby/koa';
    import express from 'express';
    import Fastify from 'fastify';
    import { Hono } from 'hono';
    import Koa from 'koa';
    import type { Views as Mail } from './mail.js';
    import type { User } from './db.js';
    declare const user: User;
    declare global { namespace Express { interface Locals { site: string } } }
    const engine = new Engine();
    ${calls('engine.render')}
    express().get('/', (_req, res) => { ${calls('res.render')}\n res.render('branded'); res.render('users/show', { user: later(Promise.resolve(user)) }); });
    engine.renderStream('users/show', { user: later(Promise.resolve(user)) }).getReader();
    // @ts-expect-error
    engine.renderStream('users/show', { user: later(Promise.resolve(1)) });
    new Koa<{ site: string }>().use((ctx) => { ${calls('ctx.render')}\n ctx.render('branded'); ctx.render('users/show', { user: Promise.resolve(user) }); });
    Fastify().get('/', (_request, reply) => { ${calls('reply.view')} });
    new Hono().get('/', (c) => { ${calls('c.render')}\n return c.render('free'); });
    engine.import('users/show').rows([], { tone: 1 });
    engine.import<{ own(): string }>('free').own();
    // @ts-expect-error
    engine.import('users/show').rows();
    // @ts-expect-error
    engine.import('users/show').row([]);
    // @ts-expect-error
    engine.render('branded');
    const mail = new Engine<Mail>();
    erubyExpress({ engine: mail });
    mail.render('welcome');
    // @ts-expect-error
    mail.render('free');`;
  const cwd = appWith(
    {
      'main.ts': main,
      'views/users/show.html.erb': `<%# locals: (user:, compact: false) %>
<%# import type { User } from '../../db.js' %><%# types: { user: User, compact: boolean } %><% def rows(list, tone: 1) %>a<% end %>`,
      'views/branded.ejs': '<%# types: { site: string } %>',
      'views/free.eruby': '',
      'mail/welcome.erb': '',
    },
    ['@types', 'express', 'koa', 'fastify', 'hono'],
  );
  expect(command(['types', 'views', '-o', 'views.d.ts', '--express'], cwd)).toEqual(
    printed('3 views typed in views.d.ts\n'),
  );
  command(['types', 'mail', '-o', 'mail.d.ts', '--local'], cwd);
  expect(run(process.execPath, [join(TYPESCRIPT, 'bin/tsc')], { cwd })).toEqual(printed(''));
});

test('types --express warns where the package manager hides the types that it extends', () => {
  const cwd = appWith({ 'views/a.erb': 'a' }, ['@types/express']);
  expect(command(['types', '-o', 'views.d.ts', '--express'], cwd)).toEqual({
    ...printed('1 view typed in views.d.ts\n'),
    stderr:
      'warning: tsc cannot check res.render in inline handlers until you install @types/express-serve-static-core\n',
  });
});

const messagesOf = (cwd) => reportsOf(cwd).map((line) => line.replace(/^views\/|(?<=:\d+):\d+/g, ''));

test("the methods of a model's name are no attributes of a row", () => {
  const view = '<%= post.model_name.collection %><%= post.model_name.human %>\n<%= post.collection %>';
  expect(messagesOf(appWith({ 'views/a.erb': typed('{ post: Post }', view) }))).toEqual([
    "a.erb:3: undefined method 'collection' for post",
  ]);
});

test("a name passes only if the receiver's own type or class has it", () => {
  const lines = [
    '<%= post.name %><%= post.year %><%= post.key %>',
    '<%= cents.upcase %><%= post.tags.strftime "%F" %><%= post.title.round %>',
    '<%= filters.sort %><%= filters[:sort] %><%= filters.count %><%= post.size %><%= post.key(1) %>',
    "<%= cents.round(2).abs %><%= post.tags.each.with_index.to_a %><%= Time.iso8601('x').min %><%= post.persisted? %>",
    '<%= day.beginning_of_month %><%= names.sort.first %><%= error %><%= note if defined?(note) %>',
    '<%= fitlers %><%= posts %><%= site %>',
  ];
  const types = `{ post: Post, cents: number, filters: { q: string, sort?: string }, day: { toJSON(): string },
    names: Set<string>, error?: string, note?: string }`.replace('\n', '');
  const cwd = appWith({
    'views/a.erb': typed(types, lines.join('\n')),
    'views/b.erb': '<%# locals: (error: nil) %><%# types: { error?: string } %><%= error if error %>',
    'views/c.ejs': '<%# types: { error?: string, note?: string } %><%= error %><%= locals.note && note %>',
  });
  expect(messagesOf(cwd)).toEqual([
    "a.erb:2: undefined method 'name' for post",
    "a.erb:2: undefined method 'year' for post",
    "a.erb:2: undefined method 'key' for post",
    "a.erb:3: undefined method 'upcase' for cents",
    "a.erb:3: undefined method 'strftime' for an instance of Array",
    "a.erb:3: undefined method 'round' for an instance of String",
    "a.erb:4: when filters has no key 'sort', this calls the method of that name that every Hash has. Write [:sort]",
    "a.erb:6: 'error' is optional, and to read it when it is left out is a NameError. Give it a default: <% error ||= nil %>",
    "a.erb:7: undefined local variable or method 'fitlers'. Did you mean 'filters'?",
    "c.ejs:1: 'error' is optional, and to read it when it is left out is a ReferenceError. Write locals.error",
  ]);
});

test('types go into definitions, slots and forms, and a call must fit them', () => {
  const ui = `<%# import type { User } from '../db.js' %><%# types card: { title: string, owner?: User } %>
<% def card(title:, owner: nil) %><%= title.upcse %><%= owner&.nmae %><% end %>
<% def table(rows) %><% slots(:column).all(:column).each do |column| %><%= rows.map { column.call(_1) } %><% end %><% end %>
<% def first_of(list) %><%= yield list.first %><% end %>
<%# types badge: { txet: string } %><% def badge(text) %><% end %>`;
  const lines = [
    "<% import 'ui' %><% def rows(users) %><%= users.map(&:nmae) %><% end %><%= rows users.first(2) %>",
    '<% def other(user) %><%= user.title %><% end %><%= other user.posts.first %>',
    '<%= card title: 3, owner: user %>',
    '<%= table users do |t| %><% t.column do |row| %><%= row.nmae %><% end %><% end %>',
    '<%= first_of(user.posts) { |post| post.titel } %>',
    '<%= form_with model: user do |f| %><%= f.object.nmae %><%= f.text_field :nmae %><%= f.check_box :terms %>',
    '<%= f.fields_for :posts do |g| %><%= g.label :titel %><% end %>',
    '<%= f.collection_select :boss, users, :nmae, ->(one) { one.amdin } %><% end %>',
    '<%= await user do |one| %><%= one.nmae %><% end %><%= await(soon) { |one| one.titel } %>',
  ];
  const cwd = appWith({
    'views/a.erb': typed('{ user: User, users: User[], soon: Promise<Post> }', lines.join('\n')),
    'views/b.erb': "<% import 'ui' %><%= card title: true %>",
    'views/c.erb': '<%# types: { table: string } %><% def table = 1 %><%= table %><%# types crad: { a: 1 } %>',
    'views/ui.erb': ui,
  });
  expect(messagesOf(cwd)).toEqual([
    "c.erb:1: this file has no definition 'crad'",
    "a.erb:2: undefined method 'nmae' for each item. Did you mean 'name'?",
    "a.erb:4: the argument :title of 'card' must be string, not number",
    "a.erb:5: undefined method 'nmae' for row. Did you mean 'name'?",
    "a.erb:6: undefined method 'titel' for post. Did you mean 'title'?",
    "a.erb:7: undefined method 'nmae' for f.object. Did you mean 'name'?",
    "a.erb:7: f.object has no attribute 'nmae'. Did you mean 'name'?",
    "a.erb:8: g.object has no attribute 'titel'. Did you mean 'title'?",
    "a.erb:9: undefined method 'nmae' for each item. Did you mean 'name'?",
    "a.erb:9: undefined method 'amdin' for one. Did you mean 'admin'?",
    "a.erb:10: undefined method 'nmae' for one. Did you mean 'name'?",
    "a.erb:10: undefined method 'titel' for one. Did you mean 'title'?",
    "b.erb:1: the argument :title of 'card' must be string, not boolean",
    "c.erb:1: the definition 'table' hides the key of that name. Write @table, or rename one of them",
    "ui.erb:2: undefined method 'upcse' for an instance of String. Did you mean 'upcase'?",
    "ui.erb:2: undefined method 'nmae' for owner. Did you mean 'name'?",
    "ui.erb:5: 'badge' has no parameter 'txet'. Did you mean 'text'?",
  ]);
});

test("a typed view is warned of JavaScript's habits, and a comparison that is never true is a problem", () => {
  const types = "{ user: User, cents: number, done: 0 | 1, stock: number | null, status: 'draft' | 'paid' }";
  const habits = [
    '<% if user.posts.length %><% end %>',
    "<%= 'checked' if done %><%= user.name || 'Nobody' %>",
    '<%= number_to_currency cents / 100 %>',
    "<%= user.admin && 'boss' %>",
    "<%= cents == '5' %>",
    "<%= status == 'payed' %><% case status when :sent then 1 end %>",
  ];
  const right = `<% if stock && user.posts.any? && user.posts.first && user.boss&.name && user.extra[:a] %><% end %>
    <%= cents / 100.0 %><%= cents.to_f / 3 %><%= (cents / 2).floor %><%= cents / 60 %>:<%= cents % 60 %><%= cents || 0 %>
    <%= user.boss && 'x' %><%= status == :paid %><%= user.name == 'a' %><% mode = 'a' %><%= mode == 'b' %><% n = 1 if stock %><%= 1 if n %>`;
  const cwd = appWith({
    'views/a.erb': typed(types, habits.join('\n')),
    'views/b.erb': typed(types, right),
    'views/c.ejs': typed(types, "<%= status === 'payed' %><%= cents / 100 %>"),
  });
  expect(messagesOf(cwd)).toEqual([
    'a.erb:2: warning: user.posts.length is always true, since in Ruby 0 is. Write user.posts.length != 0',
    'a.erb:3: warning: done is always true, since in Ruby 0 is. Write done != 0',
    "a.erb:3: warning: user.name is always true, since in Ruby '' is. Write user.name.present?, or user.name.presence before ||",
    'a.erb:4: warning: Ruby drops the fraction when both numbers are whole: 1999 / 100 is 19. Write a.fdiv(b) to keep it, or a.div(b) if that is meant',
    `a.erb:5: warning: this prints "false" when user.admin is false. Write 'boss' if user.admin`,
    "a.erb:6: warning: cents is a number, and Ruby's == does not convert: 5 == '5' is false",
    "a.erb:7: status is never 'payed'. Did you mean 'paid'?",
    "a.erb:7: status is never 'sent'. It is 'draft' or 'paid'",
    "c.ejs:2: status is never 'payed'. Did you mean 'paid'?",
  ]);
});

test('each view is checked with the files, the paths and the references of its own tsconfig', () => {
  const options = '"strict": true, "module": "nodenext", "types": []';
  const cwd = appWith({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tools" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': `{ "compilerOptions": { ${options}, "paths": { "@/*": ["./*"] } }, "files": ["db.ts"] }`,
    'tools/tsconfig.json': `{ "compilerOptions": { ${options}, "composite": true, "outDir": "out", "paths": { "#own": ["./own.ts"] } } }`,
    'tools/own.ts': 'export interface Own { label: string }',
    'tools/tool.ts': "import type { Own } from '#own'; export interface Tool { own: Own }",
    'views/a.erb': "<%# import type { User } from '@/db.js' %><%# types: { user: User } %><%= user.nmae %>",
    'shop/tsconfig.json': `{ /* "include" */ "compilerOptions": { ${options} }, "files": ["all.ts"], "references": [{ "path": "../tools" }] }`,
    'shop/all.ts': 'declare global { interface Item { price: number } } export {};',
    'shop/broken.ts': 'let = = 1',
    'shop/views/b.erb': `<%# import type { Tool } from '../../tools/tool.js' %><%# types: { item: Item, tool: Tool } %>
<%= item.pirce %><%= tool.own.lable %>`,
  });
  const check = () => command(['check', 'views', 'shop/views'], cwd).stderr.trimEnd().split('\n');
  expect(check().join()).toMatch(/b.erb:1:1: this type cannot be resolved: Output file .* has not been built/);
  run(process.execPath, [join(TYPESCRIPT, 'bin/tsc'), '-p', 'tools'], { cwd });
  expect(check()).toEqual([
    "views/a.erb:1:80: undefined method 'nmae' for user. Did you mean 'name'?",
    "shop/views/b.erb:2:10: undefined method 'pirce' for item. Did you mean 'price'?",
    "shop/views/b.erb:2:31: undefined method 'lable' for tool.own. Did you mean 'label'?",
  ]);
});

test('types that are lost on the way, or are not read, are reported', () => {
  const cwd = appWith({
    'row.ts': "import type { Gone } from './gone.js'; export interface Row { gone: Gone }; export type Loose = any;",
    'other.ts': "import type { Gone } from './gone.js'; export type Other = Gone;",
    'views/a.erb': "<%# import type { Row } from '../row.js' %><%# types: { row: Row } %><%= row.gone.nmae %>",
    'views/b.erb': "<%# import type { Loose } from '../row.js' %><%# types: Loose %>\n<%# types: { a: 1 } %>",
    'views/c.ejs': '<% // types: { a: 1 } %>',
  });
  const missing = "Cannot find module './gone.js' or its corresponding type declarations.";
  expect(messagesOf(cwd).sort()).toEqual([
    'b.erb:1: warning: this type is `any`, so nothing is checked against it',
    'b.erb:2: warning: these types are not checked, since an earlier comment gives others',
    'c.ejs:1: warning: these types are not checked. Write them as <%# types: { … } %>',
    `other.ts:1: warning: types from here may go unchecked: ${missing}`,
    `row.ts:1: the types that views take from here cannot be checked: ${missing}`,
  ]);
});

test("the file that `types` writes has a definition's keywords and their types", () => {
  const main = `import { Engine } from 'eruby';
    const engine = new Engine();
    const ui = engine.import('ui');
    ui.card({ title: 'a' });
    ui.card({ title: 'a', tone: 1 }, (c) => c.actions('b'));
    ui.badge('a', 2, { tone: 1 });
    ui.badge('a', { tone: 1 });
    engine.render('ui#card', { title: 'a' });
    ${['ui.card({})', 'ui.card()', 'ui.card({ title: 1 })', "engine.render('ui#card', {})", "engine.render('ui#card', { title: 1 })", 'ui.area()'].map((call) => `// @ts-expect-error\n${call};`).join('\n')}`;
  const cwd = appWith(
    {
      'main.ts': main,
      'views/ui.erb': `<%# types card: { title: string } %><% def card(title:, tone: 1) %><% slots(:actions) %><% end %>
        <% def badge(text, size = 1, tone: 1) %><% end %><% Box = Struct.new(:a) do def area = a * a end %>`,
    },
    ['@types'],
  );
  command(['types', 'views', '-o', 'views.d.ts'], cwd);
  expect(run(process.execPath, [join(TYPESCRIPT, 'bin/tsc')], { cwd })).toEqual(printed(''));
});
