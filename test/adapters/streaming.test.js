import { once } from 'node:events';
import { get, request } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { constants, createBrotliDecompress, createGunzip } from 'node:zlib';
import compression from 'compression';
import cookieSession from 'cookie-session';
import { later } from 'eruby';
import compress from 'koa-compress';
import session from 'koa-session';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '../support/helpers.js';
import { FRAMEWORKS, serve } from '../support/servers.js';

const VIEWS = {
  'page.erb': 'head <%= await x do |x| %><%= ran x %><% end %> end',
  'first.erb': '<%= await x do |x| %><%= x %><% end %>',
  'rescued.erb': 'head <%= await x do %><% rescue %>sorry<% end %>',
  'form.erb': 'head <%= await x do %><%= form_authenticity_token %><% end %>',
  'long.erb': "<% 400.times do %><%= await x do %><%= ran 'a' * 200_000 %><% end %><% end %>",
};

/** The value of each page is settled by `give` or `fail`. */
async function siteOn(framework, { middleware, ...options } = {}) {
  const site = { runs: 0 };
  const value = new Promise((give, fail) => Object.assign(site, { give, fail }));
  value.catch(() => {});
  const helpers = { ran: (text) => ++site.runs && text };
  const dataFor = () => ({ x: later(value) });
  const server = await serve(framework, { views: folder(VIEWS), helpers, ...options }, { dataFor, middleware });
  const log = vi.spyOn(console, 'error').mockImplementation((error) => server.errors.push(error));
  onTestFinished(() => {
    server.close();
    log.mockRestore();
  });
  site.open = async (path, headers) => (await once(get(server.url + path, { headers }), 'response'))[0];
  return Object.assign(site, server);
}

const nextText = async (stream) => `${(await once(stream, 'readable')) && stream.read()}`;
const restOf = async (stream) => (await stream.toArray()).join('');

describe.each(Object.keys(FRAMEWORKS))('%s', (framework) => {
  test('sends the head while the value is pending', async () => {
    const { open, give } = await siteOn(framework);
    const response = await open('/page');
    expect([response.statusCode, response.headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
    expect(await nextText(response)).toBe('head ');
    give('<');
    expect(await restOf(response)).toBe('&lt; end');
  });

  test('a failure before the first byte is an ordinary one, and a rescue takes a later one', async () => {
    const { open, fail, errors } = await siteOn(framework);
    fail(new Error('down'));
    expect((await open('/first')).statusCode).toBe(500);
    expect(await restOf(await open('/rescued'))).toBe('head sorry');
    expect(errors.map(({ message }) => message)).toEqual(['down']);
  });

  test('with no rescue, the connection is cut and the failure is reported once', async () => {
    const { open, fail, errors } = await siteOn(framework);
    const response = await open('/page');
    await nextText(response);
    fail(new Error('down'));
    await expect(restOf(response)).rejects.toThrow('aborted');
    await pause(50);
    expect(errors.map(({ message }) => message)).toEqual(['down']);
  });

  test('no block runs for HEAD, or for a client that has left', async () => {
    const site = await siteOn(framework);
    const [head] = await once(request(`${site.url}/page`, { method: 'HEAD' }).end(), 'response');
    expect([head.statusCode, head.headers['content-type'], await restOf(head)]).toEqual([
      200,
      'text/html; charset=utf-8',
      '',
    ]);
    const response = await site.open('/page');
    await nextText(response);
    response.destroy();
    await pause(200);
    site.give(1);
    await pause(50);
    expect([site.runs, site.errors]).toEqual([0, []]);
  });

  test('a slow client holds the render back', async () => {
    const site = await siteOn(framework);
    site.give(1);
    const response = await site.open('/long');
    await pause(300);
    expect(site.runs).toBeLessThan(200);
    await once(response.resume(), 'end');
    expect(site.runs).toBe(400);
  });
});

const DECODERS = {
  gzip: () => createGunzip({ flush: constants.Z_SYNC_FLUSH }),
  br: () => createBrotliDecompress({ flush: constants.BROTLI_OPERATION_FLUSH }),
};

describe.each(['Express 5', 'Express 4', 'Koa 3', 'Koa 2'])('%s with middleware', (framework) => {
  const isKoa = framework.startsWith('Koa');

  test.each(Object.keys(DECODERS))('the head gets through %s, and a failure still cuts the page', async (encoding) => {
    const { open, fail, errors } = await siteOn(framework, { middleware: [isKoa ? compress() : compression()] });
    const response = await open('/page', { 'Accept-Encoding': encoding });
    expect(response.headers['content-encoding']).toBe(encoding);
    expect(await nextText(response.pipe(DECODERS[encoding]()))).toBe('head ');
    fail(new Error('down'));
    expect((await once(response, 'error'))[0].message).toBe('aborted');
    await pause(50);
    expect(errors.map(({ message }) => message)).toEqual(['down']);
  });

  test('the token of a late form is in the cookie', async () => {
    const middleware = [isKoa ? (app) => session({ key: 'session' }, app) : cookieSession({ keys: ['key'] })];
    const facts = async ({ session }) => ({ csrfToken: () => (session.token ??= 'abc') });
    const { open, give } = await siteOn(framework, { middleware, request: facts });
    const response = await open('/form');
    expect(JSON.parse(atob(/=([^;]*)/.exec(response.headers['set-cookie'][0])[1])).token).toBe('abc');
    give(1);
    expect(await restOf(response)).toBe('head abc');
  });
});
