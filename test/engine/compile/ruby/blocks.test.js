import { testInspected } from '../../../support/ruby.js';

testInspected([
  [
    'f = proc { |a, (b, c), d = 4, *e| [a, b, c, d, e] }; [f.call([1, [2, 3]]), f.call, f.arity, f.lambda?]',
    '[[1, 2, 3, 4, []], [nil, nil, nil, 4, []], -3, false]',
  ],
  [
    '[proc { |x| }.arity, proc { }.arity, ->(*a) { }.arity, ->(a, b = 1) { }.arity, lambda { |a, k:| }.arity]',
    '[1, 0, -1, -2, 2]',
  ],
  ['[[1, [2, 3]]].each_with_index.map { |(a, (b, c)), i| a + b + c + i }', '[6]'],
  ['[[1, 2]].each_with_object([]) { |(a, b), all| all << b << a }', '[2, 1]'],
  ['[1, 2].map(&:to_s).map(&:to_sym).size + [[1, 2]].map(&:sum).first', '5'],
]);
