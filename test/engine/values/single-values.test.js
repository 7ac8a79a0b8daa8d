import { Temporal } from '@js-temporal/polyfill';
import { Duration } from 'luxon';
import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { Double, id, Long, UUID } from '../../support/rows.js';
import { testInspected } from '../../support/ruby.js';

const hex = id(1).toString();
const data = () => ({
  a: id(1),
  same: id(1),
  b: id(2),
  hex,
  digits: new (id(1).constructor)('123456789012345678901e23'),
  by_text: { [hex]: 'T' },
  by_id: new Map([[id(1), 'M']]),
  ids: new Set([id(1)]),
  url: new URL('https://example.test/a?b=1&c=2#top'),
  uuid: new UUID('c638265e-b425-48cd-a4f9-d5d3fd2b8a11'),
  long: Long.fromString('9007199254740993'),
  double: new Double(1.5),
  spans: [Duration.fromObject({ hours: 10 }), Duration.fromObject({ hours: 9 })],
  waits: [Temporal.Duration.from('PT10H'), Temporal.Duration.from('PT9H')],
  kind: (value) => value.constructor.name,
});

testInspected(
  [
    [
      '[a == same, a != same, a == b, a.eql?(same), a.hash == same.hash, a == nil]',
      '[true, false, false, true, true, false]',
    ],
    ['[a == hex, hex == a, [hex].include?(a), a.in?([same])]', '[true, true, true, true]'],
    ['[[b, a].index(same), ([a, b] - [same]).size, [a, same, b].uniq.size, ([a] & [hex]).size]', '[1, 1, 2, 1]'],
    ['case a when b then 1 when same then 2 end', '2'],
    ['[[a, same, hex, b].tally.values, [a, b].index_by(&:itself).key?(hex), { hex => 1 }[a]]', '[[3, 1], true, 1]'],
    [
      '[by_text[a], by_id[a], by_id[hex], by_id[b], ids.include?(a), ids.include?(hex)]',
      '["T", "M", "M", nil, true, true]',
    ],
    ['[a, same].group_by(&:itself).keys.map { |key| kind(key) }', '["ObjectId"]'],
    ['[a < b, [b, a].sort == [a, b], kind([b, a].max), kind(a.presence)]', '[true, true, "ObjectId", "ObjectId"]'],
    ['{ id: a, ids: [b] }.to_query', `"id=${hex}&ids%5B%5D=${id(2)}"`],
    ['["/u/" + a, a[0, 4], a.size, a.toHexString.size, a.to_json]', `["/u/${hex}", "64b7", 24, 24, "\\"${hex}\\""]`],
    ['["/#{a}/x".split(a), hex.casecmp?(a), hex[a].size]', '[["/", "/x"], true, 24]'],
    ['[digits.class, uuid == uuid.to_s, a.present?]', '[String, true, true]'],
    ['[url.pathname, url.hash, url.start_with?("https"), url.searchParams[:c]]', '["/a", "#top", true, "2"]'],
    [
      '[long + 1, long.even?, double * 2, double.round, [long, double].to_json]',
      '[9007199254740994, false, 3.0, 2, "[9007199254740993,1.5]"]',
    ],
    ['[spans.min, spans[0] > spans[1], waits.sort]', '[PT9H, true, [PT9H, PT10H]]'],
  ],
  data,
);

test('helpers take a single value as its text', () => {
  expect(render('<%= link_to "x", url %><%= tag.p id: a, class: [a], data: { id: a } %>', data())).toBe(
    `<a href="https://example.test/a?b=1&amp;c=2#top">x</a><p id="${hex}" class="${hex}" data-id="${hex}"></p>`,
  );
});

test.each(['a.to_i', 'url.to_f', 'a.to_date', 'spans[0] * 2', 'spans[0] + spans[1]'])(
  '%s does not work on the text',
  (code) => {
    expect(failure(() => render(`<%= ${code} %>`, data())).name).toBe('NoMethodError');
  },
);

test("Hash's methods see the properties of an object whose JSON is a string", () => {
  class Money {
    cents = 5;
    currency = 'EUR';
    toJSON() {
      return '5 EUR';
    }
  }
  const view = '<%= [money.keys, money.to_h[:cents], money.fetch(:currency), money.zip, money.upcase] %>';
  expect(render(view, { money: new Money() }, { escape: false })).toBe(
    '[["cents", "currency"], 5, "EUR", nil, "5 EUR"]',
  );
});
