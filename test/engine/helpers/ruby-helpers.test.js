import { Engine } from 'eruby';
import { afterEach, expect, test, vi } from 'vitest';
import { failure, folder, summary, write } from '../../support/helpers.js';

afterEach(() => vi.restoreAllMocks());

const inModule = (body, name = 'ApplicationHelper') => `module ${name}\n${body}\nend\n`;
const filesOf = (code) => (typeof code === 'string' ? { 'application_helper.rb': inModule(code) } : code);
const engineOf = (code, views = {}, options = {}) =>
  new Engine({ views: folder(views), rubyHelpers: folder(filesOf(code)), routes: { book: '/books/:id' }, ...options });
const book = { id: 4, model_name: 'Book', title: 'T<' };
const show = (code, source) => engineOf(code).renderString(source, { book });

test.each([
  ['a String is escaped, and a tag is not', "def a = '<'\ndef b = tag.b('<')", '<%= a %><%= b %>', '&lt;<b>&lt;</b>'],
  ['a private method serves a view', 'private\ndef a(n, by: 2) = n * by', '<%= a 2 %> <%= a 2, by: 3 %>', '4 6'],
  ['concat writes in its place', "def a\n concat 'X'\n 'Y'\nend", '1<%= a %>2<% a %>3', '1XY2X3'],
  ['so does output_buffer', "def a = tag.ul { output_buffer << tag.li('<') }", '<%= a %>', '<ul><li>&lt;</li></ul>'],
  [
    'a block is captured',
    'def a(&body) = tag.p(capture(1, &body))',
    '<%= a do |n| %><i><%= n %></i><% end %>',
    '<p><i>1</i></p>',
  ],
  [
    "instance variables are the view's",
    'attr_writer :n\ndef a = @book.title * @n',
    '<% self.n = 2 %><%= a %> <%= @n %>',
    'T&lt;T&lt; 2',
  ],
  [
    "the caller's match stays",
    'def a(s) = s.sub(/(.)/) { $1.upcase }',
    "<%= 'a1'.sub(/(a)(1)/) { a($1) + $2 } %>",
    'A1',
  ],
  [
    'a constant needs its module',
    'A = [1].freeze\nB = A + [2]\ndef a = B',
    '<%= a %> <%= ApplicationHelper::A %> <%= defined?(A).inspect %>',
    '[1, 2] [1] nil',
  ],
  [
    'super reaches a built-in helper',
    'def truncate(text, length: 5, **) = super.upcase',
    "<%= truncate 'abcdefgh' %>",
    'AB...',
  ],
  [
    'super reaches a route',
    "def book_path(row) = super(row, ref: 'a')",
    "<%= link_to 'B', book %>",
    '<a href="/books/4?ref=a">B</a>',
  ],
  [
    'super can be asked for',
    'def a = defined?(super).inspect\ndef raw(_) = defined?(super)',
    '<%= a %> <%= raw 1 %>',
    'nil super',
  ],
  [
    'an alias keeps the method that it named',
    'def a = 1\nalias b a\nalias_method :c, :b\ndef a = 2',
    '<%= [a, b, c] %>',
    '[2, 1, 1]',
  ],
  [
    'delegate',
    'delegate :title, to: :@book, prefix: :book\ndelegate :size, to: :@none, allow_nil: true',
    '<%= book_title %> <%= size.inspect %>',
    'T&lt; nil',
  ],
  [
    "a module's own methods",
    'def self.a = b + 1\nmodule_function\ndef b = 1',
    '<%= ApplicationHelper.a %> <%= b %> <%= defined?(a).inspect %>',
    '2 1 nil',
  ],
  [
    'options are taken and changed',
    "def a(*names)\n options = names.extract_options!.assert_valid_keys(:id, :class)\n options.reverse_merge!(class: 'x')\n tag.i(names.join, **options.except!(:id))\nend",
    '<%= a 1, id: 2 %>',
    '<i class="x">1</i>',
  ],
  ['the source is Ruby, and no template', "=begin\n<%\n=end\ndef a = '%>'", '<%= a %>', '%&gt;'],
])('%s', (_, code, source, page) => {
  expect(show(code, source)).toBe(page);
});

test('the later file wins, and super goes back through what each includes', () => {
  const files = {
    'b_helper.rb': inModule("include Shared::Mid\ndef a = 'b' + super", 'BHelper'),
    'a_helper.rb': inModule("def a = 'a'", 'AHelper'),
    'shared/mid.rb': inModule("def a = 'm' + super", 'Shared::Mid'),
    'unused.rb': 'this is ( no Ruby',
  };
  expect(show(files, '<%= a %>')).toBe('bma');
});

test("the engine's own helper wins over a module's, for other modules too", () => {
  const engine = engineOf('def user = \'Ruby\'\ndef greeting = "Hi #{user}"', {}, { helpers: { user: () => 'Node' } });
  expect(engine.renderString('<%= greeting %>')).toBe('Hi Node');
});

test('a JavaScript view calls a Ruby helper with keywords', () => {
  expect(
    engineOf('def chip(text, tone:) = tag.i(text, class: tone)', {
      'page.ejs': "<%= chip('<', { tone: 'a' }) %>",
    }).render('page'),
  ).toBe('<i class="a">&lt;</i>');
});

test('a lazy key and a partial belong to the view that is rendering', () => {
  const views = {
    'pages/show.erb': '<%= note %> <%= box %> <%= note %>',
    'pages/_box.erb': '<%= note %>',
    'main.erb': '<%= yield %> <%= note %>',
  };
  const locales = folder({ 'en.yml': 'en: { pages: { show: { n: S }, box: { n: B } }, main: { n: M } }' });
  expect(
    engineOf("def note = t('.n')\ndef box = render('box')", views, { locales, layout: 'main' }).render('pages/show'),
  ).toBe('S B S M');
});

test('nothing that a render changes reaches the next', () => {
  const code =
    'LIST = [[]].freeze\n@@count = 0\ndef self.seen = @seen ||= []\ndef a = [LIST[0] << 1, @@count += 1, ApplicationHelper.seen << 1]';
  const engine = engineOf(code, { 'page.erb': '<% a %><%= a %>' }, { cache: true });
  expect([engine.render('page'), engine.render('page')]).toEqual(['[[1, 1], 2, [1, 1]]', '[[1, 1], 2, [1, 1]]']);
});

test("a constant that is made from the data is each render's own", () => {
  const engine = engineOf('LIMIT = Book::MAX + 1\ndef a = LIMIT', { 'page.erb': '<%= a %>' }, { cache: true });
  expect([1, 2].map((MAX) => engine.render('page', { Book: { MAX } }))).toEqual(['2', '3']);
});

test('an error has its place in the .rb file, and the way there', () => {
  const error = failure(() => engineOf('def a(n)\n  n.nope\nend', { 'page.erb': '\n<%= a 1 %>' }).render('page'));
  expect(
    error.chain.map(({ file, line, column, within }) => `${file.replace(/.*\//, '')}:${line}:${column} ${within}`),
  ).toEqual(['application_helper.rb:3:5 def a', 'page.erb:2:5 view']);
});

test('a method that cannot compile fails only when it is called', () => {
  const engine = engineOf('def good = 1\ndef bad = instance_eval { 1 }');
  expect(engine.renderString('<%= good %>')).toBe('1');
  expect(summary(failure(() => engine.renderString('<%= bad rescue 2 %>')))).toBe(
    'NotImplementedError 3:11 `instance_eval` is not supported by eruby',
  );
});

test('a line that cannot be followed warns, and is named when a method is missing', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = engineOf('include Plugins::Helper\ndef good = 1');
  expect(engine.renderString('<%= good %><%= good %>')).toBe('11');
  expect(warn.mock.calls.flat().map((line) => line.replace(/\/.*\//, ''))).toEqual([
    'eruby: a line of a module is left out, and the rest works. application_helper.rb:2:1: uninitialized constant Plugins',
  ]);
  expect(failure(() => engine.renderString('<%= gravatar 1 %>')).reason.replace(/\/.*\//, '')).toBe(
    "undefined method 'gravatar'. It may come from a line that eruby left out (application_helper.rb:2:1: uninitialized constant Plugins)",
  );
});

test.each([
  [
    { 'a_helper.rb': `class String\n  def shout = 1\nend\n${inModule('', 'AHelper')}` },
    'NotImplementedError 1:1 reopening String is not supported by eruby',
  ],
  [
    { 'a_helper.rb': 'module AHelper\n  def a(\nend' },
    "SyntaxError 3:1 unexpected 'end'; expected a `)` to close the parameters",
  ],
  [
    'def method_missing(*) = 1',
    "NoMethodError 1:5 undefined method 'nope'. A helper defines `method_missing`, which is not supported by eruby",
  ],
])('%j is refused', (code, refusal) => {
  expect(summary(failure(() => show(code, '<%= nope 1 %>')))).toBe(refusal);
});

test('a file that lacks its module, and a folder that is not there, are errors', () => {
  expect(failure(() => show({ 'a_helper.rb': inModule('', 'Other') }, '')).message).toMatch(
    /a_helper\.rb must define a module of its own name/,
  );
  expect(failure(() => new Engine({ rubyHelpers: '/no/such' }).renderString('')).message).toBe(
    'the rubyHelpers folder /no/such does not exist',
  );
});

test('the tasks and generators of a lib folder are no helpers', () => {
  const root = folder({ 'lib/tasks/seed_helper.rb': 'puts 1', 'lib/shop.rb': 'module Shop\n  NAME = 1\nend' });
  expect(new Engine({ rubyHelpers: `${root}/lib` }).renderString('<%= Shop::NAME %>')).toBe('1');
});

test('with the cache off, an edit, a new file and a mended one show at once', () => {
  const root = folder({
    'views/page.erb': '<%= a %>',
    'helpers/a_helper.rb': inModule('def a = Word::TEXT', 'AHelper'),
    'helpers/word.rb': inModule("TEXT = 'one'", 'Word'),
  });
  const engine = new Engine({ views: `${root}/views`, rubyHelpers: `${root}/helpers`, cache: false });
  const after = (files) => {
    write(`${root}/helpers`, files);
    return engine.render('page');
  };
  expect(after({})).toBe('one');
  expect(after({ 'word.rb': inModule("TEXT = 'two'", 'Word') })).toBe('two');
  expect(failure(() => after({ 'b_helper.rb': 'module' })).name).toBe('SyntaxError');
  expect(after({ 'b_helper.rb': inModule("def a = super + '!'", 'BHelper') })).toBe('two!');
});
