import { runInNewContext } from 'node:vm';
import * as Immutable from 'immutable';
import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { testInspected } from '../../support/ruby.js';

const data = () => ({
  params: new URLSearchParams('q=1&page=2'),
  none: new URLSearchParams(),
  headers: new Headers({ Accept: 'text/html' }),
  form: new FormData(),
  map: Immutable.Map({ a: 1 }),
  list: Immutable.fromJS([
    [1, 2],
    [3, 4],
  ]),
  set: Immutable.Set([1]),
  row: Immutable.Record({ name: 'Ann', count: 7 })(),
  endless: Immutable.Range(0, Infinity),
  store: { get: (key) => `<${key}>`, has: (key) => key === 'a' },
  users: new Map([
    [1, 'A'],
    [2, 'B'],
  ]).values(),
  nothing: [].values(),
  naturals: (function* () {
    for (let n = 0; ; n++) yield n;
  })(),
  floats: Float64Array.of(1.5, 2.5),
  bytes: [Buffer.from('ab'), Buffer.from('ab')],
  spread: (items) => [...items],
  fault: Object.assign(new Error('m'), { status: 404 }),
  ...runInNewContext(`({ far_date: new Date(0), far_map: new Map([['a', 1]]), far_set: new Set([1]), far_regexp: /b+/g,
    far_error: Object.assign(new Error('m'), { status: 500 }), far_record: { a: [1] } })`),
});

testInspected(
  [
    [
      '[none, form, nothing, params, headers, list, endless].map(&:present?)',
      '[false, false, false, true, true, true, true]',
    ],
    [
      '[params[:q], params.page, params[:x], params.key?(:q), params.fetch(:x, 0), params.get("q")]',
      '["1", "2", nil, true, 0, "1"]',
    ],
    [
      '[params.to_s, params.merge(page: 3).to_query, params.to_h]',
      '["q=1&page=2", "page=3&q=1", {"q"=>"1", "page"=>"2"}]',
    ],
    ['params[:q] = "z"; params.delete(:page); params.to_s', '"q=z"'],
    ['[headers["accept"], headers["no such"], headers.size, headers.keys]', '["text/html", nil, 1, ["accept"]]'],
    [
      '[map[:a], map.a, map == { a: 1 }, map, map.set("b", 2).size, map.to_json]',
      '[1, 1, true, {"a"=>1}, 2, "{\\"a\\":1}"]',
    ],
    [
      '[list[1][0], list.dig(0, 1), list.last, list.flatten, list.map { |a, b| a + b }, list.to_h]',
      '[3, 2, [3, 4], [1, 2, 3, 4], [3, 7], {1=>2, 3=>4}]',
    ],
    ['[list == [[1, 2], [3, 4]], [0] + list[0], list.join("-"), list.try(:size)]', '[true, [0, 1, 2], "1-2-3-4", 2]'],
    ['[set.include?(1), set | [2], set == Set[1], set]', '[true, #<Set: {1, 2}>, true, #<Set: {1}>]'],
    ['[row.name, row.count, row[:name], row.keys, endless.first(2)]', '["Ann", 7, "Ann", ["name", "count"], [0, 1]]'],
    ['[store[:a], store[:b]]', '["<a>", nil]'],
    ['[users.any?, users.present?, users.size, users.to_a, spread(users)]', '[true, true, 2, ["A", "B"], ["A", "B"]]'],
    ['[["A", "C"] - users, Set[1] <=> set]', '[["C"], 0]'],
    ['[naturals.first(2), naturals.lazy.map { |n| n * 2 }.first(3)]', '[[0, 1], [0, 2, 4]]'],
    ['[floats[1], floats[-2], floats[2], floats.size, bytes.uniq.size, bytes.join]', '[2.5, 1.5, nil, 2, 1, "abab"]'],
    ['[fault.try(:status), fault.respond_to?(:status), fault.try(:code)]', '[404, true, nil]'],
    [
      '[far_date.year, far_date, far_date == Time.at(0), far_date.toISOString.size]',
      '[1970, 1970-01-01 00:00:00 UTC, true, 24]',
    ],
    [
      '[far_map[:a], far_map.class, far_set.class, far_set <= Set[1, 2], far_record == { a: [1] }]',
      '[1, Hash, Set, true, true]',
    ],
    [
      '[far_regexp, "abb"[far_regexp], "abb" =~ far_regexp, %w[a b].grep(far_regexp), "abba".sub(far_regexp, "")]',
      '[/b+/, "bb", 1, ["b"], "aa"]',
    ],
    ['[far_error.to_s, far_error.is_a?(StandardError), far_error.try(:status)]', '["m", true, 500]'],
  ],
  data,
);

test('a check does not use up an iterator', () => {
  expect(render('<% if users.any? %><% users.each do |u| %><%= u %><% end %><% end %>', data())).toBe('AB');
});

test('a map that cannot change says so', () => {
  expect(failure(() => render('<% map[:b] = 2 %>', data())).reason).toBe('can\'t modify frozen Hash: {"a"=>1}');
});
