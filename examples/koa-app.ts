import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { errorPage, erubyKoa } from 'eruby/koa';
import Koa from 'koa';
import session from 'koa-session';
import { FORGED, Library, NOT_FOUND } from './library.mjs';
import viewOptions, * as site from './site.mjs';

async function send(ctx, { redirect, notice, view, data, status = 303 }) {
  ctx.status = status;
  if (!redirect) return ctx.render(view, data);
  ctx.session.flash = { notice };
  ctx.redirect(redirect);
}

export function koaApp(library = new Library()) {
  const router = new Router();
  router.get('/site.css', (ctx) => Object.assign(ctx, { type: 'css', body: site.stylesheet }));
  router.get('/', (ctx) => send(ctx, library.list(ctx.query)));
  router.get('/search.js', (ctx) => Object.assign(ctx, { type: 'js', body: site.searchScript }));
  router.get('/results', (ctx) => send(ctx, library.results(ctx.query)));
  router.get('/seeds/new', (ctx) => send(ctx, library.blankForm()));
  router.get('/seeds/:id', (ctx) => send(ctx, library.show(ctx.params.id)));
  router.get('/seeds/:id/edit', (ctx) => send(ctx, library.editForm(ctx.params.id)));
  router.post('/seeds', (ctx) => send(ctx, library.create(ctx.request.body.seed, site.messagesFor(ctx.session))));
  router.patch('/seeds/:id', (ctx) =>
    send(ctx, library.update(ctx.params.id, ctx.request.body.seed, site.messagesFor(ctx.session))),
  );

  const app = new Koa({ keys: site.sessionKeys });
  app.use(errorPage());
  app.use(erubyKoa({ ...viewOptions, request: (ctx) => site.requestFacts(ctx.session) }));
  app.use(session({ key: 'koa-seeds', sameSite: 'lax' }, app));
  app.use(bodyParser());
  app.use((ctx, next) => {
    if (ctx.method === 'POST') ctx.method = site.verbIn(ctx.request.body) ?? 'POST';
    site.rememberLocale(ctx.session, ctx.query);
    return site.isForged(ctx.method, ctx.session, ctx.request.body) ? send(ctx, FORGED) : next();
  });
  app.use(router.routes());
  app.use((ctx) => send(ctx, NOT_FOUND));
  return app;
}
