import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';

class User {
  #name = 'Ada';
  admin = 0;
  get name() {
    return this.#name;
  }
  greet(word) {
    return `${word} ${this.#name}`;
  }
  toJSON() {
    return { name: this.#name };
  }
}

const data = () => ({
  user: new User(),
  file: Object.freeze({ size: 3, count: 4, to_json: 'forged', to_s: 'forged', empty: true, zip: 'N1' }),
  bare: Object.assign(Object.create(null), { a: 1 }),
  map: new Map([
    ['k', 1],
    [[1, 2], 'pair'],
  ]),
  set: new Set([2, 1]),
  big: 2n ** 64n,
  small: 7n,
  price: 1.5,
  numbers: {
    *[Symbol.iterator]() {
      yield* [3, 1, 2];
    },
  },
  bytes: Uint8Array.of(1, 2),
  url: new URL('http://example.test/a'),
  holes: [1, undefined],
  fault: Object.assign(new Error('m'), { status: 404 }),
  buffer: Buffer.from('ab'),
  names: ['a', 'b'],
  row: { name: 'x' },
  total: 0,
  text: 'a',
  double: (n) => n * 2,
});

test.each([
  [
    '[user.name, user[:name], user["name"], user.greet("Hi"), user.admin?, user.nick]',
    '["Ada", "Ada", "Ada", "Hi Ada", false, nil]',
  ],
  [
    '[user.to_json, user.respond_to?(:greet), user.try(:nope), user[:greet], user.present?]',
    '["{\\"name\\":\\"Ada\\"}", true, nil, nil, true]',
  ],
  [
    '[file.size, file.count, file.zip, file.count { true }, file.empty?, file.to_json[0], file.to_s[0]]',
    '[3, 4, "N1", 6, false, "{", "{"]',
  ],
  ['[bare.a, bare.keys, bare.merge(b: 2).b, bare == { a: 1 }]', '[1, ["a"], 2, true]'],
  ['[map.k, map[:k], map[[1, 2]], map.size, map.map { |k, v| v }]', '[1, 1, "pair", 2, [1, "pair"]]'],
  ['[set.include?(1), set.sort, (set | [3]).size]', '[true, [1, 2], 3]'],
  ['[big + 1, big / 2**63, small / 2, small == 7, { 7 => 1 }[small]]', '[18446744073709551617, 2, 3, true, 1]'],
  [
    '[numbers.sort, numbers.size, numbers.last, numbers.join, bytes.map { |b| b / 2.0 }]',
    '[[1, 2, 3], 3, 2, "312", [0.5, 1.0]]',
  ],
  [
    '[price.toFixed(2), text.padStart(2, "0"), "#{url}", url.pathname]',
    '["1.50", "0a", "http://example.test/a", "/a"]',
  ],
  ['[fault.message, fault.status, fault[:status], fault.code, buffer.toString("hex")]', '["m", 404, 404, nil, "6162"]'],
  ['[holes, holes.compact, holes.last.nil?]', '[[1, nil], [1], true]'],
  ['[double(2), [1].map(&double), double.call(3)]', '[4, [2], 6]'],
  ['[1, 2].each { |n| total += n }; [total, @total]', '[3, 0]'],
  ['[total -1, names [1], price *2]', '[-1, "b", 3.0]'],
  ['text << "b"; row.name << "y"; names[0].upcase!; [text, row.name, names]', '["ab", "xy", ["A", "b"]]'],
  ['names.each { |n| n << "!" }.each(&:upcase!)', '["A!", "B!"]'],
  ['[names.each_with_object(+"") { |n, all| all << n }, (+"a").tap { |s| s << "b" }]', '["ab", "ab"]'],
])('%s', (code, inspected) => expect(render(`<%== (${code}).inspect %>`, data())).toBe(inspected));

test.each([
  ['file[:size] = 1', 'FrozenError'],
  ['"#{tag}"', 'NameError'],
  ['row.nope(1)', 'NoMethodError'],
  ['row.to_xml', 'NoMethodError'],
  ['{ a: 1 }.b', 'NoMethodError'],
  ['def shout(s) s << "!" end; shout(text)', 'NotImplementedError'],
  ['def peek() text end; peek', 'NameError'],
])('%s raises %s', (code, name) => expect(failure(() => render(`<% ${code} %>`, data())).name).toBe(name));

test('Dates are in the timeZone', () => {
  const source =
    '<%= t %>|<%= t.strftime("%-l%P %Z") %>|<%= t + 86_400 %>|<%= t.utc.hour %>|<%= Time.new(2024, 7, 1).iso8601 %>';
  expect(render(source, { t: new Date('2024-03-09T14:05:00Z') }, { timeZone: 'America/New_York' })).toBe(
    '2024-03-09 09:05:00 -0500|9am EST|2024-03-10 10:05:00 -0400|14|2024-07-01T00:00:00-04:00',
  );
});
