// For each engine: a function from the name of a page to a function from data to HTML. All compile once and escape.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import art from 'art-template';
import ejs from 'ejs';
import { Engine } from 'eruby';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import pug from 'pug';
import * as tempura from 'tempura';
import { flat, writeViews } from './files.mjs';
import { handWritten } from './hand-written.mjs';
import * as templates from './templates.mjs';

/** For engines with no layouts of their own. */
const inLayout = (compile) => (name) => {
  const [page, layout] = [compile(name), compile('layout')];
  return name === 'partials' ? (data) => layout({ title: data.title, body: page(data) }) : page;
};

function eruby(sources, extension, options) {
  const views = writeViews(`eruby${extension}`, sources, extension);
  return (name) => {
    const engine = new Engine({ ...options, views, cache: true, layout: name === 'partials' && 'layout' });
    return (data) => engine.render(name, data);
  };
}

function realEjs(folder, sources, options) {
  const views = writeViews(folder, sources, '.ejs');
  return inLayout((name) => {
    const filename = join(views, `${name}.ejs`);
    return ejs.compile(readFileSync(filename, 'utf8'), { filename, cache: true, ...options });
  });
}

function withEta(name) {
  const eta = new Eta({ autoTrim: false });
  for (const [key, source] of Object.entries(templates.eta)) eta.loadTemplate(`@${key}`, flat(source));
  const key = `@${name}`;
  return (data) => eta.render(key, data);
}

function withTempura(name) {
  const blocks = {};
  for (const key of ['badge', 'row']) blocks[key] = tempura.compile(flat(templates.tempura[key]), { blocks });
  return tempura.compile(flat(templates.tempura[name]), { blocks });
}

function withHandlebars(name) {
  Handlebars.registerHelper(templates.handlebarsHelpers);
  for (const key of ['row', 'badge', 'layout']) Handlebars.registerPartial(key, flat(templates.handlebars[key]));
  return Handlebars.compile(flat(templates.handlebars[name]));
}

const artViews = writeViews('art', templates.art, '.art');
const pugViews = writeViews('pug', templates.pug, '.pug', (source) => source);

export const PEERS = {
  tempura: inLayout(withTempura),
  Pug: (name) => pug.compileFile(join(pugViews, `${name}.pug`), { compileDebug: false }),
  Eta: withEta,
  'art-template': (name) =>
    art.compile({ filename: join(artViews, `${name}.art`), debug: false, cache: true, minimize: false }),
  Handlebars: withHandlebars,
  'EJS strict': realEjs('ejs-strict', templates.strictEjs, { strict: true, compileDebug: false }),
  EJS: realEjs('ejs', templates.ejs, {}),
};

export const ENGINES = {
  eruby: eruby(templates.eruby, '.eruby'),
  'eruby context': eruby(templates.eruby, '.eruby', { escape: 'context' }),
  'eruby .ejs': eruby(templates.ejs, '.ejs'),
  'hand-written': (name) => handWritten[name],
  ...PEERS,
};
