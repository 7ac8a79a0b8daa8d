import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('set');

testInspected([
  [
    '[Set[1, [2]].include?([2]), Set[1] <=> Set[1, 2], Set[1].inspect, Set[1, 2].group_by(&:odd?), Set[2, 1].sort, Set[1] === 1, [Set[1], Set[1]].uniq.size]',
    '[true, -1, "#<Set: {1}>", {true=>[1], false=>[2]}, [1, 2], true, 1]',
  ],
]);
