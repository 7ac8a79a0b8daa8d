import request from 'supertest';
import { expect, test } from 'vitest';
import { expressApp } from '../examples/express-app.ts';
import { koaApp } from '../examples/koa-app.ts';

/** The CSRF token, the key of a form, and the script of live reload. */
const VARYING = /(?<=name="(authenticity_token|form_key)"[^>]* value=")[^"]*|<script(?! type)[^>]*>.*?<\/script>/gs;
const titleOf = ({ text }) => /<title>(.*) · /.exec(text)?.[1];
const paragraphs = ({ text }, attribute) =>
  [...text.matchAll(new RegExp(`<p [^>]*${attribute}[^>]*>(.*)</p>`, 'g'))].map(([, words]) => words);

/** Makes the same visit to both apps, and gives the last answer once they agree on it. */
async function visit(steps) {
  const [express, koa] = [await steps(request.agent(expressApp())), await steps(request.agent(koaApp().callback()))];
  expect([koa.status, koa.text.replace(VARYING, '')]).toEqual([express.status, express.text.replace(VARYING, '')]);
  return express;
}

async function submit(browser, path, fields) {
  const { text } = await browser.get(path);
  const hidden = [...text.matchAll(/type="hidden" name="(\w+)"[^>]* value="([^"]*)"/g)].map(([, ...pair]) => pair);
  const [, action] = /<form [^>]*action="([^"]*)"/.exec(text);
  return browser
    .post(action)
    .type('form')
    .send({ ...Object.fromEntries(hidden), ...fields })
    .redirects(1);
}

const seed = { name: 'Rocket', kind: 'herb', packets: '2' };

test.each([
  ['/', 200, 'Catalogue'],
  ['/?page=3', 200, 'Catalogue'],
  ['/?q=%3Cb%3E', 200, 'Search for “&lt;b&gt;”'],
  ['/?locale=de', 200, 'Katalog'],
  ['/?locale=xx', 200, 'Catalogue'],
  ['/seeds/3', 200, 'Cupani sweet pea'],
  ['/seeds/3/edit', 200, 'Edit these seeds'],
  ['/seeds/new', 200, 'Share seeds'],
  ['/seeds/99', 404, 'Not found'],
])('both apps answer %s alike', async (path, status, title) => {
  const answer = await visit((browser) => browser.get(path));
  expect([answer.status, titleOf(answer)]).toEqual([status, title]);
});

test.each([
  ['/seeds/new', 'Thank you. Your seeds are in the catalogue.'],
  ['/seeds/3/edit', 'Your changes are saved.'],
])('the form at %s saves, and says so', async (path, notice) => {
  const answer = await visit((browser) => submit(browser, path, { seed }));
  expect([answer.status, titleOf(answer), paragraphs(answer, 'notice')]).toEqual([200, 'Rocket', [notice]]);
});

test('a flash is shown once', async () => {
  const answer = await visit((browser) => submit(browser, '/seeds/new', { seed }).then(() => browser.get('/')));
  expect(paragraphs(answer, 'notice')).toEqual([]);
});

test('errors come back in the chosen language', async () => {
  const answer = await visit((browser) => submit(browser, '/seeds/new?locale=de', { seed: { kind: 'herb' } }));
  expect([answer.status, paragraphs(answer, '_error')]).toEqual([
    422,
    ['Sorte fehlt', 'Anzahl muss eine Zahl von 0 bis 99 sein'],
  ]);
});

test.each(['', 'x'.repeat(32)])('a form with the token %j is refused', async (authenticity_token) => {
  const answer = await visit((browser) => submit(browser, '/seeds/3/edit', { seed, authenticity_token }));
  expect([answer.status, titleOf(answer)]).toEqual([403, 'The form has expired']);
});

test('the search gets the list alone', async () => {
  const { text } = await visit((browser) => browser.get('/results?q=zzz'));
  expect(text).toBe(
    '<p class="quiet" data-title="Search for “zzz” · The Seed Library">0 varieties</p>\n<p class="empty">Nothing matches. <a href="/">See every variety</a></p>\n',
  );
});

test('a search for a kind, as the German cards show it, finds that kind alone', async () => {
  const { text } = await visit((browser) => browser.get('/?locale=de&q=gemüse'));
  expect(new Set(text.match(/(?<=class="kind">)[^<]+/g))).toEqual(new Set(['Gemüse']));
});

test('deleting twice does no harm, and the id is not used again', async () => {
  const answer = await visit(async (browser) => {
    const { redirects } = await submit(browser, '/seeds/new', { seed });
    const path = new URL(redirects[0]).pathname;
    const [authenticity_token] = /(?<=name="authenticity_token" value=")[^"]*/.exec((await browser.get(path)).text);
    for (const _ of [1, 2])
      await browser.post(path).type('form').send({ _method: 'delete', authenticity_token }).expect(303);
    await submit(browser, '/seeds/new', { seed });
    return browser.get(path);
  });
  expect(answer.status).toBe(404);
});
