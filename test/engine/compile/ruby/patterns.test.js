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

testInspected([
  [
    "[(case :a when String then 1 when Symbol then 2 end), (case 'a' when Symbol then 1 else 2 end), (:a in Symbol), (case :a; in String then 1; in Integer | Symbol => s then 2; end), Symbol === :a, String === :\"a#{1}\", 'a'.to_sym.class]",
    '[2, 2, true, 2, true, false, Symbol]',
  ],
  [
    "[(1 in ^(0 + 1)), ([1, [2]] in [_, [Integer]]), ({ a: 1 } in { a: 1, **nil }), ([1, 2, 3] in [*, 2, *]), (nil in []), ({} in {}), (1 in ..2), ('a' in /a/), (1 in -> n { n > 0 })]",
    '[true, true, true, true, false, true, true, true, true]',
  ],
]);
