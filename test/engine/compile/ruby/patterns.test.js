import { testInspected } from '../../../support/ruby.js';

testInspected([
  ["case [1, 42, 'a', 3]; in [*, Integer => n, String, *post] then [n, post] end", '[42, [3]]'],
  [
    'case {a: 1, b: nil}; in {a: Integer, c: _} then 1; in {b: nil, **nil} then 2; in {a: 1 | 2 => n} unless n > 1 then n end',
    '1',
  ],
  ["x = 2; case 4; in ^(x * 2) then 'y' end", '"y"'],
  [
    'Pt = Struct.new(:x, :y); [Pt.new(1, 2), Pt.new(1)].map { |v| case v; in Pt(x:, y: nil) then x; in Pt[a, b] then a + b end }',
    '[3, 1]',
  ],
]);
