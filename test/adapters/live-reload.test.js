import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { erubyExpress, useEruby } from 'eruby/express';
import { erubyKoa } from 'eruby/koa';
import express from 'express';
import Koa from 'koa';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHROMIUM, launch } from '../support/browser.js';
import { failure, folder, project, write } from '../support/helpers.js';
import { serve } from '../support/servers.js';

const page = (body) => `<!doctype html><link rel="icon" href="data:,"><body><h1>${body}</h1></body>`;
const SCRIPT = /<script nonce="abc">.*<\/script>/s;
const NAMES = ['Express 5', 'Koa 3', 'Fastify', 'Hono'];

async function siteOn(framework) {
  const root = folder({
    'views/home.erb': page('<%= t "hello" %> <%= name %>'),
    'views/part.erb': '<p>part</p>',
    'views/feed.xml.erb': '<html></html>',
    'locales/en.yml': 'en: { hello: Hello }',
    'helpers/a_helper.rb': "module AHelper\n def name = 'Ada'\nend",
  });
  const [views, locales, rubyHelpers] = ['views', 'locales', 'helpers'].map((name) => join(root, name));
  const request = async () => ({ cspNonce: 'abc' });
  const site = await serve(framework, { views, locales, rubyHelpers, request, liveReload: true });
  onTestFinished(site.close);
  return { root, url: site.url, get: async (path, init) => (await fetch(site.url + path, init)).text() };
}

describe.each(NAMES)('%s', (framework) => {
  test('adds its script, with the nonce, only to a whole page of HTML that can be asked for again', async () => {
    const { get } = await siteOn(framework);
    expect((await get('/home')).replace(SCRIPT, '[script]')).toBe(page('Hello Ada').replace('</body>', '[script]$&'));
    expect(await get('/part')).toBe('<p>part</p>');
    expect(await get('/feed.xml')).toBe('<html></html>');
    expect(await get('/home', { method: 'POST' })).toBe(page('Hello Ada'));
  });

  test('does nothing in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => vi.unstubAllEnvs());
    const { get } = await siteOn(framework);
    expect(await get('/home')).toBe(page('Hello Ada'));
    expect(await get('/__eruby_reload')).not.toMatch(/^eruby-/);
  });
});

describe("with no errorPage of the app's own", () => {
  const options = () => ({ views: folder({ 'home.erb': '<%= nope %>' }), liveReload: true });
  const expressApp = () => {
    const app = express().set('env', 'test');
    useEruby(app, options());
    return app.get('/', (_, res) => res.render('home'));
  };
  const koaApp = (first = (_, next) => next()) =>
    new Koa()
      .on('error', () => {})
      .use(first)
      .use(erubyKoa(options()))
      .use((ctx) => ctx.render('home'));
  async function answerOf(app) {
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    return (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
  }

  test.each([
    ['Express', expressApp],
    ['a mounted Express app', () => express().set('env', 'test').use(expressApp())],
    ['Koa', koaApp],
  ])('%s shows the error page, which reloads', async (_, make) => {
    expect(await answerOf(make())).toMatch(/<h1>undefined local variable or method.*window\.erubyVersion/s);
  });

  const sorry = (_error, _req, res, _next) => res.send('Sorry');
  test.each([
    ['Express', () => expressApp().use(sorry)],
    ['an Express app around it', () => express().use(expressApp()).use(sorry)],
    ['a router around it', () => express().use(express.Router().use(expressApp())).use(sorry)],
    ['Koa', () => koaApp((ctx, next) => next().catch(() => Object.assign(ctx, { body: 'Sorry' })))],
  ])('a handler in %s still answers', async (_, make) => {
    expect(await answerOf(make())).toBe('Sorry');
  });
});

test('an engine function cannot reload, and says what can', () => {
  expect(failure(() => erubyExpress({ liveReload: true })).message).toBe(
    "the option 'liveReload' needs the app. Use useEruby(app, { liveReload: true })",
  );
});

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  }, 60_000);
  afterAll(() => browser.close());

  async function tabAt(url, context = browser) {
    const tab = await context.newPage();
    onTestFinished(() => tab.close());
    await tab.goto(url);
    return (text) => tab.locator('h1', { hasText: text }).waitFor();
  }

  test.each(NAMES)('%s reloads for a locale, a helper, a broken view and its mending', async (framework) => {
    const { root, url } = await siteOn(framework);
    const shows = await tabAt(`${url}/home`);
    for (const [file, source, text] of [
      ['locales/en.yml', 'en: { hello: Hi }', 'Hi Ada'],
      ['helpers/a_helper.rb', "module AHelper\n def name = 'Bo'\nend", 'Hi Bo'],
      ['views/home.erb', page('<%= nope %>'), "undefined local variable or method 'nope'"],
      ['views/home.erb', page('Mended'), 'Mended'],
    ]) {
      write(root, { [file]: source });
      await shows(text);
    }
  });

  test('ten tabs all reload', async () => {
    const { root, url } = await siteOn('Express 5');
    const context = await browser.newContext();
    const tabs = [];
    while (tabs.length < 10) tabs.push(await tabAt(`${url}/home`, context));
    write(root, { 'views/home.erb': page('Saved') });
    for (const shows of tabs) await shows('Saved');
  });

  test('a restart of the server reloads', async () => {
    const views = folder({ 'home.erb': page('<%= word %>') });
    const script = `import { serve } from './test/support/servers.js';
      const [views, word, port] = process.argv.slice(1);
      console.log((await serve('Koa 3', { views, liveReload: true }, { dataFor: () => ({ word }), port: +port })).url);`;
    const start = async (word, port) => {
      const child = spawn(process.execPath, ['--input-type=module', '-e', script, views, word, port], { cwd: project });
      onTestFinished(() => child.kill());
      return [child, new URL(`${await once(child.stdout, 'data')}`)];
    };
    const [first, url] = await start('First', 0);
    const shows = await tabAt(`${url}home`);
    first.kill();
    await once(first, 'exit');
    await start('Second', url.port);
    await shows('Second');
  });
});
