// Each call that has a special form gives what it gives when a splat hides its shape from the compiler.
import { Engine, raw } from 'eruby';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { folder } from '../../support/helpers.js';

/** The name with its receiver, the arguments, and a block. `§` is a value that notes when it is evaluated. */
const CALLS = [
  ['link_to', '§, §'],
  ['link_to', "§, §, class: 'a', title: §, data: { b_c: § }, aria: { d: § }, hidden: §"],
  ['link_to', "'a', '/b', method: §, rel: §, remote: §, href: §"],
  ['link_to', "'a', 'javascript:b()'"],
  ['link_to', '§, class: §', '{ § }'],
  ['content_tag', ':p, §, class: §, src: §'],
  ['content_tag', '§, §, nil, §'],
  ['content_tag', ':textarea, { class: { a: § } }', '{ § }'],
  ['tag', ':img, { src: § }, §'],
  ['tag.a', '§, href: §'],
  ['tag.br', '§, §'],
  ['tag.div', 'id: §', '{ § }'],
  ['class_names', "'a b', §, b: §, c: §"],
  ['image_tag', '§, alt: §, width: 3'],
  ['stylesheet_link_tag', "'a', media: 'all'"],
  ['text_field_tag', ':a, §, placeholder: §'],
  ['number_field_tag', '§, §, in: §'],
  ['hidden_field_tag', ':a, §'],
  ['check_box_tag', ':a, §, §'],
  ['radio_button_tag', ':a, §, §'],
  ['text_area_tag', ':a, §, size: §, escape: §'],
  ['select_tag', ':a, §, prompt: §, include_blank: §'],
  ['label_tag', ':a, §, for: §'],
  ['submit_tag', '§, data: { disable_with: § }'],
  ['button_tag', 'name: §', '{ § }'],
  ['truncate', "§, length: 5, separator: ' '"],
  ['truncate', '§, lenght: 5'],
  ['pluralize', "§, 'person'"],
  ['pluralize', "§, 'a', 'b'"],
  ['number_to_currency', '§'],
  ['number_to_currency', "§, unit: '<', precision: 0, format: '%n %u'"],
  ['number_with_delimiter', "§, delimiter: '&'"],
  ['number_with_precision', '§, precision: 1'],
  ['number_to_percentage', '§'],
  ['number_to_human_size', '§, precision: 2'],
  ['number_to_human', "§, units: { unit: 'm', thousand: 'km' }"],
  ['t', "§, default: 'Dear %{name}', name: §"],
  ['t', "§, default: '<%{name}'"],
  ['t', "'absent', default: :plain"],
  ['t', "'plain'"],
  ['t', "'hi', name: §"],
  ['t', "'hi_html', name: §"],
  ['t', "'things', count: §"],
  ['t', '§, scope: :things'],
  ['f.text_field', ':value, class: §, placeholder: §, maxlength: §'],
  ['f.number_field', ':value, id: §, index: §'],
  ['f.hidden_field', ':value'],
  ['f.password_field', ':value'],
  ['f.text_area', ':value, size: §'],
  ['f.check_box', ':value, disabled: §'],
  ['f.label', ':value, class: §'],
  ['f.submit', "'Go', class: §"],
];

const TEXTS = [
  '',
  ' ',
  'a',
  'a b c d e',
  'one',
  '<"&\'>',
  'javascript:a()',
  '/a?b&c',
  'get',
  '3x4',
  '1',
  '%{name}',
  '😀',
  '\ue0000<"\ue001',
];
const NUMBERS = [0, 1, -1, 2, 1.5, 1.005, -0.004, 1234567.891, 1e21, Number.NaN, 9007199254740001, 2n];
const OTHERS = [null, undefined, true, false, raw('<b a="c">'), raw(''), ['a', '<'], { a: 1 }, new Date(0)];
const awkward = fc.oneof(...[TEXTS, TEXTS, NUMBERS, OTHERS].map((list) => fc.constantFrom(...list)));

const LOCALES = {
  'en.yml':
    'en:\n  plain: "a %% <"\n  hi: "%{name} %%"\n  hi_html: "<%{name}>"\n  things: { one: One, other: "%{count}" }\n',
};
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterAll(() => warn.mockRestore());

function pageOf(engine, call) {
  let count = 0;
  const tag = `<%= ${call.replaceAll('§', () => `given(${count++})`)} %>`;
  const page = engine.compile(`<%= fields_for :a, row do |f| %>${tag}<% end %>`);
  return (values, isInvalid) => {
    const order = [];
    const given = (index) => order.push(index) && values[index];
    const row = { id: 1, value: values.at(-1), errors: isInvalid ? { value: ['is bad'] } : {} };
    try {
      return { html: page({ given, row }), order };
    } catch ({ name, reason, column }) {
      return { name, reason, column, order };
    }
  };
}

test.each([
  ['on', { escape: true }],
  ['off', { escape: false }],
  ['by context', { escape: 'context' }],
  ['by an escaper', { escaper: (text) => `[${text}]` }],
])('special forms change nothing, with escaping %s', (_, options) => {
  const engine = new Engine({ locales: folder(LOCALES), ...options });
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) };
  for (const [name, args, block = ''] of CALLS) {
    const [quick, general] = ['     ', '*[], '].map((splat) => pageOf(engine, `${name}(${splat}${args}) ${block}`));
    const agree = (values, isInvalid) =>
      void expect(quick(values, isInvalid), `${name} ${args}`).toEqual(general(values, isInvalid));
    fc.assert(fc.property(fc.array(awkward, { minLength: 7, maxLength: 7 }), fc.boolean(), agree), settings);
  }
});

test('no literal is taken for a value', () => {
  const texts = [
    "'Order 9007199254740000'",
    "'9007199254740001'",
    '"\\ue0000<\\"\\ue001"',
    '"\\ue0001&lt;&quot;\\ue001"',
  ];
  const literals = fc.constantFrom(
    ...texts,
    '9007199254740991',
    '9007199254740000',
    '100',
    "'a'",
    "'<'",
    'nil',
    '§',
    '§',
  );
  const engine = new Engine({ locales: folder(LOCALES) });
  const agree = ([name, args, block = ''], written, values) => {
    let count = 0;
    const list = args.replaceAll('§', () => written[count++]);
    const [quick, general] = ['     ', '*[], '].map((splat) => pageOf(engine, `${name}(${splat}${list}) ${block}`));
    expect(quick(values, false), `${name} ${list}`).toEqual(general(values, false));
  };
  const seven = (item) => fc.array(item, { minLength: 7, maxLength: 7 });
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
  fc.assert(
    fc.property(fc.constantFrom(...CALLS), seven(literals), seven(fc.constantFrom('/a', '<', 7)), agree),
    settings,
  );
  expect(engine.renderString("<%= link_to 'Order 9007199254740000', url %>", { url: '/a' })).toBe(
    '<a href="/a">Order 9007199254740000</a>',
  );
});

test("a helper, a definition or a function in the data wins over a special form's helper", () => {
  const view = "<%= link_to 'a', x, class: 'b' %>";
  const own = (label, url, options) => [label, url, options.class].join();
  const page = new Engine().compile(view);
  expect([
    page({ x: '/' }),
    page({ x: '/', link_to: own }),
    new Engine({ helpers: { link_to: own } }).renderString(view, { x: '/' }),
    new Engine().renderString(`<% def link_to(*all) = all.size %>${view}`, { x: '/' }),
  ]).toEqual(['<a class="b" href="/">a</a>', 'a,/,b', 'a,/,b', '3']);
});

test('a predicate runs its getter once', () => {
  const reads = [];
  class Row {
    get on() {
      return reads.push('on');
    }
    get off() {
      return void reads.push('off');
    }
  }
  expect([new Engine().renderString('<%= [row.on?, row.off?] %>', { row: new Row() }), reads]).toEqual([
    '[true, false]',
    ['on', 'off'],
  ]);
});

test('a zone has its offset on both sides of a change', () => {
  const times = [-1, 0].map((shift) => new Date(Date.UTC(2024, 2, 10, 7) + shift));
  const engine = new Engine({ timeZone: 'America/New_York' });
  expect(engine.renderString("<%= times.map(&:iso8601).join(' ') %>", { times })).toBe(
    '2024-03-10T01:59:59-05:00 2024-03-10T03:00:00-04:00',
  );
});
