import { join } from 'node:path';
import Router from '@koa/router';
import { erubyKoa } from 'eruby/koa';
import Koa3 from 'koa';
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
