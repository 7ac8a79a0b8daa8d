import { join } from 'node:path';
import { Engine, later } from 'eruby';
import { loadViews } from 'eruby/runtime';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { command, engineWith, failure, folder, summary } from '../../support/helpers.js';

const laterOf = (data) => Object.fromEntries(Object.entries(data).map(([key, value]) => [key, later(value)]));

async function chunksOf(stream) {
  const chunks = [];
  for await (const chunk of stream.pipeThrough(new TextDecoderStream())) chunks.push(chunk);
  return chunks;
}

const FILES = {
  'frame.erb': '<head><%= yield :head %></head><%= yield %><footer><%= yield :foot %></footer>',
  'waiting.erb': '<%= await a do |x| %>[<%= x %>]<% end %><%= yield %>',
  '_part.erb': '<%= await value do |x| %><%= t ".word" %> <%= x %> <%= n %><% end %>',
  '_slow.ejs': '<%= await Promise.resolve(x) %>',
  'locales/all.yml': 'en: { part: { word: word } }\nde: { part: { word: Wort } }',
};

function engineFor(page, options) {
  const views = folder({ ...FILES, 'page.erb': page });
  return new Engine({ views, locales: join(views, 'locales'), ...options });
}

const rejection = (promise) => promise.then((value) => expect.unreachable(`gave ${value}`), summary);

describe.each([true, 'context'])('with escape: %s, a late block gives what it would have given at once', (escaping) => {
  test.each([
    ['<p><%= await a do |x| %><%= x %><% end %></p>', '<p>&lt;a&gt;</p>'],
    ['<% await a do |x| %><%= x %><% end %>.', '&lt;a&gt;.'],
    ['<%= await(a) { |x| x.upcase } %>', '&lt;A&gt;'],
    ["<% layout 'waiting' %>page", '[&lt;a&gt;]page'],
    ['<%= await list do |x| %><%= await a do |y| %><%= x.sum %><%= y.size %><% end %>.<% end %>', '33.'],
    ['<% [1, 2].each do |n| %><% m = n * 2 %><%= await a do %><%= n %><%= m %> <% end %><% end %>', '12 24 '],
    ['<% for n in [1, 2] %><% @n = n %><%= await a do %><%= n %><%= @n %> <% end %><% end %>', '11 22 '],
    ['<% n = 0; while (n += 1) < 3 %><%= await a do %><%= n %><% end %><% end %>', '12'],
    ["<% text = 'a' %><%= await a do %><%= text %><% end %><% text << 'b' %>", 'a'],
    ["<% I18n.with_locale(:de) do %><%= render 'part', value: a, n: 1 %><% end %>", 'Wort &lt;a&gt; 1'],
    ['<% def show(v) %><%= await v do |x| %><%= x.first %><% end %><% end %><%= show list %>', '1'],
    [
      '<% def box %>(<%= slots(:a).a %>)<% end %><%= box do |b| b.a do %><%= await(list, &:inspect) %><% end end %>',
      '([1, 2])',
    ],
    ['<% html = await(list) { |x| x.last.to_s } %><%= html %><%= html %>', '22'],
    ["<% 2.times do %><%= await a do %><%= cycle 'x', 'y' %><% end %><% end %>", 'xy'],
    ['<% def kept = @kept ||= [1] %><%= await a do %><%= kept %><% end %><%= kept %>', '[1][1]'],
    ['<%= await a do %><% @n = 1 %><% end %><%= await a do %><%= @n %><% end %>', '1'],
    [
      "<% layout 'frame'; content_for :head, 'h' %><%= await a do %><% content_for :head, 'h', once: true %><% content_for :foot, 'f' %>.<% end %>",
      '<head>h</head>.<footer>f</footer>',
    ],
    ['<%= await a do |x| %>a<% raise x %><% rescue => e %><%= e.message %><% ensure %>!<% end %>', 'a&lt;a&gt;!'],
    [
      '<title><%= await a do |x| %><%= x %><% end %></title><p class="<%= await(a) { |x| x } %>">',
      '<title>&lt;a&gt;</title><p class="&lt;a&gt;">',
    ],
    ["<%= await a do |x| %><%= render 'slow', x: x %><% end %>", '&lt;a&gt;'],
  ])('%s', async (page, expected) => {
    const [engine, data] = [engineFor(page, { escape: escaping }), { a: '<a>', list: [1, 2] }];
    expect(await engine.renderAsync('page', data)).toBe(expected);
    expect(await engine.renderAsync('page', laterOf(data))).toBe(expected);
    expect((await chunksOf(engine.renderStream('page', laterOf(data)))).join('')).toBe(expected);
  });
});

test('the text up to each await comes before its value does', async () => {
  let give;
  const engine = engineFor("<% layout 'frame' %>a<%= await x do |x| %><%= x %><% end %>b<%= await y do %>é<% end %>");
  const data = { x: later(new Promise((resolve) => (give = resolve))), y: later(1) };
  const reader = engine.renderStream('page', data).pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toBe('<head></head>a');
  give(1);
  expect([await reader.read(), await reader.read(), await reader.read()].map(({ value }) => value)).toEqual([
    '1b',
    'é<footer></footer>',
    undefined,
  ]);
});

test("each late block has its own request's facts", async () => {
  const engine = engineFor(
    '<%= await x do %><%= I18n.locale %> <%= Time.at(0).hour %> <%= form_authenticity_token %><% end %>',
  );
  const requests = [
    { locale: 'de', timeZone: 'Europe/Berlin', csrfToken: () => 'a' },
    { locale: 'en', timeZone: 'Asia/Tokyo', csrfToken: 'b' },
  ];
  const streams = requests.map((request) => engine.renderStream('page', { x: later(1) }, { request }));
  expect(await Promise.all(streams.map(chunksOf))).toEqual([['de 1 a'], ['en 9 b']]);
});

test('a rescue takes the rejection, and with none the error has the place of the await', async () => {
  const data = () => ({
    x: later(Promise.reject(new Error('down'))),
    unused: later(Promise.reject(new Error('unheard'))),
  });
  const rescued =
    '<%= await x do |(a, b)| %>no<% rescue => e %><%= await(1) do %><%= e.message %><% rescue %>no<% end %><% end %>';
  expect(await engineFor(rescued).renderAsync('page', data())).toBe('down');
  expect(await rejection(chunksOf(engineFor('a\n<%= await x do %><% end %>').renderStream('page', data())))).toBe(
    'Error 2:5 down',
  );
  const odd = engineFor('<%= await x do %><% end %>').renderAsync('page', { x: later(Promise.reject(0)) });
  expect(await rejection(odd)).toBe('Error 1:5 the promise was rejected with 0');
});

const BECAUSE = 'because an `await` block runs after the rest of the page and its layout.';
const CHANGED =
  'the text of this `await` is not there yet, so it cannot be escaped, cut or passed to a helper as a value. Move that code into the block';

test.each([
  [
    '<%= await x do |x| %>\n<%= x.nope %><% end %>',
    "NoMethodError 2:7 undefined method 'nope' for an instance of String",
  ],
  [
    '<%= x.size %>',
    'TypeError 1:7 this value comes later. Use it inside a block: <%= await value do |ready| %> … <% end %>',
  ],
  ['<%= await x %>', 'ArgumentError 1:5 `await` needs a block: <%= await value do |ready| %> … <% end %>'],
  [
    "<% layout 'frame' %><%= await x do %><% content_for :head, 'a' %><% end %>",
    `RuntimeError 1:41 content_for :head comes after that section was sent, ${BECAUSE} Call it outside the block`,
  ],
  [
    "<%= await x do %><% content_for :a, 'a' %><% end %><%= content_for? :a %>",
    `RuntimeError 1:21 content_for :a comes after that section was read, ${BECAUSE} Call it outside the block`,
  ],
  [
    '<%= await x do %><% @title = 1 %><% end %><%= @title %>',
    `RuntimeError 1:21 @title is set too late, ${BECAUSE} Set it outside the block, or use a local variable`,
  ],
  [
    '<% n = 0 %><%= await x do n += 1 end %><%= n %>',
    `RuntimeError 1:16 this block cannot assign 'n', ${BECAUSE} Move the code that reads it into the block`,
  ],
  [
    "<%= await(x) { cycle 'a', 'b' } %><%= cycle 'a', 'b' %>",
    `RuntimeError 1:16 this cycle is out of step, ${BECAUSE} Give it a \`name:\` of its own`,
  ],
  [
    "<%= await(x) { layout 'frame' } %>",
    `RuntimeError 1:16 the layout is chosen too late, ${BECAUSE} Choose it outside the block`,
  ],
  [
    "<%= form_with url: '/' do |f| %><%= await(x) { f.file_field :a } %><% end %>",
    `RuntimeError 1:50 this file field comes after the tag of its form, ${BECAUSE} Give the form \`multipart: true\``,
  ],
  [
    '<%= await(x) { break } %><%= [1].sum + 1 %>',
    'LocalJumpError 1:14 break or return from a block whose call has ended',
  ],
  ['<%= await(x) { |x| x }.upcase %>', `TypeError 1:5 ${CHANGED}`],
  ["<%= link_to 'a', await(x) { |x| x } %>", `TypeError 1:18 ${CHANGED}`],
  ['<%= strip_tags await(x) { |x| x } %>', `TypeError 1:16 ${CHANGED}`],
  ['<%= await(x) { |x| x }.to_json %>', `TypeError 1:5 ${CHANGED}`],
])('what cannot work late is an error: %s', async (page, expected) => {
  expect(await rejection(engineFor(page).renderAsync('page', { x: later('a') }))).toBe(expected);
});

test('a form that is multipart takes a late file field', async () => {
  const page = "<%= form_with url: '/', multipart: true do |f| %><%= await(x) { f.file_field :a } %><% end %>";
  expect(await engineFor(page).renderAsync('page', { x: later(1) })).toBe(
    '<form enctype="multipart/form-data" action="/" accept-charset="UTF-8" method="post"><input type="file" name="a" id="a" /></form>',
  );
});

test('late text cannot get around the check of a URL or a script', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const outcomes = (page, x) =>
    Promise.all(
      [x, later(x)].map((value) =>
        engineFor(page, { escape: 'context' })
          .renderAsync('page', { x: value })
          .catch(({ name }) => name),
      ),
    );
  for (const page of [
    '<a href="<%= await(x) { |x| x } %>">',
    '<a href="<%= await(x) { |x| x } %><%= 1 %>">',
    '<% url = await(x) { |x| x } %><a href="<%= url %>">',
    '<script>a = <%= await(x) { |x| x } %></script>',
    '<p title=<%= await(x) { |x| x } %>>',
  ]) {
    const [now, late] = await outcomes(page, 'javascript:a() b');
    expect([page, late]).toEqual([page, late === 'TypeError' ? late : now]);
  }
});

test('data that holds the marker of another render is only data', async () => {
  let marker;
  const helpers = { keep: (html) => (marker = html) };
  const engine = engineFor('<% html = await(x) { "secret" } %><% keep html if first %><%== text %>', { helpers });
  await engine.renderAsync('page', { x: later(1), first: true, text: '' });
  expect(await engine.renderAsync('page', { x: later(1), first: false, text: marker })).toBe(marker);
});

test('render says what to call, an .ejs view awaits by itself, and an app keeps its own `await`', async () => {
  expect(summary(failure(() => engineFor('<%= await(x) { } %>').render('page', { x: later(1) })))).toBe(
    'TypeError 1:5 this view awaits a value, so it cannot render synchronously. Use renderAsync or renderStream',
  );
  expect(await chunksOf(engineWith({ 'a.ejs': 'a<%= await x %>' }).renderStream('a', { x: later(1) }))).toEqual(['a1']);
  expect(engineFor('<%= await(1) { 2 } %>', { helpers: { await: (n) => n + 10 } }).render('page')).toBe('11');
  expect(engineFor('<%= await %>').render('page', { await: 1 })).toBe('1');
});

test('a built module streams', async () => {
  const root = folder({ 'views/a.erb': 'a<%= await x do |x| %><%= x %><% end %>' });
  command(['build', '-o', 'views.mjs'], root);
  const engine = loadViews(await import(join(root, 'views.mjs')));
  expect(await chunksOf(engine.renderStream('a', { x: later(1) }))).toEqual(['a', '1']);
});
