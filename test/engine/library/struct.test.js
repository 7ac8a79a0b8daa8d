import { expect, test } from 'vitest';
import { failure, render, summary } from '../../support/helpers.js';
import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('struct');

testInspected([
  [
    'P2 = Struct.new(:x, :y, keyword_init: true); a = P2.new(x: 1); a.y = 3; a.x += 1; [a.to_a, a == a.dup, a.to_h]',
    '[[2, 3], true, {:x=>2, :y=>3}]',
  ],
]);

testInspected([
  [
    'Point = Struct.new(:x, :y) do def sum(by = 1) = (x + y) * by; def to_s = "#{x}/#{y}"; def +(other) = Point.new(x + other.x, y + other.y); end; a = Point.new(1, 2); [a.sum, a.sum(2), "#{a + a}", [a].map(&:sum), a.respond_to?(:sum)]',
    '[3, 6, "2/4", [3], true]',
  ],
  [
    "k = Struct.new(:n, keyword_init: true) do def bump; self.n += 1; self; end; def twice = [n, self[:n], to_a, size].map { |v| yield v }; def big? = format('%d', n) > '1'; end; s = k.new(n: 1); [s.bump.n, s.twice(&:to_s), s.big?]",
    '[2, ["2", "2", "[2]", "1"], true]',
  ],
  [
    'k = Struct.new(:n) do include Comparable; def <=>(other) = other.n <=> n; end; [[k.new(1), k.new(2)].sort.map(&:n), k.new(1) > k.new(2), k.new(1).is_a?(Comparable)]',
    '[[2, 1], true, true]',
  ],
  [
    "def label = 'page'; k = Struct.new(:a) do def label = 'own'; def both = [label, a]; end; [k.new(1).both, label]",
    '[["own", 1], "page"]',
  ],
  [
    's = Struct.new(:x, :y).new(1, 2); [s.deconstruct_keys([:y]), s.deconstruct_keys([:x, :z]), s.deconstruct_keys([:z, :x]), s.deconstruct_keys([:x, :y, :z]), s.deconstruct_keys(nil), s.deconstruct_keys([0]), s.values_at(-1, 0..2), s.dig(:x), s.to_h { |k, v| [v, 1] }, s[-2], s[1.9]]',
    '[{:y=>2}, {:x=>1}, {}, {}, {:x=>1, :y=>2}, {0=>1}, [2, 1, 2, nil], 1, {1=>1, 2=>1}, 1, 2]',
  ],
  [
    's = Struct.new(nil, :size).new(5); [s.size, s.to_a, s.eql?(s.dup), s == s.class.new(5.0), s.eql?(s.class.new(5.0))]',
    '[5, [5], true, true, false]',
  ],
  ["n = Struct.new(:up).new; n.up = n; n.inspect.end_with?(':...>>')", 'true'],
]);

testRaised([
  ['Struct.new(:x).new.deconstruct_keys(1)', 'TypeError'],
  ['Struct.new(:x).new.values_at(1)', 'IndexError'],
  ['Struct.new(:x).new[:y]', 'NameError'],
  ['Struct.new(:x).new[nil]', 'TypeError'],
  ['Struct.new(:x, :x)', 'ArgumentError'],
  ['Struct.new(1)', 'TypeError'],
  ['Struct.new(:x).new(1, 2)', 'ArgumentError'],
  ['Struct.new(:x, keyword_init: true).new(y: 1)', 'ArgumentError'],
  ['Struct.new(:x, keyword_init: true).new(1)', 'ArgumentError'],
]);

test.each([
  ["Struct.new('Row', :a)", "NotImplementedError 1:15 a class's name as the first argument of Struct.new"],
  [
    'Struct.new(*names) do def b = 1 end',
    'NotImplementedError 1:15 a member that is no literal, in a Struct with methods,',
  ],
  ['Struct.new(:a) do puts 1 end', 'NotImplementedError 1:22 `puts` in the body of a class or module'],
])('%s is refused', (code, refusal) => {
  expect(summary(failure(() => render(`<% ${code} %>`)))).toBe(`${refusal} is not supported by eruby`);
});

testInspected([['[true, false, nil].map { Struct.new(:a, keyword_init: _1).keyword_init? }', '[true, false, nil]']]);

testInspected([
  ['Struct.new(:a) { attr_reader :b; def initialize(a = 1) = (super; @b = a + 1); def c = b * 2 }.new.c', '4'],
  ['Struct.new(:a) { def self.one = new(1); def ==(other) = a == other }.one == 1', 'true'],
]);

testInspected([['type = Struct.new(:a); one, two = type.new, type.new; one.a, two.a = one, two; one == two', 'true']]);
