import cookieSession from 'cookie-session';
import { errorPage, useEruby } from 'eruby/express';
import express from 'express';
import methodOverride from 'method-override';
import { FORGED, Library, NOT_FOUND } from './library.mjs';
import viewOptions, * as site from './site.mjs';

function send(res, { redirect, notice, view, data, status }) {
  if (!redirect) return res.status(status).render(view, data);
  res.req.session.flash = { notice };
  res.redirect(303, redirect);
}

export function expressApp(library = new Library()) {
  const app = express();
  useEruby(app, { ...viewOptions, request: (req) => site.requestFacts(req.session) });

  app.use(cookieSession({ name: 'express-seeds', keys: site.sessionKeys, sameSite: 'lax' }));
  app.use(express.urlencoded({ extended: true }));
  app.use(methodOverride((req) => site.verbIn(req.body)));
  app.use((req, res, next) => {
    site.rememberLocale(req.session, req.query);
    if (site.isForged(req.method, req.session, req.body)) send(res, FORGED);
    else next();
  });

  app.get('/site.css', (_req, res) => res.type('css').send(site.stylesheet));
  app.get('/', (req, res) => send(res, library.list(req.query)));
  app.get('/search.js', (_req, res) => res.type('js').send(site.searchScript));
  app.get('/results', (req, res) => send(res, library.results(req.query)));
  app.get('/seeds/new', (_req, res) => send(res, library.blankForm()));
  app.get('/seeds/:id', (req, res) => send(res, library.show(req.params.id)));
  app.get('/seeds/:id/edit', (req, res) => send(res, library.editForm(req.params.id)));
  app.post('/seeds', (req, res) => send(res, library.create(req.body.seed, site.messagesFor(req.session))));
  app.patch('/seeds/:id', (req, res) =>
    send(res, library.update(req.params.id, req.body.seed, site.messagesFor(req.session))),
  );
  app.use((_req, res) => send(res, NOT_FOUND));
  app.use(errorPage());
  return app;
}
