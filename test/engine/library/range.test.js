import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('range');

testInspected([
  [
    "[(1..10).step(3).to_a, (1..10) % 4 == nil, (1.0..2.0).include?(2), (..3).include?(-9), (1...1).sum, (1..3).minmax, ('a'..'e').step(2).to_a, (1..).inspect, (1..3).each_slice(2).to_a]",
    '[[1, 4, 7, 10], false, true, true, 0, [1, 3], ["a", "c", "e"], "1..", [[1, 2], [3]]]',
  ],
]);

testInspected([['[[1, 2].map { 1..2 }.reduce(:equal?), (1..2).equal?(1..2)]', '[true, false]']]);
