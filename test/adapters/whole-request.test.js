// The request reaches a view whole, in each framework and in each app that is mounted in another.
import { bodyParser } from '@koa/bodyparser';
import { erubyExpress, useEruby } from 'eruby/express';
import { erubyFastify } from 'eruby/fastify';
import { erubyHono } from 'eruby/hono';
import { erubyKoa } from 'eruby/koa';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa3 from 'koa';
import mount from 'koa-mount';
import Koa2 from 'koa2';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '../support/helpers.js';

const VIEWS = {
  'facts.eruby': '<%= form_authenticity_token %> <%= notice %> <%= request.url %>',
  'token.html.erb': '<%= form_authenticity_token %>',
  'rescues.eruby': '<%= (form_authenticity_token rescue "none") %>',
  'params.eruby': '<%== params.to_json %>',
  'back.eruby': '<%= link_to "Back", body.back %>',
  'secret.eruby': "<% key = 'S3CRET' %><%= nil.foo %>",
  'secret-js.ejs': "<% const key = 'S3CRET' %><%= null.foo %>",
};

const over =
  (app) =>
  async (path, { form, json, headers } = {}) => {
    const sent =
      form || json
        ? request(app)
            .post(path)
            .send(form ?? json)
        : request(app).get(path);
    const { status, text } = await sent.set({ Host: 'inner:3000', ...headers });
    return [status, text];
  };

const onExpress = (express) => (options, inner, view, data) => {
  const app = express().set('trust proxy', true).set('env', 'production').use(express.json());
  app.use(express.urlencoded({ extended: false }));
  useEruby(app, options);
  const sub = express();
  if (inner) useEruby(sub, inner);
  sub.use((req, res) => res.render(view, { ...data?.(), body: req.body }));
  return over(app.use('/in', sub));
};

const onKoa = (Koa) => (options, inner, view, data) => {
  const sub = new Koa();
  if (inner) sub.use(erubyKoa(inner));
  sub.use((ctx) => ctx.render(view, { ...data?.(), body: ctx.request.body }));
  const app = new Koa({ proxy: true }).on('error', () => {}).use(bodyParser());
  return over(app.use(erubyKoa(options)).use(mount('/in', sub)).callback());
};

async function onFastify(options, inner, view, data) {
  const app = Fastify({ trustProxy: true }).register(erubyFastify, options);
  app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, body, done) =>
    done(null, { ...Object.fromEntries(new URLSearchParams(body)) }),
  );
  app.register(async (scope) => {
    if (inner) await scope.register(erubyFastify, inner);
    scope.all('/in', async ({ body }, reply) => reply.view(view, { ...data?.(), body }));
  });
  await app.ready();
  return over(app.server);
}

function onHono(options, inner, view, data) {
  const sub = new Hono();
  if (inner) sub.use(erubyHono(inner));
  sub.all('/', async (c) => {
    const body = c.req.header('Content-Type') === 'application/json' ? await c.req.json() : await c.req.parseBody();
    return c.render(view, { ...data?.(), body });
  });
  const app = new Hono().use(erubyHono(options)).route('/in', sub);
  return async (path, { form, json } = {}) => {
    const headers = { 'Content-Type': json ? 'application/json' : 'application/x-www-form-urlencoded' };
    const init = form || json ? { method: 'POST', headers, body: form ?? JSON.stringify(json) } : {};
    const answer = await app.request(`http://inner:3000${path}`, init);
    return [answer.status, await answer.text()];
  };
}

function inProduction() {
  vi.stubEnv('NODE_ENV', 'production');
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(async () => {
    // Express logs after it has answered.
    await new Promise((resolve) => setTimeout(resolve, 5));
    vi.unstubAllEnvs();
    logged.mockRestore();
  });
}

class Facts {
  #token = 'T';
  get flash() {
    return { notice: 'Hi' };
  }
  csrfToken() {
    return this.#token;
  }
}

describe.each([
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2)],
  ['Koa 3', onKoa(Koa3)],
  ['Fastify', onFastify],
  ['Hono', onHono],
])('%s', (name, appWith) => {
  const serve = (view, { outer, inner, data } = {}) => {
    const views = folder(VIEWS);
    return appWith(
      { views, request: outer, helpers: { admin_path: () => '/admin' } },
      inner && { views, ...inner },
      view,
      data,
    );
  };
  const facts = { csrfToken: 'T', flash: { notice: 'Hi' } };
  const PAGE = [200, 'T Hi http://inner:3000/in?a=1'];

  test.each([
    ['a plain', () => facts],
    ['an async', async () => facts],
    ['a promising', () => new Promise((resolve) => setTimeout(resolve, 1, facts))],
    ['a class instance', () => new Facts()],
  ])("a mounted app has the facts of its parent's %s callback, which runs once", async (_, callback) => {
    for (const inner of [undefined, {}]) {
      let calls = 0;
      const counted = new Proxy(callback, { apply: (target) => ++calls && target() });
      const ask = await serve('facts', { outer: counted, inner });
      expect([await ask('/in?a=1'), await ask('/in?a=1'), calls]).toEqual([PAGE, PAGE, 2]);
    }
  });

  test("a mounted app's own callback comes first, and its parent's gives the rest", async () => {
    const messages = ['Hi'];
    const outer = () => ({ csrfToken: 'T', flash: { notice: messages.pop() } });
    const ask = await serve('facts', { outer, inner: { request: () => ({ flash: { notice: messages.pop() } }) } });
    expect(await ask('/in?a=1')).toEqual(PAGE);
  });

  test.each(['token', 'rescues'])('%s waits for a promise from the callback', async (view) => {
    const ask = await serve(view, { outer: () => Promise.resolve(facts) });
    expect(await ask('/in')).toEqual([200, 'T']);
  });

  test.skipIf(name === 'Hono')('a trusted proxy gives the host and the protocol', async () => {
    const headers = { 'X-Forwarded-Host': 'shop.example:8443', 'X-Forwarded-Proto': 'https' };
    expect(await (await serve('facts'))('/in', { headers })).toEqual([200, '  https://shop.example:8443/in']);
  });

  test('params nests the body and the query', async () => {
    const ask = await serve('params');
    expect(await ask('/in?r[][n]=1&r[][n]=2', { form: 'post[title]=Hi' })).toEqual([
      200,
      expect.toSatisfy((text) => text.includes('"post":{"title":"Hi"}') && text.includes('"r":[{"n":"1"},{"n":"2"}]')),
    ]);
  });

  test('a row in the body picks no route, even when the app passes it as data', async () => {
    inProduction();
    const [status, text] = await (await serve('back'))('/in', { json: { back: { id: 1, model_name: 'Admin' } } });
    expect([status, text.includes('/admin')]).toEqual([500, false]);
  });

  test.each(['secret', 'secret-js', 'absent'])(
    'in production, the failure of %s shows no source or path',
    async (view) => {
      inProduction();
      const [status, text] = await (await serve(view))('/in');
      expect([status, /S3CRET|eruby|\.ejs/.test(text)]).toEqual([500, false]);
    },
  );

  test.each([
    ['a promise in the data', { data: () => ({ a: Promise.reject() }) }],
    ['the callback', { outer: async () => Promise.reject(), data: () => ({ a: Promise.reject(null) }) }],
  ])('a failure with no value in %s is answered', async (_, given) => {
    inProduction();
    expect((await (await serve('facts', given))('/in'))[0]).toBe(500);
  });
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const appWith = (options) => {
    const app = express();
    useEruby(app, { views: folder(VIEWS), request: () => ({ csrfToken: 'T' }), ...options });
    return app;
  };

  test('an app in a router, and one with an engine of its own, have the request', async () => {
    const sub = () =>
      express()
        .set('views', folder(VIEWS))
        .engine('eruby', erubyExpress())
        .set('view engine', 'eruby')
        .get('/', (_req, res) => res.render('facts'));
    const ask = over(appWith().use('/a', sub()).use(express.Router().use('/b', sub())));
    expect([await ask('/a'), await ask('/b')]).toEqual([
      [200, 'T  http://inner:3000/a'],
      [200, 'T  http://inner:3000/b'],
    ]);
  });

  test("a mounted app's callback ends where it passes the request on", async () => {
    const app = appWith().use(appWith({ request: () => ({ csrfToken: 'inner' }) }));
    expect(await over(app.use((_req, res) => res.render('token')))('/')).toEqual([200, 'T']);
  });

  test('a proxy that is not trusted cannot set the host', async () => {
    const ask = over(appWith().use((_req, res) => res.render('facts')));
    expect(await ask('/', { headers: { 'X-Forwarded-Host': 'evil.example' } })).toEqual([200, 'T  http://inner:3000/']);
  });

  test('params has the query of a rewritten URL', async () => {
    const app = appWith().use((req, _res, next) => next(void Object.assign(req, { url: '/q?id=7' })));
    expect(await over(app.get('/q', (_req, res) => res.render('params')))('/?a=1')).toEqual([
      200,
      '{"a":"1","id":"7"}',
    ]);
  });

  test('the names that Express keeps views for are bounded', async () => {
    const app = appWith({ views: folder() }).enable('view cache');
    for (let index = 0; index < 1100; index++) app.render(`missing${index}`, () => {});
    app.render('long'.repeat(100), () => {});
    expect(Object.keys(app.cache).length).toBe(99);
  });
});

test("Fastify's own options pass, a rewritten query counts, and the log has the cause of a failure", async () => {
  inProduction();
  const log = [];
  const stream = { write: (line) => log.push(line) };
  const app = Fastify({ logger: { stream }, rewriteUrl: ({ url }) => `${url}?id=7` });
  app.register(erubyFastify, { views: folder(VIEWS), logLevel: 'warn', prefix: '/a' });
  app.get('/params', async (_request, reply) => reply.view('params')).get('/mail', () => app.view('secret'));
  expect([(await app.inject('/params')).body, (await app.inject('/mail')).json().message]).toEqual([
    '{"id":"7"}',
    'Internal Server Error',
  ]);
  expect(log.join()).toContain("undefined method 'foo' for nil");
});
