// The modules beside this file were written by `eruby build` as it was at the time. Never build them again.
import { readFileSync } from 'node:fs';
import { Engine, later } from 'eruby';
import { loadViews } from 'eruby/runtime';
import { expect, test, vi } from 'vitest';
import { failure, summary } from '../support/helpers.js';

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

const logging = async (run) => {
  const stderr = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    return [await run(), stderr.mock.calls.flat()];
  } finally {
    stderr.mockRestore();
    warn.mockRestore();
  }
};

async function firstOutcomes(module) {
  const rows = () => [
    { name: '<a>', price: 2.5 },
    { name: 'b', price: 4 },
  ];
  const data = () => ({ rows: rows(), total: 3, double: (n) => n * 2 });
  const engine = loadViews(module, { helpers: { shout: (text) => `${text}!` } });
  const [page, logged] = await logging(() => engine.render('page', data()));
  const error = summary(failure(() => engine.render('broken', data())));
  return [page, logged, error, await engine.renderAsync('waits', data())];
}

async function laterOutcomes(module) {
  const data = {
    user: { name: '<Ann>', createdAt: 2020, admin: 1 },
    post: { id: 1, model_name: 'Post' },
    url: '/a',
    script: 'javascript:a()',
    attrs: { title: 't' },
    double: (n) => n * 2,
  };
  const engine = loadViews(module, { helpers: { admin_posts_path: () => '/admin/posts' } });
  const [page] = await logging(() => engine.render('page', data));
  return [page, engine.render('calls', data), summary(failure(() => engine.render('misplaced')))];
}

function stencilOutcomes(module) {
  const route = () => '/a';
  const helpers = { post_path: route, admin_post_path: route, icon: (name, { size }) => name + size };
  const post = { id: 1, model_name: 'Post', title: 'T' };
  const data = { post, time: new Date(0), text: '<a>', count: 2, yes: true, attrs: { b: 1 } };
  const request = { url: '/', csrfToken: 't', cspNonce: 'n' };
  return [loadViews(module, { helpers }).render('page', data, { request })];
}

function appOutcomes(module) {
  const engine = loadViews(module);
  const data = { none: null, count: 2, '@book': { title: 'T' } };
  return [
    engine.render('page', data, { request: { url: 'https://a.example/' } }),
    summary(failure(() => engine.render('refused'))),
  ];
}

async function awaitOutcomes(module) {
  const data = { word: later('<a>'), failure: later(Promise.reject(new Error('down'))) };
  const engine = loadViews(module);
  return [await engine.renderAsync('page', data), await engine.renderAsync('assigns', data).catch(({ name }) => name)];
}

const MISPLACED =
  'TypeError 1:29 the text of a definition was escaped as HTML, so it cannot go here. If you trust all that is in it, print it raw';

/** Each module, how to run it, and what it gave when it was built. */
const STORED = [
  [
    'format-1-whole-api',
    firstOutcomes,
    [['*** debug: key="name"\n'], "TypeError 2:5 Cannot read properties of undefined (reading 'deeper')", '3 1\n'],
  ],
  ['format-1-bdc9cef', laterOutcomes, ['4\n', MISPLACED]],
  ['format-1-revision-2', laterOutcomes, ['4\n', MISPLACED]],
  ['format-1-stencils', stencilOutcomes, []],
  ['format-1-await', awaitOutcomes, ['RuntimeError']],
  ['format-1-app', appOutcomes, ['NotImplementedError 7:17 `eval` is not supported by eruby']],
];

const moduleNamed = async (name) => (await import(new URL(`${name}.mjs`, import.meta.url))).default;

test.each(STORED)('%s gives the pages and errors that it gave when it was built', async (name, outcomesOf, others) => {
  expect(await outcomesOf(await moduleNamed(name))).toEqual([pageIn(`${name}.html`), ...others]);
});

test('an early module refuses a list that came with the request as a route', async () => {
  const engine = loadViews(await moduleNamed('format-1-bdc9cef'), { helpers: { admin_path: () => '/admin' } });
  const request = { params: { back: ['admin'] } };
  expect(failure(() => engine.render('back', {}, { request })).name).toBe('ArgumentError');
});

/** The module, linked to what `change` makes of the compiled API. */
function withApi(module, change) {
  const templates = Object.entries(module.templates).map(([path, template]) => [
    path,
    { ...template, link: (api, linked) => template.link(change(api), linked) },
  ]);
  const rubyHelpers = module.rubyHelpers?.map((file) => ({
    ...file,
    views: (api, linked) => file.views(change(api), linked),
  }));
  return { ...module, rubyHelpers, templates: Object.fromEntries(templates) };
}

/** Notes which entries of an object are offered, and which are used. */
function watcher() {
  const seen = { offered: [], used: new Set() };
  const watch = (entries) => {
    seen.offered = Object.keys(entries);
    return new Proxy(entries, {
      get(_, name) {
        const entry = entries[name];
        if (typeof entry !== 'function') return seen.used.add(name) && entry;
        return new Proxy(entry, {
          apply: (_entry, _self, args) => seen.used.add(name) && entry(...args),
          construct: (_entry, args) => seen.used.add(name) && new entry(...args),
        });
      },
    });
  };
  return { watch, expectAllUsed: () => expect([...seen.used].sort()).toEqual(seen.offered.sort()) };
}

// When this fails for a new entry, build a view that uses it, and add the module to STORED.
test('the stored modules run every entry of the compiled API, and no other', async () => {
  const { watch, expectAllUsed } = watcher();
  for (const [name, outcomesOf] of STORED) await outcomesOf(withApi(await moduleNamed(name), watch));
  expectAllUsed();
});

// A new edition of the stencils needs a new module here.
test('a stored module runs every step of the stencils', async () => {
  const { watch, expectAllUsed } = watcher();
  const change = (api) => ({ ...api, stencilSteps: (edition) => watch(api.stencilSteps(edition)) });
  stencilOutcomes(withApi(await moduleNamed('format-1-stencils'), change));
  expectAllUsed();
});

test('a module whose stencils are of another edition gives the same page', async () => {
  const change = (api) => ({ ...api, stencilSteps: () => api.stencilSteps(0) });
  expect(stencilOutcomes(withApi(await moduleNamed('format-1-stencils'), change))).toEqual([
    pageIn('format-1-stencils.html'),
  ]);
});
