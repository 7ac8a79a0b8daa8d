import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { later } from 'eruby';
import { errorPage, erubyKoa } from 'eruby/koa';
import Koa, { type Context } from 'koa';
import session from 'koa-session';
import config from './eruby.config.js';
import { Library, Seed, type Sent } from './library.js';
import * as site from './site.js';

const bodyOf = (ctx: Context) => ctx.request.body as Sent;

export function koaApp(library = new Library()) {
  async function save(ctx: Context, old: Seed) {
    const seed = old.edited(bodyOf(ctx)?.seed as Sent);
    const isNew = seed.id === null;
    const isSaved = library.save(seed, bodyOf(ctx)?.form_key);
    ctx.status = isSaved ? 303 : 422;
    if (!isSaved) return ctx.render(isNew ? 'seeds/new' : 'seeds/edit', { seed });
    ctx.session.flash = { notice: isNew ? 'created' : 'updated' };
    ctx.redirect(`/seeds/${seed.id}`);
  }

  const router = new Router();
  router.get('/site.css', (ctx) => Object.assign(ctx, { type: 'css', body: site.stylesheet }));
  router.get('/search.js', (ctx) => Object.assign(ctx, { type: 'js', body: site.searchScript }));
  router.get('/', (ctx) => ctx.render('seeds/index', library.search(ctx.query)));
  router.get('/results', (ctx) => ctx.render('seeds/index#results', library.search(ctx.query)));
  router.get('/seeds/new', (ctx) => ctx.render('seeds/new', { seed: new Seed() }));
  router.post('/seeds', (ctx) => save(ctx, new Seed()));
  router.get('/seeds/:id', (ctx, next) => {
    const seed = library.find(ctx.params.id);
    return seed ? ctx.render('seeds/show', { seed, similar: later(library.similarTo(seed)) }) : next();
  });
  router.get('/seeds/:id/edit', (ctx, next) => {
    const seed = library.find(ctx.params.id);
    return seed ? ctx.render('seeds/edit', { seed }) : next();
  });
  router.patch('/seeds/:id', (ctx, next) => {
    const seed = library.find(ctx.params.id);
    return seed ? save(ctx, seed) : next();
  });
  router.delete('/seeds/:id', (ctx) => {
    library.remove(ctx.params.id);
    ctx.session.flash = { notice: 'deleted' };
    ctx.status = 303;
    ctx.redirect('/');
  });

  const app = new Koa({ keys: site.sessionKeys });
  app.use(errorPage());
  app.use(erubyKoa({ ...config, liveReload: true, request: (ctx) => site.requestFacts(ctx.session) }));
  app.use(session({ key: 'koa-seeds', sameSite: 'lax' }, app));
  app.use(bodyParser());
  app.use((ctx, next) => {
    if (ctx.method === 'POST') ctx.method = site.verbIn(bodyOf(ctx));
    site.rememberLocale(ctx.session, ctx.query);
    if (!site.isForged(ctx.method, ctx.session, bodyOf(ctx))) return next();
    ctx.status = 403;
    return ctx.render('forged');
  });
  app.use(router.routes());
  app.use((ctx) => {
    ctx.status = 404;
    return ctx.render('not_found');
  });
  return app;
}
