import { Engine } from 'eruby';
import { erubyExpress } from 'eruby/express';
import express from 'express';
import expressLayouts from 'express-ejs-layouts';
import request from 'supertest';
import { expect, test } from 'vitest';
import { engineWith, failure, folder, summary } from './support/helpers.js';

const render = (source, data) => new Engine().renderString(source, data, { lang: 'js' });

test('an assignment leaks no global and changes no data, but includes and the layout see it', () => {
  const data = { a: 1 };
  const engine = engineWith({
    'page.ejs': '<% leak = 5; a = 2 %><%- include("part") %>',
    'part.ejs': '<%= leak + a %>',
    'frame.ejs': '<%= leak %><%- body %>',
  });
  expect([engine.render('page', data, { layout: 'frame' }), 'leak' in globalThis, data]).toEqual([
    '57',
    false,
    { a: 1 },
  ]);
});

test('a switch and an else may start in their own tags', () => {
  expect(render('<% switch (1) { %>\n<% case 1: %>a<% } %><% if (0) { %><% } %>\n<% else { %>b<% } %>')).toBe('ab');
});

test('sloppy habits work', () => {
  const source =
    '<% function f() {} function f() { return 2 } delete a %><%= f() %> <%= typeof a %> <%= this === globalThis %>';
  expect(render(source, { a: 1 })).toBe('2 undefined true');
});

test('await works in a view, an include and a layout', async () => {
  const engine = engineWith(
    {
      'page.ejs':
        '<% [1, 2].forEach((n) => { %><%- include("slow", { n }) %><% }) %><%= include("slow", { n: 3 }) %><%- include("ruby") %>',
      'awaits.ejs': '<%= (await include("slow", { n: 5 })).length %>',
      'slow.ejs': '<i><%= await Promise.resolve(n) %>',
      'ruby.eruby': '<% content_for :foot, render("slow", n: 4) %>',
      'frame.ejs': '<%= await 0 %>[<%- body %>]<%- defineContent("foot") %>',
      'mangles.ejs': '<%- include("slow", { n: 1 }).toUpperCase() %>',
    },
    { layout: 'frame' },
  );
  expect(await engine.renderAsync('page')).toBe('0[<i>1<i>2&lt;i&gt;3]<i>4');
  expect(await engine.renderAsync('awaits')).toBe('0[4]');
  expect(summary(failure(() => engine.render('page')))).toBe(
    'TypeError 1:8 this view awaits, so it cannot render synchronously. Use renderAsync',
  );
  await expect(engine.renderAsync('mangles')).rejects.toThrow(
    'the text of a view that awaits was changed before it was ready',
  );
});

test('Ruby and JavaScript views use each other', () => {
  const engine = engineWith(
    {
      'list.ejs':
        '<!--#header: function listItems(items, mark = "*") { #-->\n<% for (const item of items) { %><li><%= mark + item %><% } %><!--#footer: } #-->',
      'more.ejs': 'never<% function bold(text, block) { %><b><%= text %><%= block?.() %></b><% } %>',
      'lib.eruby': '<% def badge(n, css: "a") %><i class="<%= css %>"><%= n / 2 %></i><% end %>',
      'js.ejs': '<% import "lib" %><%= badge(7, { css: "b" }) %><%- include("rb", { n: 1 }) %><%= shout("<") %>',
      'rb.eruby':
        '<% import "list", "more" %><%= listItems ["<"] %><%= bold n do %><u><% end %><%= render "list", items: [n] %>',
    },
    { helpers: { shout: (text) => `${text}!` } },
  );
  expect(engine.render('js')).toBe('<i class="b">3</i><li>*&lt;<b>1<u></b><li>*1&lt;!');
  expect(engine.import('list').listItems([1], '-')).toBe('<li>-1');
});

test.each([true, false])('layouts and sections work with express-ejs-layouts: %s', async (usesMiddleware) => {
  const views = folder({
    'page.ejs': 'a\n<%- contentFor("foot") %>\n<b>',
    'layout.ejs': '<%= title %>[<%- body %>]<%- foot %><%- defineContent("none") %>',
  });
  const app = express()
    .engine('ejs', erubyExpress(usesMiddleware ? {} : { layout: 'layout' }))
    .set('view engine', 'ejs')
    .set('views', views);
  if (usesMiddleware) app.use(expressLayouts);
  app.get('/', (_req, res) => res.render('page', { title: 'T' }));
  expect((await request(app).get('/')).text).toBe('T[a]<b>');
});

test.each([
  ['é\n<%= titel %>', "ReferenceError 2:5 titel is not defined. Did you mean 'title'?"],
  ['<%\nconst a = null;\n  a.b;\n%>', "TypeError 3:3 Cannot read properties of null (reading 'b')"],
  [
    '<% if (0) { %>\n<% } else if (title.a.b) { %><% } %>',
    "TypeError 2:15 Cannot read properties of undefined (reading 'b')",
  ],
  ['<%= [\n 1,\n title.a.b] %>', "TypeError 3:2 Cannot read properties of undefined (reading 'b')"],
  ['<%= title() %>', 'TypeError 1:5 title is not a function'],
  ['<% throw new Error("mine") %>', 'Error 1:4 mine'],
  ['a\n<%= 1 +* 2 %>', 'SyntaxError 2:8 Unexpected token'],
  ['<% if (title) { %>\na', 'SyntaxError 1:15 this `{` is never closed: its `}` is missing'],
  [
    '<% [].forEach((x) => { %>\n  <% if (x) { %>\n<% }) %>',
    'SyntaxError 2:13 this `{` is never closed: its `}` is missing',
  ],
  ['<% include header %>', "SyntaxError 1:12 Unexpected token. Write <%- include('name') %>"],
  ['<%= title', 'SyntaxError 1:1 this <%= is never closed'],
  [
    '<%= Promise.resolve() %>',
    'TypeError 1:5 a promise reached the template. Await it first, or pass it at the top of the data to renderAsync',
  ],
])('%j', (source, expected) => {
  const error = failure(() => render(source, { title: 'T' }));
  expect([summary(error), error.message.split(': ')[0]]).toEqual([
    expected,
    `(template):${error.line}:${error.column}`,
  ]);
});
