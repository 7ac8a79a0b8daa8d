// The example site as a visitor meets it, in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expressApp } from '../examples/express-app.ts';
import { koaApp } from '../examples/koa-app.ts';
import { Library, Seed } from '../examples/library.ts';
import { CHROMIUM, launch } from './support/browser.js';

const APPS = { Express: expressApp, Koa: (library) => koaApp(library).callback() };
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

let browser;
beforeAll(async () => {
  browser = CHROMIUM && (await launch());
}, 60_000);
afterAll(() => browser?.close());

const libraryWith = (count, fields) => {
  const library = new Library();
  for (let made = 0; made < count; made++)
    library.save(new Seed({ name: 'Bean', kind: 'herb', packets: 1, ...fields }));
  return library;
};

describe.skipIf(!CHROMIUM).each(Object.keys(APPS))('in Chromium, under %s', (framework) => {
  async function open(path, { library = new Library(), width = 1000, waitUntil, app = APPS[framework](library) } = {}) {
    const server = createServer(app);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const baseURL = `http://127.0.0.1:${server.address().port}`;
    const page = await browser.newPage({ baseURL, viewport: { width, height: 800 } });
    onTestFinished(() => page.close().then(() => void server.close().closeAllConnections()));
    await page.goto(path, { waitUntil });
    return page;
  }
  const textsOf = (page, selector) => page.locator(selector).allInnerTexts();
  const addressOf = (page) => page.url().replace(/^http:\/\/[^/]+/, '');

  test('live search updates the list, the title, the address and the link to the other language', async () => {
    const page = await open('/');
    await page.getByRole('searchbox').pressSequentially('basil');
    await eventually(() => page.title()).toBe('Search for “basil” · The Seed Library');
    expect([await textsOf(page, '.cards h2'), addressOf(page)]).toEqual([['Genovese basil'], '/?q=basil']);
    await page.getByRole('link', { name: 'Deutsch' }).click();
    await eventually(() => page.title()).toBe('Suche nach „basil“ · Die Saatgutbibliothek');
  });

  test('live search says when it has no network, and recovers', async () => {
    const page = await open('/');
    await page.context().setOffline(true);
    await page.getByRole('searchbox').fill('basil');
    expect(await page.getByRole('alert').innerText()).toBe(
      'The search could not reach the library. Check your connection, and type again.',
    );
    await page.context().setOffline(false);
    await page.getByRole('searchbox').fill('Genovese');
    await eventually(() => textsOf(page, '.cards h2')).toEqual(['Genovese basil']);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test.each(['en', 'de'])('each word of the hint in %s finds something', async (locale) => {
    const page = await open(`/?locale=${locale}`);
    const words = (await page.getByRole('searchbox').getAttribute('placeholder')).replace('…', '').split(', ');
    expect(words[0]).toBe({ en: 'Bean', de: 'Gemüse' }[locale]);
    for (const word of words) {
      await page.goto(`/?q=${word}`);
      expect(await page.locator('.cards li').count(), word).toBeGreaterThan(0);
    }
  });

  test('a change of language keeps the search and the page', async () => {
    const page = await open('/?q=Kraut&page=2', { library: libraryWith(8) });
    const names = await textsOf(page, '.cards h2');
    await page.getByRole('link', { name: 'Deutsch' }).click();
    await eventually(() => addressOf(page)).toBe('/?locale=de&page=2&q=Kraut');
    expect([await textsOf(page, '.cards h2'), await textsOf(page, '.pager [aria-current]')]).toEqual([names, ['2']]);
  });

  test('a form shows its errors, then saves, and the notes keep their lines', async () => {
    const page = await open('/seeds/new');
    await page.getByLabel('Growing notes').fill('Sow thinly.\nWater often.');
    await page.getByRole('button', { name: 'Add' }).click();
    expect(await page.getByRole('alert').innerText()).toBe('Please mend 2 fields below.');
    await page.getByLabel('Variety').fill('Rocket');
    await page.getByLabel('Packets').fill('2');
    await page.getByRole('button', { name: 'Add' }).click();
    expect(await page.locator('.notes').innerText()).toBe('Sow thinly.\nWater often.');
  });

  test('a double click on a slow connection saves once', async () => {
    const library = new Library();
    const app = APPS[framework](library);
    let posts = 0;
    // The first answer never arrives, so the second click surely finds the form still there.
    const slowApp = (req, res) => {
      if (req.method === 'POST' && ++posts === 1) res.end = () => {};
      app(req, res);
    };
    const page = await open('/seeds/new', { app: slowApp });
    await page.getByLabel('Variety').fill('Rocket');
    await page.getByLabel('Packets').fill('2');
    const { x, y } = await page.getByRole('button', { name: 'Add' }).boundingBox();
    const saved = () => library.search({ q: 'Rocket' }).total;
    await page.mouse.click(x + 5, y + 5);
    await eventually(saved).toBe(1);
    await page.mouse.click(x + 5, y + 5);
    expect(await page.getByRole('status').innerText()).toBe('Thank you. Your seeds are in the catalogue.');
    expect([posts, saved()]).toEqual([2, 1]);
  });

  test('deleting asks first', async () => {
    const library = new Library();
    const page = await open('/seeds/2', { library });
    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    expect(await page.locator('dialog p').innerText()).toBe('Delete Genovese basil from the catalogue?');
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect([await page.locator('dialog').isVisible(), library.find('2').name]).toEqual([false, 'Genovese basil']);
    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    await page.getByRole('button', { name: 'Yes, delete' }).click();
    expect([await page.getByRole('status').innerText(), library.find('2')]).toEqual([
      'The seeds are deleted.',
      undefined,
    ]);
  });

  test('a seed shows before the slow list of similar ones', async () => {
    const library = new Library();
    let finish;
    library.similarTo = () => new Promise((resolve) => (finish = resolve));
    const page = await open('/seeds/2', { library, waitUntil: 'commit' });
    expect([await page.locator('h1').innerText(), await textsOf(page, '.similar h2')]).toEqual(['Genovese basil', []]);
    finish([library.find('3')]);
    await eventually(() => textsOf(page, '.similar h2')).toEqual(['More of this kind', 'Cupani sweet pea']);
  });

  test('nothing runs off a screen of 390 px', async () => {
    const word = 'Donaudampfschifffahrt'.repeat(5);
    const library = libraryWith(60, { name: word, notes: word });
    const page = await open('/', { library, width: 390 });
    expect(await page.locator('.pager a').count()).toBeGreaterThanOrEqual(12);
    for (const path of ['/?page=12', '/seeds/40', '/seeds/40/edit', `/${word}`, '/?locale=de', '/seeds/3']) {
      await page.goto(path);
      const outside = await page.$$eval('body *', (all) =>
        all.filter((one) => one.getBoundingClientRect().left < 0).map((one) => one.outerHTML),
      );
      expect([await page.evaluate('document.documentElement.scrollWidth'), outside], path).toEqual([390, []]);
    }
  });
});
