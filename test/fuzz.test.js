import { join } from 'node:path';
import { convert, Engine, TemplateError } from 'eruby';
import { loadViews } from 'eruby/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { program } from '../scripts/ruby-diff/templates.mjs';
import { command, folder } from './support/helpers.js';
import { seeded } from './support/random.js';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500) };
const soup = (words) =>
  fc
    .array(fc.constantFrom(...words.split(' '), ' ', ' ', '\n', '\r\n'), { maxLength: 14 })
    .map((parts) => parts.join(' '));
const TAGS =
  '<% <% <%= <%== <%# <%% <%- %> %> %> -%> <!--#header: <!--#footer: #--> é 😀 " \' ` \\ # ( ) [ ] { } ; , . = + - * / ? : x x y 1 2.5';
const RUBY = soup(
  `${TAGS} if else end end do |x| def f case when in begin rescue ensure yield next break return retry && || ||= .. @a &. -> :s nil .each .map <<A A`,
);
const JAVASCRIPT = soup(
  `${TAGS} <%_ _%> if else function f var let const => return typeof new locals // /* */ ++ switch case default break class this await`,
);
const inTag = (code) => code.map((text) => `a<% ${text.replace(/<%|%>/g, '')} %>b`);

/** An error of JavaScript's own is a fault of ours, even with a place, unless the view's own JavaScript raised it. */
function outcomeOf(run, { runsJavaScript = false } = {}) {
  try {
    run();
    return 'page or place';
  } catch (error) {
    const isMeant = (error instanceof TemplateError || runsJavaScript) && !/strict JavaScript/.test(error.message);
    return isMeant && error.line ? 'page or place' : error.stack;
  }
}

function expectPageOrPlace(run, options) {
  expect(outcomeOf(run, options)).toBe('page or place');
}

test('an error of JavaScript inside a Ruby view does not pass for a positioned error', () => {
  const engine = new Engine({ helpers: { broken: () => undefined.name } });
  expect(outcomeOf(() => engine.renderString('<%= broken %>'))).toMatch(/^TypeError: Cannot read properties/);
});

test.each([
  ['ruby', fc.oneof(RUBY, inTag(RUBY), fc.string({ unit: 'binary' }))],
  ['js', fc.oneof(JAVASCRIPT, inTag(JAVASCRIPT))],
])('any %s template gives a page or a positioned error', (lang, sources) => {
  const engine = new Engine({ enhancers: ['PercentLine', 'BiPattern'] });
  const check = (source) => {
    let page;
    expectPageOrPlace(() => (page = engine.compile(source, { lang })));
    if (page) expectPageOrPlace(() => page({ x: [1], y: 'y' }), { runsJavaScript: lang === 'js' });
  };
  fc.assert(fc.property(sources, check), settings);
});

test('any template converts or gives a positioned error', () => {
  const languages = fc.constantFrom('ruby', 'php', 'c', 'java', 'scheme', 'perl', 'js');
  fc.assert(
    fc.property(RUBY, languages, (source, lang) => expectPageOrPlace(() => convert(source, { lang }))),
    settings,
  );
});

test('any regexp matches or raises RegexpError', () => {
  const matches = new Engine().compile('<%= (Regexp.new(source).match?("ab") rescue $!.class) %>');
  const sources = soup('( ) (?: (?< (?i) (?> n> [ ] [^ [:alpha:] && - \\ \\1 \\k<n> \\p{ L } { 1, * + ? | ^ $ a b').map(
    (text) => text.replace(/\s/g, ''),
  );
  const check = (source) => {
    try {
      expect(['true', 'false', 'RegexpError']).toContain(matches({ source }));
    } catch (error) {
      expect(error.name).toBe('NotImplementedError');
    }
  };
  fc.assert(fc.property(sources, check), settings);
});

test.each(['ruby', 'js'])('text with no tags renders as itself in %s', (lang) => {
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string()).filter((text) => !/<%|%>|<!--#/.test(text));
  const engine = new Engine();
  fc.assert(
    fc.property(texts, (text) => engine.renderString(text, {}, { lang }) === text),
    settings,
  );
});

test('cached, uncached and precompiled renders agree', async () => {
  const dice = seeded(settings.seed);
  const names = Array.from({ length: 150 }, (_, index) => `v${index}`);
  const root = folder(Object.fromEntries(names.map((name) => [`views/${name}.eruby`, program(dice).template])));
  const views = join(root, 'views');
  expect(command(['build', views, '-o', 'views.mjs'], root).status).toBe(0);
  const outcomes = (engine) =>
    names.map((name) => {
      try {
        return engine.render(name);
      } catch (error) {
        return error.message;
      }
    });
  const cached = new Engine({ views, cache: true });
  const expected = outcomes(new Engine({ views, cache: false }));
  expect([outcomes(cached), outcomes(cached), outcomes(loadViews(await import(join(root, 'views.mjs'))))]).toEqual([
    expected,
    expected,
    expected,
  ]);
});
