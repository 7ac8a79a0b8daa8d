import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('struct');

testInspected([
  [
    'P2 = Struct.new(:x, :y, keyword_init: true); a = P2.new(x: 1); a.y = 3; a.x += 1; [a.to_a, a == a.dup, a.to_h]',
    '[[2, 3], true, {:x=>2, :y=>3}]',
  ],
]);
