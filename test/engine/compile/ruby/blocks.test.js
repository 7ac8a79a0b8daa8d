import { testInspected, testRaised } from '../../../support/ruby.js';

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

testInspected([
  ['def go = [send(:lambda) { return 1 }.call, Kernel.lambda { return 2 }.call, 3]; go', '[1, 2, 3]'],
  [
    '[Kernel.lambda { |a, b| }, Kernel.proc { |a| }, send(:proc) { |a, b| }, Kernel.send(:lambda) { }, Proc.new { |a| }].map { |f| [f.arity, f.lambda?] }',
    '[[2, true], [1, false], [2, false], [0, true], [1, false]]',
  ],
  ['Kernel.lambda { |a| a }.call(1, 2) rescue $!.class', 'ArgumentError'],
  ['def orphan = proc { return 1 }; orphan.call rescue $!.class', 'LocalJumpError'],
  ['def keep(&block) = block; keep { break 1 }.call rescue $!.class', 'LocalJumpError'],
  [
    'f = ->(a, b) { a + b }; p = proc { |a| a }; [(f >> p).lambda?, (p >> f).lambda?, (p << f).lambda?, f.curry.arity, f.curry[1][2], proc { |a, b| b }.curry.lambda?, proc { |a| a }.curry(2)[1][2], f.dup.equal?(f), f.dup.(1, 2), f.dup.lambda?, send(:lambda) {}.lambda?]',
    '[true, false, true, -1, 3, false, 1, false, 3, true, true]',
  ],
  [
    '[proc {}, proc { || }, proc { |a| }, proc { |a, | }, proc { |a = 1| }, proc { |a, b = 1| }, proc { |*| }, proc { |a, *b, c| }, proc { |k: 1| }, proc { |k:| }, proc { |a, k: 1| }, proc { |a = 1, k:| }, proc { |*a, k:| }, proc { |**k| }, proc { |(a, b), c| }, proc { _2 }].map(&:arity)',
    '[0, 0, 1, 1, 0, 1, -1, -3, 0, 1, 1, 1, -2, 0, 2, 2]',
  ],
  [
    '[-> {}, ->(a = 1) {}, ->(a, b = 1) {}, ->(k: 1) {}, ->(k:) {}, ->(a, k: 1) {}, ->(a, k:) {}, ->(a = 1, k:) {}, ->(*a, k:) {}, ->(**k) {}, ->(a, **k) {}, ->(k:, **r) {}, :a.to_proc].map(&:arity)',
    '[0, -1, -2, -1, 1, -2, 2, -2, -2, -1, -2, 1, -2]',
  ],
  [
    'def one(a) = yield(a); [one([1, 2]) { |a, **k| a }, one([1, 2]) { |a = 5, b = 4| b }, one([1, 2]) { |a = 5| a }, one([1, 2]) { |*a| a }, one([1, 2]) { |*a, b| a }, one([1, 2]) { |a, k: 1| a }, one([1, 2]) { |*a, k: 1| a }, one([1, 2]) { |a = 1, *b| a }, one([1, 2]) { |a = 1, k: 1| a }, one([]) { |a, (b, *c), d| [a, b, c, d] }]',
    '[1, 2, [1, 2], [[1, 2]], [1], 1, [[1, 2]], [1, 2], [1, 2], [nil, nil, [], nil]]',
  ],
]);

testRaised([
  ['->(a, b) {}.curry(3)', 'ArgumentError'],
  ['->(a, b, *c) {}.curry(1)', 'ArgumentError'],
  ['proc {} >> 1', 'TypeError'],
  ['Proc.new', 'ArgumentError'],
  [':size.to_proc.call', 'ArgumentError'],
]);

testInspected([
  ['[1, 2].method(:map).call { _1 + 1 }', '[2, 3]'],
  ['def twice; yield; yield; end; n = 0; method(:twice).call { n += 1 }', '2'],
  ['->(a) { a }.call(1) { 2 }', '1'],
]);

testRaised([['lambda { |a, | a }.call(1, 2)', 'ArgumentError']]);
