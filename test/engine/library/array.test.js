import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('array');

testInspected([
  ['a = [1, 2, 3, 4]; a[(0..).step(2)]', '[1, 3]'],
  ['a = [1]; a << a; h = {}; h[1] = h; [a.inspect, h.inspect]', '["[1, [...]]", "{1=>{...}}"]'],
  [
    "[[3, 1].max(1), [[2, 'a'], [1, 'b']].min, %w[b a].minmax, [1, 2, 3].sum / 2, [nil, 1].compact.first, [1, 2].bsearch { _1 >= 2 }, [1, [2]].dig(1, 0), [1, 2].values_at(0..3)]",
    '[[3], [1, "b"], ["a", "b"], 3, 1, 2, 2, [1, 2, nil, nil]]',
  ],
]);

testInspected([
  ['a = [1, 2, 3]; a.map! { |n| n == 3 ? break : n * 2 }; a', '[2, 4, 3]'],
  ['a = [1, 2, 3, 4]; a.reject! { |n| n == 3 ? break : n == 2 }; a', '[1, 3, 4]'],
  ["a = [1, 2, 3, 4]; (a.select! { |n| n == 3 ? raise('x') : n == 2 } rescue 0); a", '[2, 3, 4]'],
  ['a = [1, 2, 3]; a.fill { |i| i == 2 ? break : 0 }; a', '[0, 0, 3]'],
  ['a = [1, 2, 3]; a.sort_by! { |n| n == 3 ? break : -n }; a', '[1, 2, 3]'],
  ['a = [1, 2, 3]; seen = []; a.rindex { |n| seen << n; a.clear; false }; seen', '[3]'],
  ['a = [1, 2, 3]; seen = []; a.reverse_each { |n| seen << n; a.clear }; seen', '[3]'],
  ['a = [1, 2]; seen = []; a.permutation { |pair| seen << pair; a[0] = 9 }; seen', '[[1, 2], [2, 1]]'],
  [
    '[[1, 2].fill(0, 3, 1), [1, 2].fill(0, 3), [1, 2].fill(0, 1..3), [1, 2].fill(0, -9), [1, 2].fill(0, 1, -1), [1, 2].fill(0, nil, nil), [1].fill(2, 2) { |i| i }, [1].fill(0, 3, 0), [1].fill(0, 3...3)]',
    '[[1, 2, nil, 0], [1, 2], [1, 0, 0, 0], [0, 0], [1, 2], [0, 0], [1, nil, 2, 3], [1, nil, nil], [1, nil, nil]]',
  ],
  ['a = [1]; a[3, 0] = []; a[5..] = 1; a[1...1] = [7, 8]; a', '[1, 7, 8, nil, nil, nil, nil, 1]'],
  [
    "[[1].values_at(0..2), [1].values_at(2..3), [1].values_at(1..2), [].values_at(0, -1), Array.try_convert(1), [1, [2]].flatten(nil), [[]].flatten!(0), [1] <=> 1, [1.0] - [1], [1.0] & [1], [1, 1.0].uniq, [0.1] * 3 == [0.1, 0.1, 0.1], [[1, 2], 3].assoc(1), [nil, [2, [3]]].join(','), [1].slice!(1, 1), [1].delete_at(-2)]",
    '[[1, nil, nil], [nil, nil], [nil, nil], [nil, nil], nil, [1, 2], nil, nil, [1.0], [], [1, 1.0], true, [1, 2], ",2,3", [], nil]',
  ],
  ['a = [1]; a << a; [a, a == a, a.hash == a.hash, a <=> a]', '[[1, [...]], true, true, 0]'],
]);

testRaised([
  ['[1].fill(0, 0..1, 1)', 'TypeError'],
  ['[1].fill(0, -3..1)', 'RangeError'],
  ['[1].fill(0, 1, 2**62)', 'ArgumentError'],
  ['[1].fill(0, 1, 2**64)', 'RangeError'],
  ['[1][2**64..]', 'RangeError'],
  ['[1][0..1, 1]', 'TypeError'],
  ['[1][1e30]', 'RangeError'],
  ['a = [1]; a[0..1, 1] = 2', 'TypeError'],
  ['a = [1]; a[0, -1] = 2', 'IndexError'],
  ['a = [1]; a[-3..0] = 2', 'RangeError'],
  ['[1].insert(-3, 1)', 'IndexError'],
  ['[1].insert', 'ArgumentError'],
  ['Array.new(2**62)', 'ArgumentError'],
  ['Array.new([1], 2)', 'TypeError'],
  ['Array.new(-1)', 'ArgumentError'],
  ["Array.new('1')", 'TypeError'],
  ['[1] * (2**62)', 'ArgumentError'],
  ['[1] * nil', 'TypeError'],
  ['[1].first(nil)', 'TypeError'],
  ['[1].rotate(nil)', 'TypeError'],
  ['[1].sample(-1)', 'ArgumentError'],
  ["[1].flatten('1')", 'TypeError'],
  ['[1].at(0, 1)', 'ArgumentError'],
  ["[1].fetch('a')", 'TypeError'],
  ['[1].product(1)', 'TypeError'],
  ['[[1], 2].transpose', 'TypeError'],
  ['[[1, 2, 3]].to_h', 'ArgumentError'],
  ['[1].dig(0, 0)', 'TypeError'],
  ["[1, 'a'].sort", 'ArgumentError'],
  ['[1, 2].sort { nil }', 'ArgumentError'],
  ['[1, 2].max { nil }', 'ArgumentError'],
  ["['a'].sum", 'TypeError'],
  ['[1].pop(-1)', 'ArgumentError'],
  ['[1].values_at(-3..0)', 'RangeError'],
  ['a = [1]; a << a; a.join', 'ArgumentError'],
  ['a = [1]; a << a; a.flatten', 'ArgumentError'],
]);

testInspected([
  ['a = [1, 2, 3]; a.count { a << 9 if a.size < 5; true }', '5'],
  ['a = [1]; a << a; a.flatten(1).size', '3'],
  ['a = []; a << a; b = []; b << b; a <=> b', '0'],
  ['a = [1]; a << a; b = [1]; b << b << 2; a <=> b', '-1'],
]);
