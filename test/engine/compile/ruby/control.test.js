import { testInspected, testRecorded } from '../../../support/ruby.js';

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
