import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('array');

testInspected([
  ['a = [1, 2, 3, 4]; a[(0..).step(2)]', '[1, 3]'],
  ['a = [1]; a << a; h = {}; h[1] = h; [a.inspect, h.inspect]', '["[1, [...]]", "{1=>{...}}"]'],
  [
    "[[3, 1].max(1), [[2, 'a'], [1, 'b']].min, %w[b a].minmax, [1, 2, 3].sum / 2, [nil, 1].compact.first, [1, 2].bsearch { _1 >= 2 }, [1, [2]].dig(1, 0), [1, 2].values_at(0..3)]",
    '[[3], [1, "b"], ["a", "b"], 3, 1, 2, 2, [1, 2, nil, nil]]',
  ],
]);
