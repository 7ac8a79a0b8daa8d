// One suite for all four frameworks.
import { useEruby } from 'eruby/express';
import { erubyFastify } from 'eruby/fastify';
import { erubyHono } from 'eruby/hono';
import { erubyKoa } from 'eruby/koa';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/helpers.js';

const ask = async (app, path) => {
  const { status, headers, text } = await request(app).get(path);
  return [status, headers['content-type'], text];
};

/** Each serves one view with `{ shared: 1 }` under its data, and answers a failure with 500 and its name. */
const FRAMEWORKS = {
  Express(options, { view, data, type, status = 200 }, path, failed) {
    const app = express();
    useEruby(app, options);
    app.get('/', (_req, res) => {
      res.locals.shared = 1;
      if (type) res.set('Content-Type', type);
      res.status(status).render(view, data);
    });
    return ask(
      app.use((error, _req, res, _next) => res.status(500).send(failed(error))),
      path,
    );
  },
  Koa(options, { view, data, type, status = 200 }, path, failed) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => Object.assign(ctx, { status: 500, body: failed(error) })),
    );
    app.use(erubyKoa(options)).use((ctx) => {
      ctx.state.shared = 1;
      ctx.status = status;
      if (type) ctx.set('Content-Type', type);
      return ctx.render(view, data);
    });
    return ask(app.callback(), path);
  },
  async Fastify(options, { view, data, type, status = 200 }, path, failed) {
    const app = Fastify().register(erubyFastify, options);
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(failed(error)));
    app.get('/', async (_request, reply) => {
      reply.locals.shared = 1;
      if (type) reply.type(type);
      return reply.code(status).view(view, data);
    });
    const { statusCode, headers, body } = await app.inject(path);
    return [statusCode, headers['content-type'], body];
  },
  async Hono(options, { view, data, type, status = 200 }, path, failed) {
    const app = new Hono().use(erubyHono(options)).onError((error, c) => c.text(failed(error), 500));
    app.get('/', (c) => {
      c.set('shared', 1);
      c.status(status);
      if (type) c.header('Content-Type', type);
      return c.render(view, data);
    });
    const answer = await app.request(path);
    return [answer.status, answer.headers.get('Content-Type'), await answer.text()];
  },
};

const VIEWS = {
  'frame.erb': '[<%= yield %>]',
  'page.html.erb': '<%= shared %><%= x %>',
  'slow.ejs': '<%= await x %>',
  'mail.text.erb': '<%= x %>',
  'facts.erb': '<%= request.fullpath %> <%= params[:q] %> <%= flash[:notice] %>',
  'orders.erb': 'page<% def rows(x, end_mark: ".") %><%= x %><%= @shared %><%= params[:q] %><%= end_mark %><% end %>',
  'list.ejs': 'page<% function rows(x) { %><%= x %><%= shared %><% } %>',
  'c#sharp.erb': 'file',
  'broken.erb': '<%= x.nope %>',
  'odd.ejs': '<% throw 0 %>',
};
const HTML = 'text/html; charset=utf-8';
const data = { x: '<' };

describe.each(Object.entries(FRAMEWORKS))('%s', (_, serve) => {
  const options = () => ({ views: folder(VIEWS), layout: 'frame', request: () => ({ flash: { notice: 'Hi' } }) });

  test.each([
    [{ view: 'page', data, status: 201 }, [201, HTML, '[1&lt;]']],
    [{ view: 'slow', data: { x: Promise.resolve(2) } }, [200, HTML, '[2]']],
    [{ view: 'mail.text', data }, [200, 'text/plain; charset=utf-8', '[<]']],
    [{ view: 'mail.text', data, type: HTML }, [200, HTML, '[&lt;]']],
    [{ view: 'facts' }, [200, HTML, '[/?q=a a Hi]']],
    [{ view: 'orders#rows', data }, [200, HTML, '&lt;1a.']],
    [{ view: 'list#rows', data }, [200, HTML, '&lt;1']],
    [{ view: 'c#sharp' }, [200, HTML, '[file]']],
  ])('renders %j', async (call, answer) => expect(await serve(options(), call, '/?q=a', String)).toEqual(answer));

  test('sends a text view in a layout of HTML as HTML', async () => {
    const given = { views: folder({ ...VIEWS, 'frame.erb': '<p><%= yield %></p>' }), layout: 'frame' };
    expect(await serve(given, { view: 'mail.text', data }, '/', String)).toEqual([200, HTML, '<p>&lt;</p>']);
  });

  test.each([
    ['broken', 'NoMethodError'],
    ['absent', 'MissingTemplateError'],
    ['orders#row', 'MissingTemplateError'],
  ])('hands the failure of %s on, once', async (view, name) => {
    const seen = [];
    const [status, , text] = await serve(options(), { view, data }, '/', (error) => seen.push(error.name) && 'sorry');
    expect([status, text, seen]).toEqual([500, 'sorry', [name]]);
  });

  test('takes a thrown value that is no Error for a failure', async () => {
    expect((await serve(options(), { view: 'odd' }, '/', () => 'sorry'))[0]).toBe(500);
  });
});
