// Generated templates and strings: the parsed page keeps its structure, and gives back the value.
import { runInNewContext } from 'node:vm';
import { Engine } from 'eruby';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';

const attribute = (name) => (node) => node.attrs.find((other) => other.name === name).value;
const text = (node) => node.childNodes[0]?.value ?? '';
const run = (read) => (node) => runInNewContext(read(node), { out: (value) => value });
const cssString = (read) => (node) =>
  /^a:'([^'\n]*)'$/
    .exec(read(node))[1]
    .replace(/\\([\da-f]+) /g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Markup with a hole, and how to read the value back from its element. */
const PLACES = [
  ['<p>§</p>', text],
  ['<title>§</title>', text],
  ['<p title="§"></p>', attribute('title')],
  ["<p title='§'></p>", attribute('title')],
  ['<a href="/a?b=1&amp;q=§"></a>', (node) => new URL(attribute('href')(node), 'http://a').searchParams.get('q')],
  ["<script>out('§')</script>", run(text)],
  ['<script>/* \' */ out("§") // §\n</script>', run(text)],
  ['<script>out(`§`)</script>', run(text)],
  ['<script>String(§)</script>', run(text)],
  ['<script type="application/json">{"a": "§"}</script>', (node) => JSON.parse(text(node)).a],
  ['<b onclick="out(&quot;§&quot;)"></b>', run(attribute('onclick'))],
  ["<b onclick='String(§)'></b>", run(attribute('onclick'))],
  [`<b style="a:'§'"></b>`, cssString(attribute('style'))],
  ["<style>a:'§'</style>", cssString(text)],
];

const TAG = '<%= x %>';
const FLOWS = {
  ruby: ['§', '<% if x %>§<% end %>', '<% [1].each do %>§<% end %>', '<% unless x %><% else %>§<% end %>'],
  js: ['§', '<% if (true) { %>§<% } %>', '<% [1].forEach(() => { %>§<% }) %>', '<% for (const a of [1]) { %>§<% } %>'],
};
const PARTS = [
  ...'\'"`\\<>&/*-!{}$();:=%#? \n\t\u2028é😀a',
  '</script>',
  '</style>',
  '</title>',
  '<!--',
  '-->',
  '&#39;',
  '%27',
];

const flow = fc.nat(3);
const part = fc.record({ place: fc.constantFrom(...PLACES), inner: flow, outer: flow });
const value = fc.array(fc.constantFrom(...PARTS), { maxLength: 8 }).map((parts) => parts.join(''));
const shapeOf = (node) => [
  node.nodeName,
  node.attrs?.map(({ name }) => name),
  (node.childNodes ?? []).filter((child) => child.nodeName !== '#text').map(shapeOf),
];

test.each(['ruby', 'js'])('data stays data in %s views', (lang) => {
  const engine = new Engine({ escape: 'context' });
  const within = (index, source) => FLOWS[lang][index].split('§').join(source);
  const holds = (parts, x) => {
    const source = parts
      .map(({ place, inner, outer }) => within(outer, place[0].split('§').join(within(inner, TAG))))
      .join('');
    const [page, plain] = [x, 'a'].map((given) => parseFragment(engine.renderString(source, { x: given }, { lang })));
    expect(shapeOf(page)).toEqual(shapeOf(plain));
    expect(parts.map(({ place: [, read] }, index) => read(page.childNodes[index]))).toEqual(parts.map(() => x));
  };
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };
  fc.assert(fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), value, holds), settings);
});
