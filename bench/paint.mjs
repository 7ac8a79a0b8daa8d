// When Chromium first paints a page with one slow query, with and without streaming.
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import compression from 'compression';
import { later } from 'eruby';
import { useEruby } from 'eruby/express';
import express from 'express';
import { launch } from '../test/support/browser.js';
import { median, writeViews } from './files.mjs';

const QUERY_MS = 800;
const dashboard = `<!doctype html><link rel="stylesheet" href="/site.css"><h1>Sales</h1>
<%= await sales do |rows| %><ul><% rows.each do |row| %><li><%= row %></li><% end %></ul><% end %>`;

const app = express().use(compression());
useEruby(app, { views: writeViews('paint', { dashboard }, '.eruby'), cache: true });
const query = () => pause(QUERY_MS, ['North', 'South']);
app.get('/site.css', (_req, res) => res.type('css').send('h1 { color: teal }'));
app.get('/whole', (_req, res) => res.render('dashboard', { sales: query() }));
app.get('/streamed', (_req, res) => res.render('dashboard', { sales: later(query()) }));
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await launch();
async function firstPaint(path) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  const paint = await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint')[0]?.startTime);
  const time = await paint.jsonValue();
  await page.close();
  return time;
}

const rounds = [];
while (rounds.length < 11) rounds.push([await firstPaint('whole'), await firstPaint('streamed')]);
const [whole, streamed] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
console.log(
  `first paint: ${whole.toFixed(0)} ms whole, ${streamed.toFixed(0)} ms streamed, ${(streamed / whole).toFixed(2)} of it`,
);
await browser.close();
server.close();
