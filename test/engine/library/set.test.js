import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('set');

testInspected([
  [
    '[Set[1, [2]].include?([2]), Set[1] <=> Set[1, 2], Set[1].inspect, Set[1, 2].group_by(&:odd?), Set[2, 1].sort, Set[1] === 1, [Set[1], Set[1]].uniq.size]',
    '[true, -1, "#<Set: {1}>", {true=>[1], false=>[2]}, [1, 2], true, 1]',
  ],
]);

testInspected([
  [
    "s = Set[1, 2]; picker = s.select!; picker.each { |n| n > 1 }; [s, Set[Set[1], 2].flatten!, Set[1].flatten!, Set[1] <=> Set[2], Set[1] === 1, Set.new([1]) { |n| -n }, Set[1].disjoint?([2]), Set[1] == [1], Set[1].to_set, Set[[1, 2]].join('-')]",
    '[#<Set: {2}>, #<Set: {1, 2}>, nil, nil, true, #<Set: {-1}>, true, false, #<Set: {1}>, "1-2"]',
  ],
  ['s = Set[]; s << s; s.inspect', '"#<Set: {#<Set: {...}>}>"'],
]);

testRaised([
  ['Set.new(1)', 'ArgumentError'],
  ['Set[1].subset?([1])', 'ArgumentError'],
  ['s = Set[]; s << s; s.flatten', 'ArgumentError'],
]);
