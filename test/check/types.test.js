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
  const main = `import { Engine } from 'eruby';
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
    express().get('/', (_req, res) => { ${calls('res.render')}\n res.render('branded'); });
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
