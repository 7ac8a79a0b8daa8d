import { join } from 'node:path';
import Router from '@koa/router';
import { erubyKoa } from 'eruby/koa';
import Koa3 from 'koa';
import mount from 'koa-mount';
import Koa2 from 'koa2';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { files } from '../support/app-views.js';
import { folder } from '../support/helpers.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  async function answer(handler) {
    const errors = [];
    const app = new Koa().on('error', (error) => errors.push(error.name));
    app
      .use(erubyKoa({ views: join(folder(files), 'views'), layout: 'frame' }))
      .use(new Router().get('/', handler).routes());
    const { status, type, text } = await request(app.callback()).get('/');
    return [status, type, text, ...errors];
  }

  test('renders ctx.state, then the data, and keeps the status', async () => {
    const handler = async (ctx) => {
      Object.assign(ctx, { status: 201, state: { a: 1, b: 1 } });
      const html = await ctx.render('page', { b: 2, layout: 'other' }, { layout: false });
      ctx.body += html;
    };
    expect(await answer(handler)).toEqual([201, 'text/html', '12!12!']);
  });

  test.each([
    ['broken', 'NoMethodError'],
    ['gone', 'MissingTemplateError'],
    ['rejects', 'Error'],
  ])('%s gives one 500, awaited or not', async (name, kind) => {
    const expected = [500, 'text/plain', 'Internal Server Error', kind];
    expect([await answer((ctx) => ctx.render(name)), await answer((ctx) => void ctx.render(name))]).toEqual([
      expected,
      expected,
    ]);
  });

  test('reads the getters of its data, and a Map', async () => {
    class Page {
      #a = 'A';
      b = Promise.resolve('B');
      get a() {
        return this.#a;
      }
    }
    const page = (data) =>
      answer((ctx) => Object.assign(ctx, { state: { a: 1, b: 1 } }).render('page', data, { layout: false }));
    expect([(await page(new Page()))[2], (await page(new Map([['b', 2]])))[2]]).toEqual(['AB!', '12!']);
  });

  test.each([
    [{ type: 'application/rss+xml' }, 'application/rss+xml'],
    [{ type: 'text/plain' }, 'text/plain'],
    [{ body: { was: 'JSON' } }, 'text/html'],
  ])('after %j the type is %s', async (before, type) => {
    expect((await answer((ctx) => Object.assign(ctx, before).render('page', { a: 1, b: 2 })))[1]).toBe(type);
  });

  test.each(['outside', 'inside'])('a render that is not awaited leaves an error page from %s alone', async (where) => {
    let finish;
    const deny = (ctx, next) =>
      next().catch(async () => {
        Object.assign(ctx, { status: 403, body: 'denied' });
        finish(1);
        await new Promise(setImmediate);
      });
    const views = erubyKoa({ views: join(folder(files), 'views') });
    const app = new Koa();
    for (const middleware of where === 'outside' ? [deny, views] : [views, deny]) app.use(middleware);
    app.use((ctx) => {
      ctx.render('slow', {
        a: new Promise((resolve) => {
          finish = resolve;
        }),
      });
      ctx.throw(403);
    });
    const { status, text } = await request(app.callback()).get('/');
    expect([status, text]).toEqual([403, 'denied']);
  });

  test.each([
    ['/admin', '/admin/own?view=a', 'child'],
    ['/admin', '/admin?view=a', 'child'],
    ['/admin', '/admin/other?view=a', '[parent]'],
    ['/admin', '/admin/other?view=b', '[b]'],
    ['/', '/other?view=b', '[b]'],
  ])('with an app mounted at %s, %s gives %s', async (prefix, url, html) => {
    const render = (ctx) => ctx.render(ctx.query.view);
    const child = new Koa()
      .use(erubyKoa({ views: folder({ 'a.erb': 'child' }) }))
      .use((ctx, next) => (ctx.path === '/other' ? next() : render(ctx)));
    const views = folder({ 'a.erb': 'parent', 'b.erb': 'b', 'l.erb': '[<%= yield %>]' });
    const parent = new Koa()
      .use(erubyKoa({ views, layout: 'l' }))
      .use(mount(prefix, child))
      .use(render);
    expect((await request(parent.callback()).get(url)).text).toBe(html);
  });

  test('a render that is not awaited still gives the page', async () => {
    expect(
      await answer((ctx) => void ctx.render('slow', { a: new Promise((resolve) => setTimeout(resolve, 10, 7)) })),
    ).toEqual([200, 'text/html', '[7]']);
  });

  test('an error that the handler catches is not raised again', async () => {
    expect(await answer((ctx) => ctx.render('broken').catch(() => ctx.render('page')))).toEqual([
      200,
      'text/html',
      '[!]',
    ]);
  });
});
