// The same app under EJS with its real add-on, and under eruby.
import { join } from 'node:path';
import koaEjs from '@koa/ejs';
import mate from 'ejs-mate';
import ejs from 'ejs3';
import { Engine } from 'eruby';
import { erubyExpress } from 'eruby/express';
import { erubyKoa } from 'eruby/koa';
import express from 'express';
import expressLayouts from 'express-ejs-layouts';
import Koa from 'koa';
import request from 'supertest';
import { afterEach, expect, test, vi } from 'vitest';
import { command, engineWith, failure, folder } from '../support/helpers.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const warnings = () => warn.mock.calls.flat();
afterEach(() => warn.mockClear());

const LAYOUTS = { 'main.ejs': '[<%- body %>]', 'layout.ejs': '{<%- body %>}' };

async function pageOf(engine, root, { setUp, locals, data, view = 'page', extension = 'ejs', views = '.' }) {
  const app = express().engine(extension, engine).set('view engine', extension).set('views', join(root, views));
  setUp?.(app);
  app.get('/', (_req, res) => Object.assign(res.locals, locals) && res.render(view, data?.()));
  return (await request(app).get('/')).text;
}

async function expectSame(theirs, files, app, html) {
  const root = folder({ ...LAYOUTS, ...files });
  const ours = erubyExpress(app.extension ? { lang: 'js' } : {});
  expect([await pageOf(ours, root, app), await pageOf(theirs, root, app)]).toEqual([html, html]);
}

test.each([
  ['<%= locals.title %> <%- include("a", { locals: { title: 2 } }) %>', { locals: { title: 1 } }, '1 2'],
  ['<%= include %>', { include: 'tax' }, 'tax'],
  ['<% var locals = locals || {} %><%= locals.a %><%= a %>', { a: 1 }, '11'],
  [
    "<% set('New') %><%= title %><%- include('a') %>",
    {
      title: 'Old',
      set(text) {
        this.title = text;
      },
    },
    'NewNew',
  ],
  ["<%= __filename.split('/').pop() %> <%= typeof include %> <%- ['<'].map(escapeFn) %>", {}, 'page.ejs function &lt;'],
  ['<%- include(`icon.svg`) %>', {}, '<svg/>'],
  ['<%# coding: latin1 before 2015 %>é', {}, 'é'],
])('EJS: %s', (source, data, html) => {
  const files = { 'page.ejs': source, 'a.ejs': '<%= locals.title %>', 'icon.svg': '<svg/>' };
  return expectSame(ejs.renderFile, files, { data: () => ({ ...data }) }, html);
});

const beside = { 'users/page.ejs': "<%- include('../shared/head') %>P", 'shared/head.ejs': 'H' };

test('a literal include may lie outside the views', () => expectSame(ejs.renderFile, beside, { views: 'users' }, 'HP'));

test('a built module takes such an include along', async () => {
  const root = folder(beside);
  command(['build', 'users', '-o', 'views.mjs'], root);
  expect(new Engine({ precompiled: await import(join(root, 'views.mjs')) }).render('page')).toBe('HP');
});

const setUp = (app) => app.use(expressLayouts);

test.each([
  [{ locals: { layout: 'main' } }, '[P]'],
  [{ locals: { layout: 'main' }, data: () => ({ layout: 'layout' }) }, '{P}'],
  [{ locals: { layout: 'main' }, data: () => ({ layout: false }) }, 'P'],
  [{ view: 'cart', data: () => ({ layout: 'titled' }) }, 'Cart[P]F'],
])('express-ejs-layouts: %j', async (app, html) => {
  const files = {
    'page.ejs': 'P',
    'cart.ejs': "<% cartTitle = 'Cart' %>P<%- contentFor('foot') %>F",
    'titled.ejs': '<%= cartTitle %>[<%- body %>]<%- foot %>',
  };
  await expectSame(ejs.renderFile, files, { setUp, ...app }, html);
  delete globalThis.cartTitle;
  expect(warnings()).toEqual([]);
});

test('with no middleware, a `layout` of false in the data is still data', async () => {
  const app = { locals: { layout: 'main' }, data: () => ({ layout: false }) };
  expect(await pageOf(erubyExpress(), folder({ ...LAYOUTS, 'page.ejs': 'P' }), app)).toBe('[P]');
});

test.each([
  [
    { 'page.ejs': "<% layout('t'); locals.title = 'Cart' %>P", 't.ejs': '<%= locals.title %>[<%- body %>]' },
    {},
    'Cart[P]',
  ],
  [{ 'page.ejs': "<%- include('a') %>P", 'a.ejs': "<% layout('main') %>" }, {}, '[P]'],
  [{ 'admin/main.ejs': "<% layout('main') %>P" }, { view: 'admin/main' }, '[P]'],
  [{ 'admin/a.ejs': "<% layout('main') %>P", 'admin/main.ejs': 'Q' }, { view: 'admin/a' }, '[P]'],
  [{ 'page.ejs': '<% layout(true) %>P' }, {}, '{P}'],
  [{ 'page.html': "<% layout('frame') %>P", 'frame.html': '(<%- body %>)' }, { extension: 'html' }, '(P)'],
  [
    {
      'page.ejs': "<% layout('b'); block('h', 'b').append('c'); block('h').prepend('a') %>P",
      'b.ejs': "<%- block('h').toString() %><%- body %>",
    },
    {},
    'a\nb\ncP',
  ],
  [
    {
      'page.ejs': "<%- partial('nav') %><%- partial('card') %>",
      '_nav.ejs': 'N',
      'nav.ejs': 'X',
      'card/index.ejs': 'C',
    },
    {},
    'NC',
  ],
])('ejs-mate: %j', (files, app, html) => expectSame(mate, files, app, html));

test('a layout sees what its page assigned to a passed name', () => {
  const engine = engineWith(
    { 'a.ejs': "<% title = 'A' %>", 'b.ejs': "<% var title = 'B' %>", 't.ejs': '<%= title %>' },
    { layout: 't' },
  );
  expect(['a', 'b'].map((name) => engine.render(name, { title: 'Old' }))).toEqual(['A', 'B']);
});

test.each([
  [
    { setUp: (app) => (app.locals._layoutFile = 'main') },
    "a `_layoutFile` key in the data is only data. Choose a layout with <% layout('name') %>, or the `layout` option of the engine.",
  ],
  [
    { setUp: (app) => app.set('view options', { delimiter: '?' }) },
    "`view options` is not read. Pass `delimiter` and the like to eruby itself, as in erubyExpress({ delimiter: '?' }).",
  ],
  [
    { locals: { layout: 'grid' } },
    'res.locals.layout is "grid", and no layout has that name. So it is only data, as in EJS.',
  ],
])('a difference that stays warns once: %#', async (app, message) => {
  const [engine, root] = [erubyExpress(), folder({ ...LAYOUTS, 'page.ejs': 'P' })];
  expect([await pageOf(engine, root, app), await pageOf(engine, root, app), warnings()]).toEqual([
    'P',
    'P',
    [`eruby: ${message}`],
  ]);
});

test('the .html views of @koa/ejs work, and its layout in ctx.state warns', async () => {
  const root = folder({ 'page.html': '<%- text %>', 'layout.html': '[<%- body %>]' });
  const [theirs, ours] = [new Koa(), new Koa().use(erubyKoa({ views: root, lang: 'js', layout: 'layout' }))];
  koaEjs(theirs, { root });
  for (const app of [theirs, ours]) {
    app.use((ctx) => Object.assign(ctx.state, { layout: 'layout' }) && ctx.render('page', { text: '<' }));
    expect((await request(app.callback()).get('/')).text).toBe('[<]');
  }
  expect(warnings()).toEqual([
    "eruby: a `layout` key in the data is only data. That holds for ctx.state too. Choose a layout with ctx.render(name, data, { layout }), <% layout 'name' %> or the `layout` option.",
  ]);
});

test.each([
  [
    '<% function f() { %>a<% } %><%- f.toString() %>',
    "a view's own function is compiled, so its source cannot be printed. Write it as text in the script",
  ],
  [
    '<% include head %>',
    "this is the include statement of EJS 2. Write <%- include('head', { a, b }) %>, and pass each variable of this view that the file uses",
  ],
  [
    "<%- include('icon' + '.svg') %>",
    "the include 'icon.svg' is no template, and only a literal may name such a file. Write an include for each file, or read it in a helper",
  ],
  [
    "<% 'a'.b = 1 %>",
    "Cannot create property 'b' on string 'a'. EJS ignores such a write, and a strict view does not. Remove it, or keep the value in a variable",
  ],
])('%s is refused, with advice', (source, reason) => {
  expect(failure(() => engineWith({ 'a.ejs': source, 'icon.svg': '' }).render('a')).reason).toBe(reason);
});
