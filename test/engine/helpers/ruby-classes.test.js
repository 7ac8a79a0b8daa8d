import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { failure, folder, summary } from '../../support/helpers.js';

const book = { id: 4, model_name: 'Book', title: 'T<', pages: 9 };
const engineOf = (files, views = {}) =>
  new Engine({ views: folder(views), rubyHelpers: folder(files), routes: { book: '/books/:id' } });
const box = (body, parent = '') => ({ 'box.rb': `class Box${parent && ` < ${parent}`}\n${body}\nend\n` });
const show = (files, code) => engineOf(files).renderString(`<%== ${code} %>`, { book });

const HOLDS = 'attr_accessor :n\ndef initialize(n = 1) = @n = n\n';

test.each([
  [
    `${HOLDS}def twice = self.n *= 2`,
    '[Box.new(2).twice, Box.new.dup.tap { _1.n = 5 }.n, Box.new.inspect, Box.new.to_s, Box.new.to_json]',
    '[4, 5, "#<Box @n=1>", "#<Box>", "{\\"n\\":1}"]',
  ],
  [
    `include Comparable\n${HOLDS}def <=>(other) = n <=> other.n\ndef to_s = "v#{n}"`,
    '[Box.new(1) < Box.new(2), Box.new == Box.new, [Box.new(2), Box.new(1)].sort.join]',
    '[true, true, "v1v2"]',
  ],
  [
    `${HOLDS}def ==(other) = n == other.n\nalias eql? ==\ndef hash = n.hash`,
    '[[Box.new].include?(Box.new), [Box.new, Box.new].uniq.size, Box.new != Box.new(2)]',
    '[true, 1, true]',
  ],
  [
    `${HOLDS}def +(other) = n + other\ndef [](at) = at\ndef -@ = -n\ndef empty? = true`,
    '[Box.new + 2, Box.new[7], -Box.new, Box.new.blank?]',
    '[3, 7, -1, true]',
  ],
  [
    'include Enumerable\ndef each\n yield 3\n yield 1\nend',
    '[Box.new.sort, Box.new.map { _1 * 2 }, Box.new.first]',
    '[[1, 3], [6, 2], 3]',
  ],
  [
    'include Enumerable\ndef each\n return enum_for(:each) unless block_given?\n yield 3\n yield 1\nend',
    '[Box.new.each.next, Box.new.each.with_index.to_a, Box.new.to_enum.to_a]',
    '[3, [[3, 0], [1, 1]], [3, 1]]',
  ],
  [
    `LIMIT = 1\n${HOLDS}def self.make = new(LIMIT)\ndef limit = self.class::LIMIT\nclass Big < Box\n LIMIT = 2\n def initialize(n) = super(n * 10)\nend`,
    '[Box::Big.make.n, Box::Big.make.limit, Box::Big.make.is_a?(Box), Box::Big.name]',
    '[10, 2, true, "Box::Big"]',
  ],
  [
    'def a = b\nprivate\ndef b = 1',
    '[Box.new.a, Box.new.send(:b), Box.new.respond_to?(:b), Box.new.try(:b)]',
    '[1, 1, false, nil]',
  ],
  ['module Loud\n def a = super.upcase\nend\nprepend Loud\ndef a = "a"', 'Box.new.a', 'A'],
  [
    'include ActionView::Helpers::TagHelper\ndef a = tag.b(ActionController::Base.helpers.number_to_currency(1))',
    'Box.new.a',
    '<b>$1.00</b>',
  ],
  [
    'def initialize(row) = @row = row\ndelegate_missing_to :@row\ndef loud = title.downcase',
    '[Box.new(book).pages, Box.new(book).loud]',
    '[9, "t<"]',
  ],
  [
    "def to_param = 'a b'\ndef to_proc = ->(n) { n + 1 }\ndef deconstruct_keys(_) = { n: 1 }",
    '[book_path(Box.new), [1].map(&Box.new), (Box.new in { n: 1 })]',
    '["/books/a%20b", [2], true]',
  ],
  ["def render_in(view) = view.tag.i('a')", 'render Box.new', '<i>a</i>'],
  [
    "attr_reader :text\ndef initialize = @text = +''\ndef add(more) = tap { text << more }",
    "Box.new.add('a').add('b').text",
    'ab',
  ],
  [
    'class Lost < StandardError; end\ndef a\n raise Lost, "gone"\nrescue Lost => error\n "#{error.class}: #{error.message}"\nend',
    'Box.new.a',
    'Box::Lost: gone',
  ],
  [
    'Lost = Class.new(StandardError)\ndef a\n raise Lost, "gone"\nrescue Lost => error\n "#{error.class}: #{error.message}"\nend',
    'Box.new.a',
    'Box::Lost: gone',
  ],
  [
    'N = 1',
    "['Box'.constantize, Box.const_get(:N), 'Nope'.safe_constantize, 'book'.safe_constantize]",
    '[Box, 1, nil, nil]',
  ],
])('a class with %j', (body, code, text) => {
  expect(show(box(body), code)).toBe(text);
});

test.each([
  ['Struct.new(:a, :b)', 'def a = super * 2\ndef sum = @sum ||= a + b', 'Box.new(1, 2).sum', '4'],
  ['SimpleDelegator', 'def title = super.downcase', '[Box.new(book).title, Box.new(book).pages]', '["t<", 9]'],
])('a class may inherit from %s', (parent, body, code, text) => {
  expect(show(box(body, parent), code)).toBe(text);
});

const DECORATORS = [
  box('def title = super.downcase', 'SimpleDelegator'),
  box('def initialize(row) = @row = row\ndelegate_missing_to :@row\ndef title = @row.title.downcase'),
  box('attr_reader :to_model\ndef initialize(row) = @to_model = row\ndef title = to_model.title.downcase'),
];

test.each([
  ["link_to 'a', box", '<a href="/books/4">a</a>'],
  ['dom_id box, :edit', 'edit_book_4'],
  ['render [box]', 't&lt;'],
  ['turbo_frame_tag box', '<turbo-frame id="book_4"></turbo-frame>'],
  [
    'turbo_stream.update box',
    '<turbo-stream action="update" target="book_4"><template>t&lt;</template></turbo-stream>',
  ],
  [
    'form_with(model: box) { _1.object.title }',
    '<form action="/books/4" accept-charset="UTF-8" method="post"><input type="hidden" name="_method" value="patch" autocomplete="off" />T&lt;</form>',
  ],
  [
    'fields_for(box) { _1.text_field :title }',
    '<div class="field_with_errors"><input type="text" value="t&lt;" name="book[title]" id="book_title" /></div>',
  ],
])('an object stands for the row that its to_model gives: %s', (code, html) => {
  const data = { book: { ...book, errors: { title: ['is odd'] } } };
  const pages = DECORATORS.map((files) =>
    engineOf(files, { 'books/_book.erb': '<%= book.title %>' }).renderString(
      `<% box = Box.new(book) %><%= ${code} %>`,
      data,
    ),
  );
  expect(pages).toEqual([html, html, html]);
});

test('a row with a name answers as a model does', () => {
  const code =
    '[book.to_partial_path, book.model_name.collection, book.try(:persisted?), { id: 1 }.respond_to?(:to_key)]';
  expect(show(box(''), code)).toBe('["books/book", "books", true, false]');
});

test('a row with no name has no partial path', () => {
  expect(new Engine().renderString('<%= row.to_partial_path.inspect %>', { row: { id: 1 } })).toBe('nil');
});

test('a module serves a view and an object, each with its own self', () => {
  const files = {
    'names_helper.rb': 'module NamesHelper\n  def who = "#{name}#{@mark}"\n  def name = "view"\nend',
    ...box('include NamesHelper\ndef initialize = @mark = "!"\ndef name = "box"'),
  };
  expect(show(files, '[who, Box.new.who]')).toBe('["view", "box!"]');
});

test("an object's to_s is escaped, unless it is safe", () => {
  const engine = engineOf(box(`${HOLDS}def to_s = n`));
  expect(engine.renderString("<%= Box.new('<') %> <%= Box.new(tag.br) %> <%= tag.p Box.new(tag.br) %>")).toBe(
    '&lt; <br> <p><br></p>',
  );
});

test('a loop gets each pair of values that an object yields', () => {
  const engine = engineOf(box('def each\n yield 1, 2\n yield 3, 4\nend'));
  expect(engine.renderString('<% Box.new.each do |a, b| %><%= a + b %>;<% end %>')).toBe('3;7;');
});

test('a loop over an object that changes as it yields is refused, with the way to write it', () => {
  const engine = engineOf(box('attr_reader :at\ndef each = 2.times { |at| @at = at; yield }'));
  const page = (call) => engine.renderString(`<% box = Box.new %><% box.${call} do %><%= box.at %><% end %>`);
  expect(failure(() => page('each')).reason).toMatch(/Write send\(:each\) do$/);
  expect(page('send(:each)')).toBe('01');
});

test.each([
  [box('private\ndef a = 1'), "NoMethodError 1:14 private method 'a' called for an instance of Box"],
  [box("def a = link_to('a', '/')"), "NoMethodError 2:9 undefined method 'link_to' for an instance of Box"],
  [box('def a = nope'), "NameError 2:9 undefined local variable or method 'nope' for an instance of Box"],
  [box('def method_missing(*) = 1'), 'NotImplementedError 2:1 `method_missing` is not supported by eruby'],
  [
    box('validates :a'),
    'NotImplementedError 2:1 `validates` in the body of a class or module is not supported by eruby',
  ],
  [box('def nil? = true'), 'NotImplementedError 2:1 defining `nil?` is not supported by eruby'],
  [box('', 'Array'), 'NotImplementedError 1:1 inheriting from Array is not supported by eruby'],
  [
    box('', 'ViewComponent::Base'),
    'NameError 1:1 uninitialized constant ViewComponent. eruby leaves out ViewComponent. Use a partial or a def',
  ],
])('Box.new.a is an error with %j', (files, error) => {
  expect(summary(failure(() => show(files, 'Box.new.a')))).toBe(error);
});

const BUILDER = {
  'row_builder.rb': `class RowBuilder < ActionView::Helpers::FormBuilder
  def text_field(name, options = {})
    options[:class] = 'wide'
    @template.tag.p(label(name) + super)
  end

  def hint = "#{object_name} #{object&.id}"
end`,
};

test("a form builder of the app's own serves its nested fields and its partial too", () => {
  const engine = engineOf(BUILDER, { '_row.erb': '<%= row.hint %>' });
  const source =
    '<%= form_with model: book, method: :get, builder: RowBuilder do |f| %><%= f.text_field :title %><%= render f %><%= f.fields_for :shelf do |g| %> <%= g.hint %><% end %><%= f.file_field :cover %><% end %>';
  expect(engine.renderString(source, { book })).toBe(
    '<form enctype="multipart/form-data" action="/books/4" accept-charset="UTF-8" method="get"><p><label for="book_title">Title</label>' +
      '<input class="wide" type="text" value="T&lt;" name="book[title]" id="book_title" /></p>book 4 book[shelf] <input type="file" name="book[cover]" id="book_cover" /></form>',
  );
});

test('a builder that is no such class is an error', () => {
  expect(failure(() => show(box(''), "form_with(url: '/', builder: Box) { }")).reason).toBe(
    'builder: needs a class of rubyHelpers that inherits from ActionView::Helpers::FormBuilder, not Box',
  );
});
