import { testInspected } from '../../support/ruby.js';

testInspected([
  ['[1, 2, 3].inject { |a, b| a * b } + [1, 2].sum { _1 / 2.0 }', '7.5'],
  ['[1, 2].each_with_index.inject(0) { |s, (x, i)| s + x * i }', '2'],
  [
    '[1, 2, 4].slice_before(&:even?).to_a + [1, 2, 3].chunk(&:odd?).to_a + [1, 2].partition.with_index { |_, i| i > 0 }',
    '[[1], [2], [4], [true, [1]], [false, [2]], [true, [3]], [2], [1]]',
  ],
  [
    '[1, 2].each_entry.to_a + [[1, 2]].each_with_index.map { |pair, i| pair } + [[1, 2]].each_slice(1).map { |a, | a }',
    '[1, 2, [1, 2], [1, 2]]',
  ],
]);
