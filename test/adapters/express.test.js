import { join } from 'node:path';
import { Engine } from 'eruby';
import { erubyExpress } from 'eruby/express';
import express5 from 'express';
import express4 from 'express4';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { files } from '../support/app-views.js';
import { folder, write } from '../support/helpers.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function setUp(options = { layout: 'frame' }) {
    const root = folder(files);
    const app = express();
    const engine = erubyExpress(options);
    app.engine('eruby', engine).engine('ejs', engine).set('view engine', 'eruby').set('views', join(root, 'views'));
    return { app, root };
  }
  const text = async (app, path = '/') => (await request(app).get(path)).text;

  test('merges app.locals, res.locals and the data, and takes res.locals.layout', async () => {
    const { app } = setUp();
    Object.assign(app.locals, { a: 1, b: 1, c: 1 });
    app.get(
      '/',
      (req, res) =>
        Object.assign(res.locals, { b: 2, c: 2, layout: req.query.with }) &&
        res.render('page.eruby', { c: Promise.resolve('<') }),
    );
    expect([await text(app), await text(app, '/?with=other')]).toEqual(['[12&lt;!]', '(12&lt;!)']);
    expect(await new Promise((resolve) => app.render('slow.ejs', (error, html) => resolve(error ?? html)))).toBe('[1]');
  });

  test('serves arrays of roots and sub-apps', async () => {
    const { app, root } = setUp();
    const admin = express().set('views', [join(root, 'admin'), join(root, 'views')]);
    app
      .use(
        '/admin',
        admin.get('/', (_req, res) => res.render('page')),
      )
      .get('/', (_req, res) => res.render('page'));
    expect([await text(app, '/admin'), await text(app), await text(app, '/admin')]).toEqual([
      '{admin?}',
      '[!]',
      '{admin?}',
    ]);
  });

  test.each([
    [true, '[!]'],
    [false, '[new]'],
  ])('follows view cache = %s', async (caches, html) => {
    const { app, root } = setUp();
    app.set('view cache', caches).get('/', (_req, res) => res.render('page', { cache: !caches }));
    await text(app);
    write(root, { 'views/_part.eruby': 'new' });
    expect(await text(app)).toBe(html);
  });

  test.each([
    ['broken', 'NoMethodError'],
    ['rejects.ejs', 'Error'],
    ['../admin/page', 'MissingTemplateError'],
  ])('%s reaches the error handler once', async (name, kind) => {
    const { app } = setUp();
    const seen = [];
    app
      .get('/', (_req, res) => res.render(name))
      .use((error, _req, res, _next) => seen.push(error.name) && res.status(500).end());
    expect([(await request(app).get('/')).status, seen]).toEqual([500, [kind]]);
  });

  test('no key of a request body becomes an option or causes a compile', async () => {
    let compiles = 0;
    const { app, root } = setUp({
      layout: 'frame',
      enhancers: [{ name: 'Counter', segments: (segments) => ++compiles && segments }],
    });
    app.enable('view cache').use(express.json());
    app.post('/', (req, res) => res.render('page', req.body));
    app.post('/app', (req, res) => app.render('page', req.body, (error, html) => res.send(error?.message ?? html)));
    const post = async (path, body) => (await request(app).post(path).type('json').send(body)).text;
    await post('/', '{}');
    const settings = { views: join(root, 'admin'), 'view cache': false, view: {}, 'view options': { escape: false } };
    const forged = {
      a: '<',
      settings,
      cache: false,
      layout: 'other',
      filename: 'x',
      pattern: '\\[ \\]',
      escape: false,
      constructor: 1,
      render: 1,
      _locals: { layout: 'other' },
    };
    const body = JSON.stringify(forged).replace('{', '{"__proto__":{"b":"inherited"},');
    expect([await post('/', body), await post('/app', body), compiles]).toEqual(['[&lt;!]', '[&lt;!]', 3]);
  });

  test('takes an engine, and works behind a wrapper', async () => {
    const { app, root } = setUp();
    const render = erubyExpress({ engine: new Engine({ views: join(root, 'views'), layout: 'other' }) });
    app.engine('eruby', (...args) => render(...args)).get('/', (_req, res) => res.render('page'));
    expect(await text(app)).toBe('(!)');
  });
});
