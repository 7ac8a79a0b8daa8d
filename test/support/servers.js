// The same small app in each framework, on a real port.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { errorPage, useEruby } from 'eruby/express';
import { erubyFastify } from 'eruby/fastify';
import { erubyHono } from 'eruby/hono';
import { erubyKoa, errorPage as koaErrorPage } from 'eruby/koa';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import Koa2 from 'koa2';

const withExpress = (make) => (options, dataFor, failed, middleware) => {
  const app = make().set('env', 'test');
  useEruby(app, options);
  for (const one of middleware) app.use(one);
  app.all('/:view', (req, res) => res.render(req.params.view, dataFor(req.url)));
  return app.use((error, _req, _res, next) => next(failed(error) && error)).use(errorPage());
};

const withKoa = (App) => (options, dataFor, failed, middleware) => {
  const app = new App({ keys: ['key'] }).on('error', failed).use(koaErrorPage());
  for (const one of middleware) app.use(one.length === 1 ? one(app) : one);
  return app
    .use(erubyKoa(options))
    .use((ctx) => ctx.render(ctx.path.slice(1), dataFor(ctx.url)))
    .callback();
};

/** Each gives a listener that renders the view that the path names. */
export const FRAMEWORKS = {
  'Express 5': withExpress(express),
  'Express 4': withExpress(express4),
  'Koa 3': withKoa(Koa),
  'Koa 2': withKoa(Koa2),
  async Fastify(options, dataFor, failed) {
    const stream = { write: (line) => failed(JSON.parse(line).err) };
    const app = Fastify({ logger: { level: 'warn', stream } }).register(erubyFastify, options);
    await app.all('/:view', (request, reply) => reply.view(request.params.view, dataFor(request.url))).ready();
    return app.routing;
  },
  Hono(options, dataFor, failed) {
    const app = new Hono().use(erubyHono(options)).onError((error, c) => failed(error) && c.text('sorry', 500));
    app.all('/:view', (c) => c.render(c.req.param('view'), dataFor(c.req.url)));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

/** `errors` has what the framework was told. In Koa, middleware of one parameter is made from the app. */
export async function serve(framework, options, { dataFor = () => ({}), middleware = [], port = 0 } = {}) {
  const errors = [];
  const server = createServer(await FRAMEWORKS[framework](options, dataFor, (error) => errors.push(error), middleware));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => void server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, errors, close };
}
