import { testInspected } from '../../support/ruby.js';

testInspected([
  [
    'fib = Enumerator.new { |y| a, b = 0, 1; loop { y << a; a, b = b, a + b } }; [fib.take(8), fib.lazy.select(&:even?).first(3), fib.next, fib.each_slice(2).first]',
    '[[0, 1, 1, 2, 3, 5, 8, 13], [0, 2, 8], 0, [0, 1]]',
  ],
  ['Enumerator.new { |y| [1, 2].each_slice(1) { |x| y.yield x, 0 } }.to_a', '[[[1], 0], [[2], 0]]'],
  ['Enumerator.produce(1) { _1 * 2 }.take_while { _1 < 40 }', '[1, 2, 4, 8, 16, 32]'],
  ["(1..).each_cons(2).first(2) + 1.step(by: 3).first(2) + ('a'..).first(2)", '[[1, 2], [2, 3], 1, 4, "a", "b"]'],
  ['(1..Float::INFINITY).lazy.map { _1 * 2 }.with_index.map { |x, i| x * i }.first(3)', '[0, 4, 12]'],
  ['%w[a b].each_with_index.to_h.invert', '{0=>"a", 1=>"b"}'],
  ['%w[a b c].each.with_index(1).map { |s, i| "#{i}#{s}" }', '["1a", "2b", "3c"]'],
  ['%w[a b].each_with_index.each_slice(2).to_a', '[[["a", 0], ["b", 1]]]'],
  ['[1, 2, 3].each_slice(2).size', '2'],
  ['[3, 1, 2].sort_by.with_index { |_, i| -i }', '[2, 1, 3]'],
  ['[1, 2, 3].cycle.each_with_index.first(4)', '[[1, 0], [2, 1], [3, 2], [1, 3]]'],
  ['%w[a b].zip([1, 2].cycle, 5..)', '[["a", 1, 5], ["b", 2, 6]]'],
  ['[1, 2, 3].each_cons(2).with_index.map { |(a, b), i| a * b + i }', '[2, 7]'],
]);
