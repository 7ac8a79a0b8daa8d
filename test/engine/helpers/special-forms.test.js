// Each call that has a special form gives what it gives when a splat hides its shape from the compiler.
import { Engine, raw } from 'eruby';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { folder } from '../../support/helpers.js';

/** The name with its receiver, the arguments, and a block. `§` is a value that notes when it is evaluated. */
const CALLS = [
  ['link_to', '§, §'],
  ['link_to', '§'],
  ['link_to', '§, §, remote: §, title: §'],
  ['link_to', "§, §, class: 'a', title: §, data: { b_c: § }, aria: { d: § }, hidden: §"],
  ['link_to', "'a', '/b', method: §, rel: §, remote: §, href: §"],
  ['link_to', "'a', 'javascript:b()'"],
  ['link_to', '"<#{§}", "#{§}:#{§}", class: ["a", §, { b: §, "c d": true }], id: "a#{§}"'],
  ['link_to', '§, [:edit, row, { page: § }], method: :delete, data: §'],
  ['link_to', '§, { page: § }, §'],
  ['link_to', '§, class: §', '{ § }'],
  ['link_to_if', '§, §, §, class: §'],
  ['link_to_unless', '§, §, row', '{ |name| name }'],
  ['link_to_unless_current', '§, §'],
  ['mail_to', '§'],
  ['mail_to', '§, §, subject: §, class: §'],
  ['phone_to', '§, country_code: §', '{ § }'],
  ['sms_to', '§, §, body: §'],
  ['button_to', '§, §'],
  ['button_to', '§, row, class: §, params: { a: § }, form: { data: { b: § } }, authenticity_token: §'],
  ['button_to', '§, method: :get', '{ § }'],
  ['content_tag', ':p, §, class: §, src: §'],
  ['content_tag', '§, §, nil, §'],
  ['content_tag', ':p, §, class: [§, [§, { a: § }]], "hx-vals": { a: § }, rel: [§, 1]'],
  ['content_tag', ':object, §, data: §, aria: §'],
  ['content_tag', ':textarea, { class: { a: § } }', '{ § }'],
  ['content_tag', ':p, §', '{ break § }'],
  ['tag', ':img, { src: § }, §'],
  ['tag.a', '§, href: §'],
  ['tag.p', '§'],
  ['tag.br', '§'],
  ['tag.br', '§, §'],
  ['tag.div', 'id: §', '{ |inner| inner.b(§) }'],
  ['class_names', "'a b', §, b: §, c: §"],
  ['class_names', '§, "#{§}", a: §, one: true'],
  ['class_names', 'a: §, b: §'],
  ['class_names', '§, [§, { a: § }], "a#{§}"'],
  ['image_tag', '§, alt: §, width: 3'],
  ['image_tag', "'a.png', size: '3x4', host: §, class: §"],
  ['image_submit_tag', '§, alt: §'],
  ['stylesheet_link_tag', "'a', media: 'all'"],
  ['stylesheet_link_tag', '§, §'],
  ['javascript_include_tag', '§, nonce: true, defer: §'],
  ['favicon_link_tag', '§, sizes: §'],
  ['javascript_tag', '§, nonce: true'],
  ['javascript_tag', 'id: §', '{ § }'],
  ['time_tag', '§, format: §, class: §'],
  ['time_tag', '§, §'],
  ['text_field_tag', ':a, §, placeholder: §'],
  ['number_field_tag', '§, §, in: §'],
  ['hidden_field_tag', '§, §'],
  ['file_field_tag', '§, multiple: §'],
  ['check_box_tag', '§, §, §'],
  ['check_box_tag', ':a, 1, §, checked: §'],
  ['radio_button_tag', '§, §, §'],
  ['text_area_tag', ':a, §, size: §, escape: §'],
  ['text_area_tag', '§, §'],
  ['select_tag', '§, §, prompt: §, include_blank: §'],
  ['label_tag', ':a, §, for: §'],
  ['label_tag', '§, §'],
  ['submit_tag', '§, data: { disable_with: § }'],
  ['submit_tag', '§'],
  ['button_tag', 'name: §', '{ § }'],
  ['field_set_tag', '§, class: §', '{ § }'],
  ['form_tag', '§, method: :put, id: §', '{ § }'],
  ['form_with', 'model: §, url: §, scope: §, class: §', '{ |g| g.text_field(:value) }'],
  ['form_with', 'model: row, format: §, html: { enctype: § }', '{ |g| § ? g.file_field(:a) : g.options }'],
  ['form_with', 'url: §, method: :get, data: { a: § }, namespace: §', '{ |g| g.label(:a) }'],
  ['form_for', '§, url: §, as: §', '{ |g| g.submit }'],
  ['form_for', 'row, html: { class: § }', '{ |g| g.options[:id] = g.options.size }'],
  ['render', "'post', post: §, tone: [§]"],
  ['render', "partial: 'post', locals: { tone: § }, object: §"],
  ['render', "partial: 'post', collection: §, locals: { post: 1 }, cached: §"],
  ['render', "partial: 'strict', collection: [§, §], as: :post"],
  ['render', "'strict', post: §, tone: §"],
  ['render', "'strict', other: §"],
  ['render', "layout: 'post', locals: { tone: § }", '{ § }'],
  ['render', 'partial: §, locals: { tone: § }'],
  ['render', '§, tone: §'],
  ['render', '§ ? [row, row] : row', '{ § }'],
  ['truncate', "§, length: 5, separator: ' '"],
  ['truncate', '§, lenght: 5'],
  ['pluralize', "§, 'person'"],
  ['pluralize', "§, 'a', 'b'"],
  ['number_to_currency', '§'],
  ['number_to_currency', "§, unit: '<', precision: 0, format: '%n %u'"],
  ['number_with_delimiter', "§, delimiter: '&'"],
  ['number_with_precision', '§, precision: 1'],
  ['number_with_precision', '§, precision: §'],
  ['number_to_currency', '§, unit: §, precision: 0'],
  ['number_to_human', '§'],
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
  ['t', '§, scope: [:things], count: §, default: §'],
  ['t', "'things_html', count: §, name: §"],
  ['t', "'laid_out', n: §"],
  ['l', '§'],
  ['l', "§, format: '%^a %%b <%B> %P %-d'"],
  ['l', '§, format: :absent'],
  ['distance_of_time_in_words', '§, Time.at(9e7)'],
  ['time_ago_in_words', '§'],
  ['dom_id', '§'],
  ['dom_id', "row, '<'"],
  ['simple_format', "§, { class: '<' }, sanitize: false"],
  ['f.text_field', ':value, class: §, placeholder: §, maxlength: §'],
  ['f.text_field', '§, value: §, name: §'],
  ['f.number_field', ':value, id: §, index: §, namespace: §'],
  ['f.hidden_field', '§'],
  ['f.password_field', ':value'],
  ['f.color_field', ':value'],
  ['f.date_field', ':value, value: §, min: §'],
  ['f.file_field', ':value, multiple: true, include_hidden: true, name: §'],
  ['f.text_area', ':value, size: §'],
  ['f.text_area', '§, value: §'],
  ['f.check_box', ':value, disabled: §'],
  ['f.check_box', '§, { multiple: true, checked: § }, §, §'],
  ['f.check_box', ':value, {}, §, nil'],
  ['f.radio_button', ':value, §, class: §'],
  ['f.label', ':value, class: §'],
  ['f.label', '§, §, value: §, index: §'],
  ['f.label', '§, §'],
  ['f.label', ':value', '{ |text| text }'],
  ['f.select', ':value, §, { include_blank: §, prompt: § }, class: §'],
  ['f.select', "§, [['a', §], §], { selected: §, disabled: § }, multiple: true"],
  ['f.select', ':value, [1], { include_blank: §, required: § }, id: §'],
  ['f.select', ':value, nil, { prompt: true }, required: true', '{ § }'],
  ['f.collection_select', ':value, [row], §, :value, prompt: §'],
  ['f.submit', "'Go', class: §"],
  ['f.submit', 'class: §'],
  ['f.button', '§, class: §'],
  ['f.button', '', '{ |text| text }'],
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
  'value',
  'checked',
  ']]>',
  '3x4',
  '1',
  '%{name}',
  '😀',
  '\ue0000<"\ue001',
];
const NUMBERS = [0, 1, -1, 2, 1.5, 1.005, -0.004, 1234567.891, 1e21, Number.NaN, 9007199254740001, 2n];
const ROW = { id: '<2>', model_name: 'Post' };
const OTHERS = [null, undefined, true, false, raw('<b a="c">'), raw(''), ['a', '<'], { a: 1 }, new Date(0), ROW];
const awkward = fc.oneof(...[TEXTS, TEXTS, NUMBERS, OTHERS].map((list) => fc.constantFrom(...list)));

const LOCALES = {
  'en.yml':
    'en:\n  plain: "a %% <"\n  hi: "%{name} %%"\n  hi_html: "<%{name}>"\n  things: { one: One, other: "%{count}" }\n',
  'more.yml':
    'en:\n  laid_out: "%<n>.1f"\n  things_html: { zero: "<i>", one: "%{name}", other: "<%{count}>%{name}" }\n',
};
const PARTIAL = '<%= local_assigns.inspect %><%= yield %>';
const VIEWS = {
  '_post.erb': PARTIAL,
  '_a.erb': PARTIAL,
  'posts/_post.erb': PARTIAL,
  '_strict.erb': "<%# locals: (post:, tone: 'plain') %><%= [post, tone].inspect %>",
};
const route = (...args) => `/${JSON.stringify(args)}`;
const ROUTES = { post_path: route, post_url: route, posts_path: route, edit_post_path: route };
const REQUEST = { url: '/a?b&c', csrfToken: '<token>', cspNonce: 'nonce' };
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterAll(() => warn.mockRestore());

function pageOf(engine, call, head = '') {
  let count = 0;
  const tag = `<%= ${call.replaceAll('§', () => `given(${count++})`)} %>`;
  const page = engine.compile(`${head}<%= fields_for :a, row do |f| %>${tag}<% end %>`);
  return (values, isInvalid) => {
    const order = [];
    const given = (index) => order.push(index) && values[index];
    const row = { id: 1, model_name: 'Post', value: values.at(-1), errors: isInvalid ? { value: ['is bad'] } : {} };
    try {
      return { html: page({ given, row, ...ROUTES }, { request: REQUEST }), order };
    } catch ({ name, reason, column }) {
      return { name, reason, column, order };
    }
  };
}

test.each([
  ['on', { escape: true }],
  ['off', { escape: false }],
  ['by context', { escape: 'context' }],
  ['on, and assets elsewhere', { assetPath: (name) => `//cdn/${name}` }],
  ['by an escaper', { escaper: (text) => `[${text}]` }],
])('special forms change nothing, with escaping %s', (_, options) => {
  const engine = new Engine({ views: folder(VIEWS), locales: folder(LOCALES), ...options });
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
  const engine = new Engine({ views: folder(VIEWS), locales: folder(LOCALES) });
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

const OPTIONS = `id class name type value for data aria href src rel method remote size maxlength width height srcset
  placeholder checked selected disabled multiple required index namespace in min max include_blank include_hidden prompt
  include_seconds escape nonce host crossorigin form form_class params authenticity_token action multipart enctype html
  local url model scope format formmethod subject skip_default_ids`.split(/\s+/);

test('any option means the same in a stencil', () => {
  const engine = new Engine({ views: folder(VIEWS), locales: folder(LOCALES) });
  const withKeywords = CALLS.filter(([, args]) => /\w+: [^,{}]+$/.test(args));
  const option = fc.tuple(fc.constantFrom(...OPTIONS), fc.constantFrom('§', '§', 'true', 'false', 'nil', "'a'", '[§]'));
  const agree = ([name, args, block = ''], options, rounds) => {
    const added = options.filter(([key]) => !args.includes(`${key}:`)).map((pair) => `, ${pair.join(': ')}`);
    const list = args + added.join('');
    const [quick, general] = ['     ', '*[], '].map((splat) => pageOf(engine, `${name}(${splat}${list}) ${block}`));
    for (const values of rounds) expect(quick(values, false), `${name} ${list}`).toEqual(general(values, false));
  };
  const options = fc.uniqueArray(option, { minLength: 1, maxLength: 2, selector: ([key]) => key });
  const rounds = fc.array(fc.array(awkward, { minLength: 9, maxLength: 9 }), { minLength: 12, maxLength: 12 });
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
  fc.assert(fc.property(fc.constantFrom(...withKeywords), options, rounds, agree), settings);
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

test('what a definition writes in the place of a built-in helper goes where it stands', () => {
  const own = '<% def link_to(*) = 2.times { yield } && nil %><% def content_for(name) %>[<%= name %>]<% end %>';
  const views = folder({
    'own.erb': own,
    'page.erb': "<% import 'own' %>a<%= link_to '/' do %>b<% end %>c<% content_for :d %>e",
    'data.erb': 'a<% tag.each_slice(1) do |item| %><%= item.first %><% break %><% end %>c',
  });
  const engine = new Engine({ views });
  expect([engine.render('page'), engine.render('data', { tag: ['b', 'x'] })]).toEqual(['abbc[d]e', 'abc']);
});

test('keywords that are written out bind as those from a Hash do', () => {
  const parameters = ['a, b = 2', 'a = 1, b: a', 'a, b:, c: [b]', 'b: 1, **c', 'a = 1, **c', '*a, b: 1'];
  const words = fc.subarray(['b: §', 'c: §', 'd: [§]'], { minLength: 1 }).map((list) => list.join(', '));
  const shown = '[defined?(a) && a, defined?(b) && b, defined?(c) && c].inspect';
  const agree = (list, count, keywords, isImported, values) => {
    const definitions = `<% def own(${list}) = ${shown} %>`;
    const engine = new Engine({
      views: folder({ 'own.erb': definitions }),
      helpers: { helper: (...args) => JSON.stringify(args, (_, value) => (typeof value === 'bigint' ? 0 : value)) },
    });
    for (const name of ['own', 'helper']) {
      const [quick, general] = ['     ', '*[], '].map((splat) =>
        pageOf(
          engine,
          `${name}(${splat}${'§, '.repeat(count)}${keywords})`,
          isImported ? "<% import 'own' %>" : definitions,
        ),
      );
      expect(quick(values, false)).toEqual(general(values, false));
    }
  };
  const values = fc.array(awkward, { minLength: 5, maxLength: 5 });
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) };
  fc.assert(fc.property(fc.constantFrom(...parameters), fc.nat(2), words, fc.boolean(), values, agree), settings);
});

test('a block in a loop at the call gives what it gives as a function', () => {
  const names = 'map select reject find any? all? none? count sum filter_map sort_by max_by min_by group_by partition';
  const blocks = [
    '&:to_s',
    '&:abs',
    '&:nil?',
    '|a| a',
    '|a, b| b',
    '|a| b = a; b && §',
    '|a| a * 0.1',
    '|a| a + 2**52',
  ];
  const engine = new Engine();
  const agree = (name, block, list, values) => {
    const [args, rest] = block[0] === '&' ? [block, ''] : ['', `{ ${block} }`];
    const [quick, general] = ['     ', '*[], '].map((splat) =>
      pageOf(engine, `§.${name}(${args ? splat : splat.replace(',', ' ')}${args}) ${rest}`),
    );
    expect(quick([list, ...values], false)).toEqual(general([list, ...values], false));
  };
  const list = fc.oneof(fc.array(awkward), fc.array(fc.integer({ min: -3, max: 3 })), fc.constant({ a: 1 }));
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1000) };
  fc.assert(
    fc.property(fc.constantFrom(...names.split(' ')), fc.constantFrom(...blocks), list, fc.array(awkward), agree),
    settings,
  );
});

test('a helper that escapes all its text stays in its attribute, and so does what hides it', () => {
  const page = new Engine({ escape: 'context' }).compile(`<p id='<%= dom_id row %>' class="<%= class_names name %>">`);
  const [row, name] = [{ id: `'"`, model_name: 'A' }, raw(`"'`)];
  const own = () => raw(`"'<`);
  expect([page({ row, name }), page({ row, name, dom_id: own, class_names: own })]).toEqual([
    `<p id='a_&#39;&quot;' class="&quot;&#39;">`,
    `<p id='&quot;&#39;<' class="&quot;&#39;<">`,
  ]);
});

test('a walk in place hands its block what the method would', () => {
  const walks =
    'each_slice(§) each_cons(§) reverse_each each_key each_value each_char upto(§) downto(§) each.with_index(1)';
  const engine = new Engine();
  const agree = (walk, parameters, receiver, size) => {
    const tag = (tail) =>
      `(given(0).${walk.replace('§', 'given(1)')} { |${parameters}| concat [${parameters}].inspect }${tail}; nil)`;
    const [quick, general] = ['     ', '.nil?'].map((tail) => pageOf(engine, tag(tail)));
    expect(quick([receiver, size], false)).toEqual(general([receiver, size], false));
  };
  const receivers = fc.constantFrom(
    [],
    [1, [2, 3], null],
    { a: 1, b: [2] },
    new Set([1, 2]),
    new Map([[1, 2]]),
    'a😀',
    raw('a'),
    3,
    null,
  );
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
  const inputs = [
    fc.constantFrom(...walks.split(' ')),
    fc.constantFrom('a', 'a, b'),
    receivers,
    fc.constantFrom(0, 2, 5, 'c', null),
  ];
  fc.assert(fc.property(...inputs, agree), settings);
});
