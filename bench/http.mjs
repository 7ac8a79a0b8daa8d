// Requests per second for the 20-row table through real Express and Koa.
import assert from 'node:assert/strict';
import { sendRequests, startServer } from './client.mjs';
import { median, writeViews } from './files.mjs';
import * as templates from './templates.mjs';
import { ratio } from './timing.mjs';

const REQUESTS = 6000;
const folders = {
  eruby: writeViews('eruby', templates.eruby, '.eruby'),
  Eta: writeViews('eta', templates.eta, '.eta'),
  EJS: writeViews('ejs', templates.ejs, '.ejs'),
};

for (const framework of ['express', 'koa']) {
  const runs = await Promise.all(
    Object.entries(folders).map(async ([engine, views]) => ({
      engine,
      rates: [],
      ...(await startServer(framework, engine, views)),
    })),
  );
  const pages = new Set();
  for (let round = 0; round < 8; round++) {
    for (const { port, rates } of runs) {
      const start = performance.now();
      await sendRequests(
        port,
        REQUESTS,
        () => '/table',
        (_number, status, body) => round > 0 || pages.add(status + body),
      );
      if (round > 0) rates.push((REQUESTS * 1000) / (performance.now() - start));
    }
  }
  assert.equal(pages.size, 8, 'the engines must give the same eight pages');
  for (const { engine, rates, stop } of runs) {
    console.log(
      `${framework.padEnd(8)}${engine.padEnd(6)}${median(rates).toFixed(0).padStart(6)} requests/s  ${ratio(rates, runs[0].rates).text} of eruby's`,
    );
    stop();
  }
}
