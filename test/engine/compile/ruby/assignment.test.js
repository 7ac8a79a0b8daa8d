import { testInspected } from '../../../support/ruby.js';

testInspected([
  ["a = *'a'..'c', 1; b, = a; *c = 1; [a, b, c]", '[["a", "b", "c", 1], "a", [1]]'],
  ['a = [0, 0]; i = 0; a[i], i = 5, 1; [a, i]', '[[5, 0], 1]'],
  ['$count ||= 0; $count += 1; X1 ||= 3; [$count, X1]', '[1, 3]'],
  ['o = Struct.new(:n).new; o.n ||= 1; o.n &&= o.n + 1; o&.n = o.n * 2; o.n', '4'],
]);
