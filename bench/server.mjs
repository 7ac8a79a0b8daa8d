// One app for http.mjs and load.mjs to aim at, in its own process.   node server.mjs express|koa ENGINE VIEWS
import { join } from 'node:path';
import ejs from 'ejs';
import { later } from 'eruby';
import { erubyExpress, useEruby } from 'eruby/express';
import { erubyKoa } from 'eruby/koa';
import { Eta } from 'eta';
import express from 'express';
import Koa from 'koa';
import { stocks } from './data.mjs';
import { liveHeap } from './files.mjs';

const [framework, engine, views] = process.argv.slice(2);
const tables = stocks(20);
let served = 0;

/** One value in five fails. */
function streamedData({ id }) {
  const value = new Promise((give, fail) => setImmediate(() => (id % 5 === 0 ? fail(new Error('down')) : give(id))));
  return { id, value: later(value), unused: later(Promise.reject(new Error('unheard'))) };
}

/** `/table`, `/streamed`, or any other view with the query as its data. */
function dataFor(name, query) {
  if (name === 'streamed') return streamedData(query);
  return name === 'table' ? tables[served++ % tables.length] : { ...query };
}

const eta = new Eta({ views, cache: true, autoTrim: false });
const peers = {
  EJS: (name, data) => ejs.renderFile(join(views, `${name}.ejs`), data, { cache: true }),
  Eta: (name, data) => eta.render(name, data),
};

function expressApp() {
  const extension = engine.toLowerCase();
  const render = {
    eruby: erubyExpress(),
    EJS: ejs.__express,
    Eta: (_path, data, done) => done(null, eta.render('table', data)),
  }[engine];
  const app = express()
    .engine(extension, render)
    .set('view engine', extension)
    .set('views', views)
    .enable('view cache');
  // Only a response of `useEruby` can be streamed.
  const streaming = express().set('views', views).enable('view cache');
  useEruby(streaming);
  streaming.get('/', (req, res) => res.render('streamed', streamedData(req.query)));
  app.use('/streamed', streaming);
  app.get('/:name', (req, res) => res.render(req.params.name, dataFor(req.params.name, req.query)));
  return app.use((error, _req, res, _next) => res.headersSent || res.status(500).send(error.reason));
}

function koaApp() {
  const app = Object.assign(new Koa(), { silent: true });
  if (engine === 'eruby') app.use(erubyKoa({ views, cache: true }));
  return app.use(async (ctx) => {
    const name = ctx.path.slice(1);
    try {
      if (engine === 'eruby') await ctx.render(name, dataFor(name, ctx.query));
      else Object.assign(ctx, { type: 'html', body: await peers[engine](name, dataFor(name)) });
    } catch (error) {
      Object.assign(ctx, { status: 500, body: error.reason });
    }
  });
}

const server = (framework === 'express' ? expressApp() : koaApp()).listen(0, '127.0.0.1', () =>
  process.send(server.address().port),
);
process.on('message', () => process.send(liveHeap()));
process.on('disconnect', () => process.exit());
