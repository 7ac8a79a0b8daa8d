import Router from '@koa/router';
import ejs from 'ejs';
import { erubyExpress, useEruby } from 'eruby/express';
import { erubyKoa } from 'eruby/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { folder } from '../support/helpers.js';

const files = {
  'facts.html.erb':
    '<%= params[:view] %> <%= params.dig(:f, :tags) %> <%= request.fullpath %> <%= notice %> <%= csrf_meta_tags %>',
  'card.v2.eruby': 'v2',
  'note.text.erb': '<%= "<b>" %>',
  'feed.rss.erb': '<%= "<b>" %>',
  'old.html': '<%= 1 + 1 %>',
};

const onExpress = (express) => (options) => {
  const app = express().set('views', folder(files)).engine('html', ejs.renderFile);
  useEruby(app, options);
  return app.get('/:view', (req, res) =>
    (req.query.type ? res.type(req.query.type) : res).render(req.params.view, req.query),
  );
};

const onKoa = (Koa) => (options) => {
  const router = new Router().get('/:view', (ctx) => {
    if (ctx.query.type) ctx.type = ctx.query.type;
    return ctx.render(ctx.params.view, ctx.query);
  });
  return new Koa()
    .use(erubyKoa({ views: folder(files), ...options }))
    .use(router.routes())
    .callback();
};

async function get(app, url) {
  const { type, text } = await request(app).get(url).buffer();
  return [type, text];
}

describe.each([
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2)],
  ['Koa 3', onKoa(Koa3)],
])('%s', (_, appWith) => {
  test('a view sees the request, and the data cannot set the token', async () => {
    const app = appWith({ csrfParam: '_csrf', request: () => ({ csrfToken: () => 'T', flash: { notice: 'Saved' } }) });
    expect((await get(app, '/facts?f[tags][]=a&csrfToken=x'))[1]).toBe(
      'facts [&quot;a&quot;] /facts?f[tags][]=a&amp;csrfToken=x Saved <meta name="csrf-param" content="_csrf" />\n<meta name="csrf-token" content="T" />',
    );
  });

  test('the callback runs only for a view that asks', async () => {
    const callback = vi.fn();
    expect(await get(appWith({ request: callback }), '/card.v2')).toEqual(['text/html', 'v2']);
    expect(callback).not.toHaveBeenCalled();
  });

  test.each([
    ['/note.text', 'text/plain', '<b>'],
    ['/note.text?type=html', 'text/html', '&lt;b&gt;'],
    ['/feed.rss', 'application/rss+xml', '&lt;b&gt;'],
    ['/feed.rss?type=text/xml', 'text/xml', '&lt;b&gt;'],
  ])('%s is %s', async (url, ...answer) => expect(await get(appWith({}), url)).toEqual(answer));
});

test("the app's other engines keep their views", async () => {
  expect((await get(onExpress(express5)({}), '/old.html'))[1]).toBe('2');
});

test('text escapes wherever the adapter cannot set the type', async () => {
  const plain = express5().set('views', folder(files)).engine('erb', erubyExpress());
  plain.get('/', (_, res) => res.render('note.text.erb'));
  const app = onExpress(express5)({}).get('/a/b', (_, res) =>
    res.render('note.text', (_error, html) => res.send(html)),
  );
  expect([await get(plain, '/'), await get(app, '/a/b')]).toEqual(Array(2).fill(['text/html', '&lt;b&gt;']));
});
