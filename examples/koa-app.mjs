import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { erubyKoa } from 'eruby/koa';
import Koa from 'koa';
import { Library, stylesheet, views } from './library.mjs';

async function send(ctx, { redirect, view, data, status = 303 }) {
  ctx.status = status;
  if (redirect) ctx.redirect(redirect);
  else await ctx.render(view, data);
}

export function koaApp(library = new Library()) {
  const router = new Router();
  router.get('/site.css', (ctx) => Object.assign(ctx, { type: 'css', body: stylesheet }));
  router.get('/', (ctx) => send(ctx, library.list(ctx.query)));
  router.get('/seeds/new', (ctx) => send(ctx, library.form()));
  router.get('/seeds/:id', (ctx) => send(ctx, library.show(ctx.params.id)));
  router.post('/seeds', bodyParser(), (ctx) => send(ctx, library.share(ctx.request.body)));

  const app = new Koa();
  app.use(erubyKoa({ views, layout: 'layouts/main' }));
  app.use((ctx, next) => {
    ctx.state.path = ctx.path;
    return next();
  });
  app.use(router.routes());
  app.use((ctx) => send(ctx, library.notFound()));
  return app;
}
