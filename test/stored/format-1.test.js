// The modules beside this file were written by released versions of `eruby build`. Never build them again.
import { readFileSync } from 'node:fs';
import { Engine } from 'eruby';
import { loadViews } from 'eruby/runtime';
import { describe, expect, test, vi } from 'vitest';
import { failure, summary } from '../support/helpers.js';
import wholeApi from './format-1-whole-api.mjs';

const pageIn = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');

test('a module of format 1 still renders', async () => {
  const stored = await import('./format-1.mjs');
  const expected = pageIn('format-1.html');
  const data = () => ({
    rows: [
      { name: '<a>', price: 2.5 },
      { name: 'b', price: 4 },
    ],
  });
  expect([
    loadViews(stored).render('page', data()),
    new Engine({ precompiled: stored.default }).render('page', data()),
  ]).toEqual([expected, expected]);
  expect(failure(() => loadViews({ ...stored.default, format: 2 })).message).toBe(
    'these views are in format 2, and this eruby reads format 1. Upgrade eruby, or run `eruby build` again',
  );
});

describe('a module that uses all of the compiled API', () => {
  const helpers = { shout: (text) => `${text}!` };
  const data = () => ({
    rows: [
      { name: '<a>', price: 2.5 },
      { name: 'b', price: 4 },
    ],
    total: 3,
    double: (n) => n * 2,
  });

  async function outcomes(module) {
    const stderr = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
    const engine = loadViews(module, { helpers });
    const page = engine.render('page', data());
    const logged = stderr.mock.calls.flat();
    stderr.mockRestore();
    const error = summary(failure(() => engine.render('broken', data())));
    return [page, logged, error, await engine.renderAsync('waits', data())];
  }

  test('gives the pages and errors that it gave when it was built', async () => {
    expect(await outcomes(wholeApi)).toEqual([
      pageIn('format-1-whole-api.html'),
      ['*** debug: key="name"\n'],
      "TypeError 2:5 Cannot read properties of undefined (reading 'deeper')",
      '3 1\n',
    ]);
  });

  test('runs each of the 81 entries', async () => {
    const used = new Set();
    const watched = (api) =>
      new Proxy(api, {
        get(_, name) {
          const entry = api[name];
          if (typeof entry !== 'function') return used.add(name) && entry;
          return new Proxy(entry, {
            apply: (_entry, _self, args) => used.add(name) && entry(...args),
            construct: (_entry, args) => used.add(name) && new entry(...args),
          });
        },
      });
    const templates = Object.entries(wholeApi.templates).map(([path, template]) => [
      path,
      { ...template, link: (api, linked) => template.link(watched(api), linked) },
    ]);
    await outcomes({ ...wholeApi, templates: Object.fromEntries(templates) });
    expect(used.size).toBe(81);
  });
});
