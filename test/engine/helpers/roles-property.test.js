// Whatever a visitor sends in place of text, a helper raises an error or writes the markup that text would give.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine, TemplateError } from 'eruby';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { callsByHelper, HELPERS, REQUEST, viewOf } from '../../support/helper-calls.js';

const HANDLER = { onclick: 'go()' };
const FORGED_ROW = { id: '1', model_name: 'Secret' };
const SHAPES = [
  ...[HANDLER, FORGED_ROW, { disabled: 'a', selected: 'b' }, { controller: 'secret' }, { remote: 'true' }, {}],
  ...[['secret'], [HANDLER], ['a', HANDLER], ['a', 'b', HANDLER], [FORGED_ROW], ['a', FORGED_ROW], []],
  ...[[['a', HANDLER]], [['a', 'b', HANDLER]], [['a', [['a', 'b', HANDLER]], HANDLER]], { a: HANDLER }],
  ...['"><i onclick=go()>', 7, true, false, null],
];

const keys = fc.constantFrom(
  ...'onclick data class id model_name method remote href for type name value disabled object index partial html $ruby __proto__'.split(
    ' ',
  ),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'secret', 'Secret', '"><i>', 1, true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
  ),
}));
const generated = fc.sample(value, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 5) });

/** What an honest request or the app may give. Together they show all the markup that a call can write. */
const HONEST = [
  ...['a', 'b', '', '@a', '2024-01-01', 'UTC', 'rss', false],
  ...[[], ['a', ''], ['a.png', 'b.png'], [['', 'a']], [['a', ['a', '']]], [[['a', ['b']]]]],
];

/** The ways of `viewOf`. */
const WAYS = 5;

/** Each element, and each attribute with its element. */
const partsOf = (node) =>
  (node.childNodes ?? [])
    .filter(({ tagName }) => tagName)
    .flatMap((child) => [
      child.tagName,
      ...child.attrs.map(({ name }) => `${child.tagName} ${name}`),
      ...partsOf(child),
    ]);

/** These are asked to print their text as markup. */
const ASKS_FOR_MARKUP =
  /^(raw|safe_concat|javascript_tag|cdata_section|sanitize|highlight|simple_format)\(x|^content_tag\('a', x, nil, nil/;

/** These are asked to take their text for the name of an element or a route. */
const ASKS_FOR_A_NAME = /^(tag|content_tag|\w*polymorphic_\w+)\(x|model: x/;

/** These take keywords, or one of a few fixed words. */
const TAKING_ONLY_OPTIONS = [
  'turbo_stream_refresh_tag',
  'turbo_refresh_method_tag',
  'turbo_refresh_scroll_tag',
  'turbo_refreshes_with',
];

const views = mkdtempSync(join(tmpdir(), 'eruby-'));
writeFileSync(join(views, 'a.erb'), 'a');
afterAll(() => rmSync(views, { recursive: true }));
const calls = callsByHelper(views);

test('each helper has a call. A new one that text cannot run needs its FIRST_ARGUMENTS', () => {
  const takingNoText = [...calls].filter(([, found]) => found.length === 0).map(([name]) => name);
  expect(takingNoText).toEqual(['l', 'localize', ...TAKING_ONLY_OPTIONS]);
});

/** The faults of one call: each element, attribute or route that only a visitor's shape brings. */
function faultsOf(call, options, routed) {
  const request = { ...REQUEST };
  const render = new Engine({ views, ...options }).compile(viewOf(call), { request });
  const partsFor = (v, from) => {
    request.params = { v };
    try {
      return partsOf(parseFragment(render({ v, from })));
    } catch (error) {
      return error instanceof TemplateError ? [] : [`${error}`];
    }
  };
  const usual = new Set(HONEST.flatMap((v) => partsFor(v, 0)).filter((part) => !part.includes('Error')));
  return [...SHAPES, ...generated].flatMap((v, index) => {
    if (ASKS_FOR_MARKUP.test(call) && JSON.stringify(v).includes('<')) return [];
    if (ASKS_FOR_A_NAME.test(call) && typeof v !== 'object') return [];
    // The first two shapes go every way, and the others take turns.
    const ways = index < 2 ? [...Array(WAYS).keys()] : [0, 1 + ((index + call.length) % (WAYS - 1))];
    return ways.flatMap((from) => {
      const added = [...partsFor(v, from).filter((part) => !usual.has(part)), ...routed.splice(0)];
      return added.length > 0 ? [`${call} with ${JSON.stringify(v)} by way ${from}: ${added}`] : [];
    });
  });
}

test.each([true, 'context'])('with escape: %s', (mode) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const routed = [];
  const helpers = { ...HELPERS };
  for (const name of ['secret_path', 'secret_url', 'a_secret_path', 'new_secret_path', 'edit_secret_path'])
    helpers[name] = () => routed.push(name);
  const routing = { ...helpers, url_for: ({ controller }) => (controller ? routed.push('url_for') : '/') };
  const all = [...calls.values()].flat();
  const withUrls = all.filter((call) => /link|_to\(|form_|current_page/.test(call));
  expect([
    ...all.flatMap((call) => faultsOf(call, { escape: mode, helpers }, routed)),
    ...withUrls.flatMap((call) => faultsOf(call, { escape: mode, helpers: routing }, routed)),
  ]).toEqual([]);
});
