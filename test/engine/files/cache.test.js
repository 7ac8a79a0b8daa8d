import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'eruby';
import { erubyHono } from 'eruby/hono';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { failure, folder, write } from '../../support/helpers.js';

const files = {
  'page.eruby': '<% import "lib" %>p<%= render "part" %><%= f %>',
  'part.eruby': 'a',
  'lib.eruby': '<% def f() = 1 %>',
  'frame.eruby': '[<%= yield %>]',
};

test('when on, a warm render needs no file', () => {
  const views = folder(files);
  const engine = new Engine({ views, cache: true, layout: 'frame' });
  expect(engine.render('page')).toBe('[pa1]');
  rmSync(views, { recursive: true });
  expect(engine.render('page')).toBe('[pa1]');
});

test('when off, each edit shows at once, and only the edited file is compiled', () => {
  const views = folder(files);
  const compiled = [];
  const counter = {
    name: 'Counter',
    segments: (segments, { file }) => compiled.push(file.slice(views.length + 1)) && segments,
  };
  const engine = new Engine({ views, cache: false, layout: 'frame', enhancers: [counter] });
  engine.render('page');
  const edits = [
    ['part.eruby', 'b', '[pb1]'],
    ['lib.eruby', '<% def f() = 2 %>', '[pb2]'],
    ['frame.eruby', '(<%= yield %>)', '(pb2)'],
    ['page.eruby', 'q', '(q)'],
  ];
  for (const [name, source, html] of edits) {
    compiled.length = 0;
    write(views, { [name]: source });
    expect([engine.render('page'), engine.render('page'), compiled]).toEqual([html, html, [name]]);
  }
});

test.each(['<% if %>', '<%= 1', '<%= typo %>', '<%= nil.x %>', '<%= render "gone" %>'])(
  'a mended %s does not stay in it',
  (broken) => {
    const views = folder({ 'page.eruby': '<%= render "part" %>', 'part.eruby': broken });
    const engine = new Engine({ views, cache: true });
    expect(failure(() => engine.render('page')).file).toBe(join(views, 'part.eruby'));
    write(views, { 'part.eruby': 'mended' });
    expect(engine.render('page')).toBe('mended');
  },
);

test('after a failed render, the changed files come in together', () => {
  const version = (name) => ({
    'page.erb': `<% @${name} = '${name}' %><%= 10 / n %>`,
    'l.erb': `<h1><%= @${name} %></h1><%= yield %>`,
  });
  const views = folder(version('old'));
  const engine = new Engine({ views, cache: true, layout: 'l' });
  engine.render('page', { n: 1 });
  write(views, version('new'));
  expect(engine.render('page', { n: 1 })).toBe('<h1>old</h1>10');
  expect(failure(() => engine.render('page', { n: 0 })).name).toBe('ZeroDivisionError');
  expect(engine.render('page', { n: 1 })).toBe('<h1>new</h1>10');
});

test.each([
  ['page', '2[2(2)]'],
  ['other', '2[2]'],
  ['waits', '2[2(2)]'],
])('a changed file that %s is the first to read brings in the others', async (name, html) => {
  const version = (n) => ({
    'page.erb': `${n}<%= render 'part' if more %>`,
    'waits.ejs': `${n}<% await null %><%- more ? include('part') : '' %>`,
    'other.erb': `${n}`,
    'part.erb': `(${n})`,
    'l.erb': `${n}[<%= yield %>]`,
  });
  const views = folder(version(1));
  const engine = new Engine({ views, cache: true, layout: 'l' });
  for (const warm of ['page', 'waits']) await engine.renderAsync(warm, { more: false });
  write(views, version(2));
  expect(await engine.renderAsync(name, { more: true })).toBe(html);
});

test('a render that starts again keeps the flash and the token that it has read', async () => {
  const page = '<%= notice %> <%= form_authenticity_token %><%= render "part" if params[:more] %>';
  const views = folder({ 'page.erb': page, 'other.erb': 'old', 'part.erb': '.' });
  let [flashes, tokens] = [0, 0];
  const facts = () => ({ flash: { notice: `Saved ${++flashes}` }, csrfToken: () => `T${++tokens}` });
  const app = new Hono()
    .use(erubyHono({ views, cache: true, request: facts }))
    .get('/:view', (c) => c.render(c.req.param('view')));
  for (const warm of ['/page', '/other']) await app.request(warm);
  write(views, { 'other.erb': 'new', 'part.erb': '!' });
  expect(await (await app.request('/page?more=1')).text()).toBe('Saved 2 T2!');
});
