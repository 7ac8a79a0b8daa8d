import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, failure, render } from '../../support/helpers.js';

class Book {
  static MAX = 80;
  static findById = (id) => new Book({ id });
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Atlas extends Book {}
class Missing extends Error {}

const data = () => ({
  Book,
  Atlas,
  Missing,
  Shop: { Book },
  book: new Book({ id: 4 }),
  again: new Book({ id: 4, title: 'Loaded too' }),
  atlas: new Atlas({ id: 4 }),
  drafts: [new Book({ id: null }), new Book({ id: null })],
  plain: [
    { id: 1, model_name: 'Note', text: 'a' },
    { id: 1, model_name: 'Note' },
    { id: 1, model_name: 'Tag' },
  ],
  at: new Date(0),
  lose() {
    throw new Missing('gone');
  },
});
const show = (code, options) => render(`<%== (${code}).inspect %>`, data(), options);

test.each([
  [
    '[book.is_a?(Book), book.is_a?(Atlas), atlas.is_a?(Book), atlas.instance_of?(Book), nil.is_a?(Book)]',
    '[true, false, true, false, false]',
  ],
  ['[book, atlas, 1].map { |row| case row when Atlas then :a when Book then :b end }', '["b", "a", nil]'],
  ['[(book in Book), [book, 1].grep(Book).size, Book === atlas]', '[true, 1, true]'],
  ['[Book::MAX, Atlas::MAX, Shop::Book::MAX, defined?(Book::MIN)]', '[80, 80, 80, nil]'],
  ['[Book.name, "#{Book}", Book.model_name.human, Atlas.superclass]', '["Book", "Book", "Book", Book]'],
  ["[Book.find_by_id(7).id, Book.new(title: 'New').title, dom_id(Book.new)]", '[7, "New", "new_book"]'],
  ['begin; lose; rescue Missing => error; error.message; end', '"gone"'],
])("the app's classes are constants: %s", (code, text) => {
  expect(show(code)).toBe(text);
});

test('what a class lacks is an error that names the class', () => {
  expect(failure(() => show('Book::MIN')).reason).toBe('uninitialized constant Book::MIN');
  expect(failure(() => show('Book.pluck(:id)')).reason).toBe("undefined method 'pluck' for class Book");
});

test('a function that has a prototype can still be called', () => {
  function wrap(text) {
    return `(${text})`;
  }
  wrap.prototype.format = () => '';
  expect(render("<%= Wrap.call('a') %> <%= Wrap['b'] %>", { Wrap: wrap })).toBe('(a) (b)');
});

test.each([
  [
    '[book == again, [again].include?(book), { book => 1 }[again], [book, again].uniq.size]',
    '[true, true, 1, 1]',
    '[false, false, nil, 2]',
  ],
  ['[book == atlas, drafts[0] == drafts[1], drafts.uniq.size]', '[false, false, 2]', '[false, false, 2]'],
  ['[plain[0] == plain[1], plain[1] == plain[2]]', '[true, false]', '[false, false]'],
  [
    '[book.class.name, book.class == Book, book.is_a?(Hash), Hash === book]',
    '["Book", true, false, false]',
    '["Hash", false, true, true]',
  ],
  ['[plain[0].class, plain[0].is_a?(Hash)]', '[Hash, true]', '[Hash, true]'],
  ['[at].to_json', '"[\\"1970-01-01T00:00:00.000Z\\"]"', '"[\\"1970-01-01 00:00:00 UTC\\"]"'],
])('rails: true decides %s', (code, asRails, byDefault) => {
  expect([show(code, { rails: true }), show(code)]).toEqual([asRails, byDefault]);
});

test('the request may name the controller and the action, which a visitor cannot', () => {
  const files = { 'books/new.erb': '<%= controller_path %> <%= controller_name %> <%= action_name %> <%== params %>' };
  const page = (options, request) => engineWith(files, options).render('books/new', {}, { request });
  const request = { controller: 'admin/books', action: 'create', pathParams: { id: '4' }, params: { action: 'x' } };
  expect(page({ rails: true }, request)).toBe(
    'admin/books books create {"action"=>"create", "controller"=>"admin/books", "id"=>"4"}',
  );
  expect(page({ rails: true }, {})).toBe('books books new {"controller"=>"books", "action"=>"new"}');
  expect(page({}, request)).toBe('admin/books books create {"action"=>"x"}');
  expect(() => new Engine({ rails: 'yes' })).toThrow('true or false');
});
