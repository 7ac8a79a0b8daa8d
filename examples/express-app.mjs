import { erubyExpress } from 'eruby/express';
import express from 'express';
import { Library, stylesheet, views } from './library.mjs';

export function expressApp(library = new Library()) {
  const app = express();
  app.engine('eruby', erubyExpress({ layout: 'layouts/main' }));
  app.set('view engine', 'eruby');
  app.set('views', views);

  const send = (res, { redirect, view, data, status }) =>
    redirect ? res.redirect(303, redirect) : res.status(status).render(view, data);

  app.use((req, res, next) => {
    res.locals.path = req.path;
    next();
  });
  app.get('/site.css', (_req, res) => res.type('css').send(stylesheet));
  app.get('/', (req, res) => send(res, library.list(req.query)));
  app.get('/seeds/new', (_req, res) => send(res, library.form()));
  app.get('/seeds/:id', (req, res) => send(res, library.show(req.params.id)));
  app.post('/seeds', express.urlencoded(), (req, res) => send(res, library.share(req.body)));
  app.use((_req, res) => send(res, library.notFound()));
  return app;
}
