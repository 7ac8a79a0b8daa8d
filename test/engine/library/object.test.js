import { testInspected, testRaised } from '../../support/ruby.js';

testInspected([
  [
    '[nil.to_a, nil.to_s, nil.inspect, nil & true, nil.to_h, nil.nil?, !nil, true ^ true, nil.class, nil.is_a?(NilClass)]',
    '[[], "", "nil", false, {}, true, true, false, NilClass, true]',
  ],
  [
    '[1.is_a?(Comparable), Integer === 1, 1.class.name, 1.0.instance_of?(Float), Integer < Numeric, [].class.to_s, 1.class == Integer, String.name, {}.class]',
    '[true, true, "Integer", true, true, "Array", true, "String", Hash]',
  ],
  [
    "[1.send(:+, 2), 'a'.public_send('upcase'), 2.method(:*).call(3), [1, 2].map(&10.method(:+)), 'a'.respond_to?(:each), respond_to?(:zork)]",
    '[3, "A", 6, [11, 12], false, false]',
  ],
  ["@v = 1; [instance_variable_get('@v'), instance_variable_defined?(:@w), self.is_a?(Object)]", '[1, false, true]'],
  ['x = 5; x.then { |v| v + 1 }.tap { |v| x = v * 2 }; x', '12'],
]);

testInspected([
  [
    '[nil.to_a, nil.to_h, nil & 1, nil | 1, true ^ 1, nil =~ 1, 1.instance_variables, nil.instance_variable_defined?(:@a), Array(nil), Array(1..2), Array({ 1 => 2 }), String(nil), Hash([]), 1.dup, 1.clone(freeze: true), [].clone(freeze: false), 1.frozen?, nil.frozen?]',
    '[[], {}, false, true, false, nil, [], false, [], [1, 2], [[1, 2]], "", {}, 1, 1, [], true, true]',
  ],
]);

testRaised([
  ["begin; raise 'a'; rescue 1; end", 'TypeError'],
  ['1.instance_variable_get(:a)', 'NameError'],
  ['Hash([1])', 'TypeError'],
  ['1.is_a?(1)', 'TypeError'],
  ['1.send(2)', 'TypeError'],
  ['1.tap', 'LocalJumpError'],
  ['1.respond_to?(1)', 'TypeError'],
]);

testInspected([
  [
    '[Integer <=> Numeric, Numeric <=> Integer, Integer <=> Integer, Integer <=> String, Integer <=> 1]',
    '[-1, 1, 0, nil, nil]',
  ],
  ['r = []; at = ->(v) { r << v; [0] }; at[1][0], (at[2][0], at[3][0]) = at[4], at[5]; r', '[1, 2, 3, 4, 5]'],
  ['a = [1, 2, 3]; i = 0; i, a[i] = 2, 9; a', '[9, 2, 3]'],
  ['a = [1, 2]; b = a; a, a[0] = [7], 8; [a, b]', '[[7], [8, 2]]'],
]);
