import { testInspected, testRaised, testRecorded } from '../../../support/ruby.js';

testRecorded('program');

testInspected([
  ['x = if false then 1 end; y = (1; 2); z = begin; end; w = while false do end; [x, y, z, w]', '[nil, 2, nil, nil]'],
  ['i = 0; r = []; begin; i += 1; next if i == 2; r << i; end until i >= 3; r', '[1, 3]'],
  ['r = []; for a, (b, c) in [[1, [2, 3]]] do r << a + b + c end; [r, a]', '[[6], 1]'],
  ['r = []; 1.step(10, 4) { |i| r << i }; 3.downto(2) { r << _1 }; r', '[1, 5, 9, 3, 2]'],
  [
    '[defined?(nil), defined?(self), defined?(true), defined?(puts), defined?(yield), defined?([].size), defined?([].zork), defined?(zork.size), defined?(A::B), defined?(Math::PI), defined?($zz)]',
    '["nil", "self", "true", "method", nil, "method", nil, nil, nil, "constant", nil]',
  ],
  [
    't = true; f = false; [t && f || nil, (f or 0), !t == f, t ? f ? 1 : 2 : 3, (not t), nil || f]',
    '[nil, 0, true, 2, false, false]',
  ],
]);

testInspected([
  ['[defined?($~), defined?($!), defined?($nope), defined?($1)]', '["global-variable", "global-variable", nil, nil]'],
  ["'a' =~ /a/; saved = $~; 'b' =~ /b/; $~ = saved; [$&, ($~ = nil), $&]", '["a", nil, nil]'],
  [
    'a, (b, *c), d = 1, [2, 3], 4; *e, f = 1; g, h = nil; i = *nil; j, = [1, 2]; [a, b, c, d, e, f, g, h, i, j]',
    '[1, 2, [3], 4, [], 1, nil, nil, [], 1]',
  ],
  [
    'i = 0; r = while i < 3 do i += 1; break i * 2 if i == 2 end; [r, (for a, b in [[1, 2]] do end), b, (begin; i += 1; end until true), i]',
    '[4, [[1, 2]], 2, nil, 3]',
  ],
  [
    '[defined?(a = 1), defined?(a += 1), defined?(1 && 2), defined?(!x), defined?(String), defined?(puts), defined?([x]), defined?(@a), defined?(self), defined?(nil), defined?(yield), defined?(1 + 1), defined?(()), defined?("#{x}"), defined?(if x then 1 end), defined?(Object::String), defined?(::Nope), defined?(not 1)]',
    '["assignment", "assignment", "expression", nil, "constant", "method", nil, nil, "self", "nil", nil, "method", "nil", "expression", "expression", "constant", nil, "method"]',
  ],
]);

testRaised([['$~ = 1', 'TypeError']]);
