import cookieSession from 'cookie-session';
import { later } from 'eruby';
import { errorPage, useEruby } from 'eruby/express';
import express, { type Request, type Response } from 'express';
import methodOverride from 'method-override';
import config from './eruby.config.js';
import { Library, Seed } from './library.js';
import * as site from './site.js';

export function expressApp(library = new Library()) {
  function save(req: Request, res: Response, old: Seed) {
    const seed = old.edited(req.body.seed);
    const isNew = seed.id === null;
    if (!library.save(seed, req.body.form_key))
      return res.status(422).render(isNew ? 'seeds/new' : 'seeds/edit', { seed });
    site.sessionOf(req).flash = { notice: isNew ? 'created' : 'updated' };
    res.redirect(303, `/seeds/${seed.id}`);
  }

  const app = express();
  useEruby(app, { ...config, liveReload: true, request: (req) => site.requestFacts(site.sessionOf(req)) });

  app.use(cookieSession({ name: 'express-seeds', keys: site.sessionKeys, sameSite: 'lax' }));
  app.use(express.urlencoded({ extended: true }));
  app.use(methodOverride((req) => site.verbIn(req.body)));
  app.use((req, res, next) => {
    site.rememberLocale(site.sessionOf(req), req.query);
    if (site.isForged(req.method, site.sessionOf(req), req.body)) res.status(403).render('forged');
    else next();
  });

  app.get('/site.css', (_req, res) => res.type('css').send(site.stylesheet));
  app.get('/search.js', (_req, res) => res.type('js').send(site.searchScript));
  app.get('/', (req, res) => res.render('seeds/index', library.search(req.query)));
  app.get('/results', (req, res) => res.render('seeds/index#results', library.search(req.query)));
  app.get('/seeds/new', (_req, res) => res.render('seeds/new', { seed: new Seed() }));
  app.post('/seeds', (req, res) => save(req, res, new Seed()));
  app.get('/seeds/:id', (req, res, next) => {
    const seed = library.find(req.params.id);
    return seed ? res.render('seeds/show', { seed, similar: later(library.similarTo(seed)) }) : next();
  });
  app.get('/seeds/:id/edit', (req, res, next) => {
    const seed = library.find(req.params.id);
    return seed ? res.render('seeds/edit', { seed }) : next();
  });
  app.patch('/seeds/:id', (req, res, next) => {
    const seed = library.find(req.params.id);
    return seed ? save(req, res, seed) : next();
  });
  app.delete('/seeds/:id', (req, res) => {
    library.remove(req.params.id);
    site.sessionOf(req).flash = { notice: 'deleted' };
    res.redirect(303, '/');
  });
  app.use((_req, res) => res.status(404).render('not_found'));
  app.use(errorPage());
  return app;
}
