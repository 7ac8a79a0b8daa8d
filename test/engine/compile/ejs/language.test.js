import realEjs from 'ejs';
import { Engine } from 'eruby';
import { erubyExpress } from 'eruby/express';
import express from 'express';
import expressLayouts from 'express-ejs-layouts';
import fc from 'fast-check';
import request from 'supertest';
import { expect, test } from 'vitest';
import { engineWith, failure, folder, summary } from '../../../support/helpers.js';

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

test('lines with no semicolons stay apart', () => {
  const source =
    '<% let a = 1\n list.push(a)\n locals.list.push(2)\n class B { static { a = 3\n list.push(a) } } %><%= list %>';
  expect(render(source, { list: [] })).toBe('1,2,3');
});

test('toFixed gives what JavaScript gives', () => {
  const digits = [0, 1, 2, 3, 4, 5, 6, 7];
  const view = new Engine().compile(digits.map((count) => `<%= n.toFixed(${count}) %>`).join(), { lang: 'js' });
  const decimals = fc.tuple(fc.integer(), fc.nat(9)).map(([whole, power]) => whole / 10 ** power);
  fc.assert(
    fc.property(fc.oneof(fc.double(), decimals), (n) => view({ n }) === digits.map((count) => n.toFixed(count)).join()),
    { seed: 1, numRuns: 5000, examples: [[-0], [-0.001], [1.005], [2.5], [0.125]] },
  );
  const source = '<%= none?.a.toFixed(1) %>|<%= (1 + 1).toFixed(1) %>|<%= money.toFixed(2) %>';
  expect(render(source, { none: null, money: { toFixed: (count) => `own ${count}` } })).toBe('|2.0|own 2');
});

test('long text is escaped as short text is', () => {
  const characters = Array.from({ length: 300 }, (_, code) => String.fromCharCode(code));
  const texts = [characters.slice(0, 256), characters, Array(6144).fill('"'), Array(6145).fill('"')];
  for (const lang of ['js', 'ruby']) {
    const view = new Engine().compile('<%= text %>', { lang });
    for (const parts of texts)
      expect(view({ text: parts.join('') })).toBe(parts.map((text) => view({ text })).join(''));
  }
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
  ['<%= title.trimm() %>', 'TypeError 1:5 title.trimm is not a function'],
  ['<% leak = 1 %><%= title.trimm() %>', 'TypeError 1:19 title.trimm is not a function'],
  ['<%= locals.title.trimm() %>', 'TypeError 1:5 locals.title.trimm is not a function'],
  ['<%= locals.trimm() %>', 'TypeError 1:5 locals.trimm is not a function'],
  ['<%= String(1).trimm() %>', 'TypeError 1:5 String(...).trimm is not a function'],
  ['<%= title.toFixed(2) %>', 'TypeError 1:5 title.toFixed is not a function'],
  ['<% for (const x of title.length) {} %>', 'TypeError 1:4 title.length is not iterable'],
  ['<% throw new Error("mine") %>', 'Error 1:4 mine'],
  ['a\n<%= 1 +* 2 %>', 'SyntaxError 2:8 Unexpected token'],
  ['<% if (title) { %>\na', 'SyntaxError 1:15 this `{` is never closed: its `}` is missing'],
  [
    '<% [].forEach((x) => { %>\n  <% if (x) { %>\n<% }) %>',
    'SyntaxError 2:13 this `{` is never closed: its `}` is missing',
  ],
  [
    '<% include header %>',
    "SyntaxError 1:12 this is the include statement of EJS 2. Write <%- include('header', { a, b }) %>, and pass each variable of this view that the file uses",
  ],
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

test.each([
  '<%- f.toString() %><% function f(a) { return a + x } %>',
  '<% const f = (a) => a + x %><%- "" + f %> <%= f.name %> <%- f %>',
  '<% if (x) { function f() { return x } %><%- String(f) %><% } %>',
  '<%- JSON.stringify({ f: function () { return x } }, (_, v) => (typeof v === "function" ? v.name + v : v)) %>',
  '<% const o = { m() { return x }, get g() { return 1 } } %><%- o.m + "" %><%= o.g %>',
  '<% class A { m() { return x } static s() { return x } } %><%- A + "" + new A().m + A.s %>',
  '<%- ((f) => f.toString())(async () => x) %>',
])('a function prints its own source, as in EJS: %s', (source) => {
  expect(render(source, { x: 1 }, { lang: 'js' })).toBe(realEjs.render(source, { x: 1 }));
});
