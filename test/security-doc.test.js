// The statements of docs/security.md that no other test holds, the warnings among them.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'eruby';
import { useEruby } from 'eruby/express';
import express from 'express';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { engineWith, failure, folder, render } from './support/helpers.js';

const SCRIPT = 'javascript:a()';
const BLOCKED = 'about:invalid#blocked';
const inContext = (source, x) => render(source, { x }, { escape: 'context' });

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks().unstubAllEnvs());

test('data does not answer for a conversion', () => {
  const x = { to_s: 'a', to_json: 'a', inspect: 'a' };
  const shown = '{"to_s"=>"a", "to_json"=>"a", "inspect"=>"a"}';
  expect(render('<%== x.to_s %> <%== x.inspect %> <%== x.to_json %>', { x })).toBe(
    `${shown} ${shown} ${JSON.stringify(x)}`,
  );
});

test('a link in the views is followed, and a literal include may lie elsewhere', () => {
  const root = folder({ 'other/a.eruby': 'a', 'other/b.ejs': 'b', 'views/i.ejs': "<%- include('../other/b') %>" });
  symlinkSync(join(root, 'other/a.eruby'), join(root, 'views/a.eruby'));
  const engine = new Engine({ views: join(root, 'views') });
  expect([engine.render('a'), engine.render('i')]).toEqual(['a', 'b']);
});

test.each(['href', 'src', 'action', 'formaction', 'poster', 'cite', 'xlink:href', 'data'])('%s is a URL', (name) => {
  const pages = [SCRIPT, 'vbscript:a', 'data:text/html,a', 'data:image/png;a'].map((x) =>
    inContext(`<object ${name}="<%= x %>">`, x),
  );
  expect(pages).toEqual([BLOCKED, BLOCKED, BLOCKED, 'data:image/png;a'].map((url) => `<object ${name}="${url}">`));
});

test.each(['x-data', 'x-on:click', ':title', 'v-if', 'hx-on:click', 'hx-vals'])('%s is a script', (name) => {
  expect(inContext(`<b ${name}="f(<%= x %>)">`, 'a')).toBe(`<b ${name}="f(&quot;a&quot;)">`);
});

test.each([
  ['<%= javascript_tag do %>f(<%= x %>)<% end %>', 'a', '<script>\n//<![CDATA[\nf("a")\n//]]>\n</script>'],
  [
    "<script>a.innerHTML = '<%= x %>'; $(a).html('<%= x %>')</script>",
    '<',
    "<script>a.innerHTML = '\\u0026lt;'; $(a).html('\\u0026lt;')</script>",
  ],
  ['<script>f(<%== JSON.generate(x) %>)</script>', ['<'], '<script>f(["\\u003c"])</script>'],
  ['<a href="?a=<%= CGI.escape x %>">', ' ', '<a href="?a=+">'],
  ['<textarea><%= x %></textarea>', '<', '<textarea>&lt;</textarea>'],
  ['<style><%== x %></style>', '</style>', '<style>\\3c /style></style>'],
  ['<%= form_with url: x, method: :get %>', SCRIPT, `<form action="${BLOCKED}" accept-charset="UTF-8" method="get">`],
  ['<%= image_tag x %>', 'javascript://%0aa()', `<img src="${BLOCKED}" />`],
  [
    "<%= link_to 'a', x %><%= link_to 'a', :back %>",
    'javascript:;',
    '<a href="javascript:;">a</a><a href="javascript:history.back()">a</a>',
  ],
])('by context: %s', (source, x, html) => expect(inContext(source, x)).toBe(html));

test('in production a blocked value prints no warning', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect([inContext('<a href="<%= x %>">', SCRIPT), console.warn.mock.calls]).toEqual([`<a href="${BLOCKED}">`, []]);
});

test.each([
  ['<script src="<%= x %>"></script>', '//evil.example', '<script src="//evil.example"></script>'],
  ['<%= content_tag x %>', 'script', '<script></script>'],
  ["<script>a.append('<%= x %>')</script>", '<', "<script>a.append('\\u003c')</script>"],
  ['<%= tag.b onclick: x, style: x, srcdoc: x %>', 'a()', '<b onclick="a()" style="a()" srcdoc="a()"></b>'],
  ['<%= javascript_tag x %><%= cdata_section x %>', '<', '<script>\n//<![CDATA[\n<\n//]]>\n</script><![CDATA[<]]>'],
  ['<p><%= x %></p>', '{{ a() }}', '<p>{{ a() }}</p>'],
  ['<% begin %><a href="<%= nil.a %>"><% rescue %><%= x %><% end %>', SCRIPT, `<a href="${SCRIPT}`],
])('contexts do not cover %s', (source, x, html) => expect(inContext(source, x)).toBe(html));

test.each([
  ['<a href="<%= x %>">', { x: SCRIPT }, `<a href="${SCRIPT}">`],
  ['<p title="<%= tag.b id: x %>">', { x: 1 }, '<p title="<b id="1"></b>">'],
  ['<%= "a".send(x) %>', { x: 'upcase' }, 'A'],
  ['<%= notice %> <%= own %>', { notice: 'data', own: 'data' }, 'data helper'],
  ['<%= url_for [x] %> <%= polymorphic_path x %>', { x: 'admin' }, '/admin /admin'],
  ['<%= url_for x %>', { x: { id: 1, model_name: 'Admin' } }, '/admin'],
])('it is up to the app what goes into %s', (source, data, html) => {
  expect(render(source, data, { helpers: { own: () => 'helper', admin_path: () => '/admin' } })).toBe(html);
});

test("data overrides app.locals, and app.render takes a _locals with no prototype for Express's own", async () => {
  const app = express();
  useEruby(app, { views: folder({ 'a.erb': '<%= x %>', 'frame.erb': '[<%= yield %>]' }) });
  app.locals.x = 'app';
  const _locals = Object.assign(Object.create(null), { layout: 'frame' });
  expect(await new Promise((resolve) => app.render('a', { x: 'data', _locals }, (_, html) => resolve(html)))).toBe(
    '[data]',
  );
});

test.each([
  ['a.ejs', `<%= ${'('.repeat(257)}1${')'.repeat(257)} %>`, 'SyntaxError'],
  ['a.erb', '<% def f() = f %><%= f %>', 'SystemStackError'],
  ['a.erb', "<%= '1e100001'.to_d %>", 'RangeError'],
  ['a.erb', '<%= Time.utc(275_761) %>', 'RangeError'],
  ['a.erb', '<%= Array.new(50_000_001) %>', 'RangeError'],
])('past a limit, %s gets its error, and the next render works', (file, source, name) => {
  const engine = engineWith({ [file]: source, 'next.erb': 'fine' });
  expect([failure(() => engine.render('a')).name, engine.render('next')]).toEqual([name, 'fine']);
});
