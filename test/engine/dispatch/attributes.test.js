import { Engine } from 'eruby';
import { afterEach, expect, test, vi } from 'vitest';
import { render } from '../../support/helpers.js';
import { MongoUser, SqlUser } from '../../support/rows.js';
import { testInspected } from '../../support/ruby.js';

const data = () => ({
  post: { createdAt: new Date(0), soldOut: 1, addressLine1: 'A', fullTitle: (mark) => `T${mark}`, pageName: 'p' },
  both: { user_id: null, userId: 1 },
  row: SqlUser.build({ id: 1, name: 'Ann', soldOut: true }),
  doc: new MongoUser({ name: 'Bo' }),
  map: new Map([['firstName', 'Cy']]),
  address: { city: 'Oslo' },
  full: { zip: '0150', filter: 'f' },
});

testInspected(
  [
    ['[post.created_at.year, post.sold_out?, post.address_line_1, post.full_title("!")]', '[1970, true, "A", "T!"]'],
    ['[row.sold_out?, row.sold_out, map.first_name, both.user_id, post.in_stock?]', '[true, true, "Cy", nil, false]'],
    [
      '[post.try(:page_name), post.respond_to?(:sold_out?), [post].map(&:page_name), [post].pluck(:page_name)]',
      '["p", true, ["p"], ["p"]]',
    ],
    ['post.page_name = "q"; post.page_name << "r"; [post.pageName, post.key?(:page_name)]', '["qr", false]'],
    [
      '[address.zip, address.filter, address.select, address.find, address.partition, address.cycle]',
      '[nil, nil, nil, nil, nil, nil]',
    ],
    [
      '[address.key, address.method, address.store, address.try(:zip), address&.zip, [address].map(&:zip)]',
      '[nil, nil, nil, nil, nil, [nil]]',
    ],
    ['[row.zip, doc.filter, map.zip, full.zip, full.filter]', '[nil, nil, nil, "0150", "f"]'],
    ['[address.zip([1]), address.map.with_index { |(k, _), i| [k, i] }]', '[[[["city", "Oslo"], 1]], [["city", 0]]]'],
    [
      '[address.each_with_index.to_a, address.to_enum(:map).size, { a: 1 }.zip]',
      '[[[["city", "Oslo"], 0]], nil, [[["a", 1]]]]',
    ],
  ],
  data,
);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function warningsOf(source, given) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const page = new Engine().compile(source, { filename: 'p.erb' });
  return [page(given) + page(given), ...warn.mock.calls.flat()];
}

test.each([
  ['nmae', { name: 'Ann' }, 'name'],
  ['nmae', SqlUser.build({ name: 'Ann' }), 'name'],
  ['avatar_url', { avatarURL: 'a' }, 'avatarURL'],
  ['admin?', { isAdmin: true }, 'isAdmin'],
])('%s warns once, with its place', (name, user, meant) => {
  expect(warningsOf(`<% 2.times do %><%= user.${name} || nil %><% end %>`, { user })).toEqual([
    '',
    `eruby: p.erb:1:26: the record has no attribute '${name}'. Did you mean '${meant}'?`,
  ]);
});

test('a field that is only absent or nil gives no warning', () => {
  const user = { line1: 'a', id: 1, note: null, notes: 'n' };
  expect(warningsOf('<%= user.line2 %><%= user.ip %><%= user.note %><%= user.nick %>', { user })).toEqual(['']);
});

test('there is no warning in production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(warningsOf('<%= user.nmae %>', { user: { name: 'Ann' } })).toEqual(['']);
});

test('a getter that gives undefined runs once', () => {
  let runs = 0;
  const row = {
    get note() {
      runs++;
      return undefined;
    },
  };
  expect([render('<%= row.note %>', { row }), runs]).toEqual(['', 1]);
});
