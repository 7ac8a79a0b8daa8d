import * as forExpress from 'eruby/express';
import * as forKoa from 'eruby/koa';
import express from 'express';
import Koa from 'koa';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/helpers.js';

const VIEWS = { 'page.erb': "<%= render 'part' %>", '_part.erb': '<b><%= titel %>' };
const data = { title: 'a secret', '<i>': 1 };

const APPS = {
  Express(views, env) {
    const app = express().set('env', env);
    forExpress.useEruby(app, { views });
    app.get('/', (_req, res) => res.render('page', data)).get('/other', () => Promise.reject(new Error('other')));
    return app.use(forExpress.errorPage()).use((_error, _req, res, _next) => res.status(502).end());
  },
  Koa(views, env) {
    const app = Object.assign(new Koa({ env }), { silent: true });
    app
      .use((ctx, next) => next().catch(() => (ctx.status = 502)))
      .use(forKoa.errorPage())
      .use(forKoa.erubyKoa({ views }));
    return app.use((ctx) => (ctx.path === '/' ? ctx.render('page', data) : ctx.throw(500))).callback();
  },
};

describe.each(Object.entries(APPS))('%s', (_, appFor) => {
  test('a failed render shows its place, its cure and the names in the data', async () => {
    const views = folder(VIEWS);
    const { status, text } = await request(appFor(views, 'test')).get('/');
    expect([status, /<main>(.*)<\/main>/s.exec(text)[1].replaceAll(`${views}/`, '')]).toEqual([
      500,
      `<p class="kind">NameError</p><h1>undefined local variable or method &#39;titel&#39;</h1>
<p class="hint">Did you mean &#39;title&#39;?</p>
<figure><figcaption><code>_part.erb:1:8</code></figcaption><pre><mark>&gt; 1 | &lt;b&gt;&lt;%= titel %&gt;</mark>
<b>    |        ^</b></pre></figure>
<h2>How the render got there, last step first</h2><ol><li><code>_part.erb:1:8</code> <span>view</span></li><li><code>page.erb:1:5</code> <span>view</span></li></ol>
<h2>Names in the data</h2>
<ul><li><code>title</code></li><li><code>&lt;i&gt;</code></li></ul>
<footer>eruby shows this page only outside production.</footer>`,
    ]);
  });

  test.each([
    ['production', '/'],
    ['test', '/other'],
  ])('in %s, the error of %s is passed on', async (env, path) => {
    expect((await request(appFor(folder(VIEWS), env)).get(path)).status).toBe(502);
  });
});
