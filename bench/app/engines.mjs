// The app's pages in each engine. A peer gets the page's JavaScript in its own syntax.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import art from 'art-template';
import ejs from 'ejs';
import { Engine } from 'eruby';
import { Eta } from 'eta';
import pug from 'pug';
import * as tempura from 'tempura';
import { tsImport } from 'tsx/esm/api';
import { flat, writeViews } from '../files.mjs';
import { BOX_OFFICE_VIEWS } from './box-office.mjs';
import { BOX_OFFICE_TEXTS, ROUTES } from './box-office-data.mjs';
import { APP_PAGES } from './pages.mjs';
import { plain, TEXTS, TIME_ZONE } from './plain-helpers.mjs';
import { PROGRAMME_HELPERS, PROGRAMME_ROUTES } from './programme.mjs';

const siteOptions = (await tsImport('../../examples/eruby.config.ts', import.meta.url)).default;
const siteViews = readdirSync(siteOptions.views, { recursive: true })
  .filter((file) => file.endsWith('.eruby'))
  .map((file) => [file.replace('.eruby', ''), readFileSync(join(siteOptions.views, file), 'utf8')]);
const ownViews = Object.entries(APP_PAGES)
  .flatMap(([name, { ruby, writtenOut }]) => [
    [name, ruby],
    [`${name} written out`, writtenOut],
  ])
  .filter(([, source]) => source);

export const APP_OPTIONS = {
  views: writeViews('app', { ...BOX_OFFICE_VIEWS, ...Object.fromEntries(ownViews) }, '.eruby'),
  locales: writeViews(
    'locales',
    { en: JSON.stringify({ en: TEXTS }), office: JSON.stringify(BOX_OFFICE_TEXTS) },
    '.yml',
  ),
  helpers: { ...ROUTES, article_path: plain.article_path },
  timeZone: TIME_ZONE,
  cache: true,
};

const SITE_OPTIONS = {
  ...siteOptions,
  views: writeViews('site', Object.fromEntries(siteViews), '.eruby'),
  escape: true,
  cache: true,
};

const APP_CODE = {
  helpers: {},
  rubyHelpers: writeViews('helpers', PROGRAMME_HELPERS, '.rb', (source) => source),
  routes: PROGRAMME_ROUTES,
  rails: true,
};

function eruby(options, suffix = '') {
  const [usual, withCode] = [{}, APP_CODE].map((more) => new Engine({ ...APP_OPTIONS, ...more, ...options }));
  const site = new Engine({ ...SITE_OPTIONS, ...options });
  const atHome = { request: { url: 'http://localhost/' } };
  return (name) => {
    const { view, layout, hasAppCode } = APP_PAGES[name];
    const engine = hasAppCode ? withCode : usual;
    const file = name + suffix;
    if (layout) return (data) => engine.render(file, data, { layout, request: data.request });
    return view ? (data) => site.render(view, data, atHome) : (data) => engine.render(name, data);
  };
}

/** Rewrites each text, value and statement of a page. */
const translate = (source, { text = (same) => same, value, statement }) =>
  source.replace(/<%([=-]?) (.*?) %>|(?:(?!<%).)+/g, (all, sign, code) => {
    if (code === undefined) return text(all);
    return sign ? value(code, sign === '-') : statement(code);
  });

function forTempura(source) {
  const open = [];
  const statement = (code) => {
    if (code === '}') return `{{/${open.pop()}}}`;
    if (code.startsWith('const ')) return `{{#var ${code.slice(6, -1)} }}`;
    if (code === '} else {') return '{{#else}}';
    const [, item, list] = /^for \(const (\w+) of (.*)\) \{$/.exec(code) ?? [];
    open.push(item ? 'each' : 'if');
    return item ? `{{#each ${list} as ${item}}}` : `{{#if ${code.slice(4, -3)}}}`;
  };
  return `{{#expect it}}${translate(source, { value: (code, isRaw) => (isRaw ? `{{{ ${code} }}}` : `{{ ${code} }}`), statement })}`;
}

const forPug = (source) =>
  translate(source, {
    text: (text) => `| ${text}\n`,
    value: (code, isRaw) => `${isRaw ? '!' : ''}= ${code}\n`,
    statement: (code) => `- ${code}\n`,
  });

/** `compile` gives a function of `{ it }`. The helpers come with the data, as `app.locals` would. */
const peer = (compile) => (name) => {
  const render = compile(flat(APP_PAGES[name].js));
  return (data) => render(data.forPeers);
};

export const withHelpers = (data) => ({ ...data, forPeers: { it: { ...data, h: plain } } });

const eta = new Eta({ autoTrim: false });

export const APP_PEERS = {
  tempura: peer((source) => tempura.compile(forTempura(source))),
  Pug: peer((source) => pug.compile(forPug(source), { compileDebug: false })),
  Eta: peer((source) => {
    const page = eta.compile(source.replaceAll('<%- ', '<%~ '));
    return ({ it }) => eta.render(page, it);
  }),
  // It declares each name itself, so a second declaration must be a `var`.
  'art-template': peer((source) =>
    art.compile(source.replaceAll('<% const ', '<% var '), { debug: false, minimize: false }),
  ),
  'EJS strict': peer((source) =>
    ejs.compile(source, { strict: true, destructuredLocals: ['it'], compileDebug: false }),
  ),
  EJS: peer((source) => ejs.compile(source)),
};

export const APP_ENGINES = { eruby: eruby(), 'eruby context': eruby({ escape: 'context' }), ...APP_PEERS };

/** For a page of components: the same page in eruby, with the markup of each component written in its place. */
export const WRITTEN_OUT = { 'written out': eruby({}, ' written out') };
