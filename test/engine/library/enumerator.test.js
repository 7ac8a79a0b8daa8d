import { testInspected, testRaised } from '../../support/ruby.js';

testInspected([
  [
    'fib = Enumerator.new { |y| a, b = 0, 1; loop { y << a; a, b = b, a + b } }; [fib.take(8), fib.lazy.select(&:even?).first(3), fib.next, fib.each_slice(2).first]',
    '[[0, 1, 1, 2, 3, 5, 8, 13], [0, 2, 8], 0, [0, 1]]',
  ],
  ['Enumerator.new { |y| [1, 2].each_slice(1) { |x| y.yield x, 0 } }.to_a', '[[[1], 0], [[2], 0]]'],
  ['Enumerator.produce(1) { _1 * 2 }.take_while { _1 < 40 }', '[1, 2, 4, 8, 16, 32]'],
  ["(1..).each_cons(2).first(2) + 1.step(by: 3).first(2) + ('a'..).first(2)", '[[1, 2], [2, 3], 1, 4, "a", "b"]'],
  ['(1..Float::INFINITY).lazy.map { _1 * 2 }.with_index.map { |x, i| x * i }.first(3)', '[0, 4, 12]'],
  ['%w[a b].each_with_index.to_h.invert', '{0=>"a", 1=>"b"}'],
  ['%w[a b c].each.with_index(1).map { |s, i| "#{i}#{s}" }', '["1a", "2b", "3c"]'],
  ['%w[a b].each_with_index.each_slice(2).to_a', '[[["a", 0], ["b", 1]]]'],
  ['[1, 2, 3].each_slice(2).size', '2'],
  ['[3, 1, 2].sort_by.with_index { |_, i| -i }', '[2, 1, 3]'],
  ['[1, 2, 3].cycle.each_with_index.first(4)', '[[1, 0], [2, 1], [3, 2], [1, 3]]'],
  ['%w[a b].zip([1, 2].cycle, 5..)', '[["a", 1, 5], ["b", 2, 6]]'],
  ['[1, 2, 3].each_cons(2).with_index.map { |(a, b), i| a * b + i }', '[2, 7]'],
]);

testInspected([
  [
    'e = Enumerator.new { |y| y << 1 }; [e.size, e.map.size, e.each_slice(2).size, e.lazy.map {}.size, e.each_with_index.size, e.cycle.size]',
    '[nil, nil, nil, nil, nil, nil]',
  ],
  [
    '[Enumerator.new(3) {}.size, Enumerator.new(-> { 4 }) {}.select.size, Enumerator.produce { 1 }.size, loop.size, [1].to_enum.size, [1].to_enum { 7 }.size]',
    '[3, 4, Infinity, Infinity, nil, 7]',
  ],
  [
    'a = [1, 2, 3]; [a.each_slice(2), a.each_cons(2), a.each_cons(5), a.cycle, a.cycle(2), a.cycle(-1), [].cycle, a.map!, a.each_with_object(1), a.each.with_index(1), a.each_entry, a.reverse_each, a.each_index, a.chunk, a.sort_by!, a.flat_map].map(&:size)',
    '[2, 2, 0, Infinity, 6, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3]',
  ],
  [
    "a = [1, 2, 3]; [a.find, a.find_index, a.rindex, a.index, a.take_while, a.bsearch, 'a'.each_line, 'a'.gsub(/a/), 'a'.upto('c'), ('a'..'c').each, ('a'..'c').step(2), a.slice_when {}, a.chunk {}].map(&:size)",
    '[nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil]',
  ],
  [
    'a = [*1..30]; [a.combination(15), a.permutation, a.permutation(31), a.combination(-1), a.repeated_combination(3), [].repeated_combination(0), [].repeated_combination(2), a.repeated_permutation(2), [].permutation].map(&:size)',
    '[155117520, 265252859812191058636308480000000, 0, 0, 4960, 1, 0, 900, 1]',
  ],
  [
    "[5.times, -1.times, 1.upto(4), 4.upto(1), 5.downto(1.5), 1.upto(Float::INFINITY), 'éa'.each_char, 'é'.each_byte, { a: 1 }.each_key, { a: 1 }.transform_keys, Set[1].each, (1..).each, (1..4).each_slice(3), Struct.new(:a).new.each_pair].map(&:size)",
    '[5, 0, 4, 0, 4, Infinity, 2, 2, 1, 1, 1, Infinity, 2, 1]',
  ],
  ['[[1].each + [2], [1].chain([2, 3], 4..), [1].chain(Enumerator.new {})].map(&:size)', '[2, Infinity, nil]'],
  [
    'c = [1].each + [2]; [c, c.class, c.to_a, Enumerator::Chain.new(1..2, [3]).to_a]',
    '[#<Enumerator::Chain: [#<Enumerator: [1]:each>, [2]]>, Enumerator::Chain, [1, 2], [1, 2, 3]]',
  ],
  [
    'l = Enumerator::Lazy.new(1.., 9) { |y, n| y << n << -n if n.odd? }; [l.first(3), l.size, l.take(2).size, l.drop(20).size, l.zip([]).size, l.reject {}.size, l.class]',
    '[[1, -1, 3], 9, 2, 0, 9, nil, Enumerator::Lazy]',
  ],
  [
    'l = (1..).lazy; [l, l.map {}, l.take(2), l.collect {}.grep(1), l.eager.class, l.to_enum.size]',
    '[#<Enumerator::Lazy: 1..>, #<Enumerator::Lazy: #<Enumerator::Lazy: 1..>:map>, #<Enumerator::Lazy: #<Enumerator::Lazy: 1..>:take(2)>, #<Enumerator::Lazy: #<Enumerator::Lazy: #<Enumerator::Lazy: 1..>:collect>:grep(1)>, Enumerator, nil]',
  ],
  [
    'l = (1..).lazy; [l.each_cons(2), l.each_slice(2), l.slice_when { true }, l.chunk_while { false }, l.slice_before(&:odd?), l.slice_after(&:odd?), l.chunk(&:odd?), l.cycle, l.with_object(0), l.each_entry, l.to_enum, l.with_index, l.uniq, l + [1]].map { |e| [e.class, e.first(2)] }',
    '[[Enumerator::Lazy, [[1, 2], [2, 3]]], [Enumerator::Lazy, [[1, 2], [3, 4]]], [Enumerator::Lazy, [[1], [2]]], [Enumerator::Lazy, [[1], [2]]], [Enumerator::Lazy, [[1, 2], [3, 4]]], [Enumerator::Lazy, [[1], [2, 3]]], [Enumerator::Lazy, [[true, [1]], [false, [2]]]], [Enumerator::Lazy, [1, 2]], [Enumerator::Lazy, [[1, 0], [2, 0]]], [Enumerator::Lazy, [1, 2]], [Enumerator::Lazy, [1, 2]], [Enumerator::Lazy, [[1, 0], [2, 1]]], [Enumerator::Lazy, [1, 2]], [Enumerator::Lazy, [1, 2]]]',
  ],
  [
    'seen = []; (1..3).lazy.map { |n| seen << n }.take(0).force; (1..3).lazy.zip(4..6) { |pair| seen << pair }; seen',
    '[[1, 4], [2, 5], [3, 6]]',
  ],
  [
    "e = Enumerator.new { |y| y.yield 1, 2; y.yield [3]; 'done' }; [e.next_values, e.peek_values, e.next, loop { e.next }, e.each { |a| a }]",
    '[[1, 2], [[3]], [3], "done", "done"]',
  ],
  ['e = [1].each; loop { e.next }', '[1]'],
  ['e = Enumerator.new { |y| "a\\nb".each_line(&y) }; e.to_a', '["a\\n", "b"]'],
  [
    "tries = 0; e = Enumerator.new { |y| raise 'x' if (tries += 1) < 2; y << tries }; [(e.next rescue 0), e.next]",
    '[0, 2]',
  ],
  ["'a1b2'.to_enum(:scan, /[a-z](\\d)/).map { Regexp.last_match.begin(1) }", '[1, 3]'],
  ['def pairs; yield 1, 2; yield 3; end; to_enum(:pairs).to_a', '[[1, 2], 3]'],
  [
    '[[1].each.with_index(1), [1].each.with_object(:a.to_s), [1].each_with_index, (1..2).each_slice(2), 1.then, [1].cycle(2)].first(4)',
    '[#<Enumerator: #<Enumerator: [1]:each>:with_index(1)>, #<Enumerator: #<Enumerator: [1]:each>:with_object("a")>, #<Enumerator: [1]:each_with_index>, #<Enumerator: 1..2:each_slice(2)>]',
  ],
  ['[1.then.to_a, 2.then.size, 3.then.detect(&:even?)]', '[[1], 1, nil]'],
  ['list = [1, 2, 3]; picker = list.delete_if; picker.each { |n| n > 1 }; list', '[1]'],
  ['[1, 2].map.with_index(1.9) { |a, i| a * i }', '[1, 4]'],
  ['seen = []; [[1, 2, 3].slice_before { |n| seen << n; n == 2 }.to_a, seen]', '[[[1], [2, 3]], [1, 2, 3]]'],
  ['[1].inject', '1'],
  [
    "[[1].inject(2, :+), [].inject(:+), [1, 2].inject(1, '*'), [1, 2].each_entry.to_a, [3, 1].minmax, [].minmax, [1, 2].sum(0.0), %w[a b].each_with_index.to_h, [1, 2, 3].each_slice(2) {}, [1].each_cons(1) {}]",
    '[3, nil, 2, [1, 2], [1, 3], [nil, nil], 3.0, {"a"=>0, "b"=>1}, [1, 2, 3], [1]]',
  ],
]);

testRaised([
  ["1.upto('a').size", 'ArgumentError'],
  ['Enumerator::Lazy.new([1])', 'ArgumentError'],
  ['Enumerator.new', 'ArgumentError'],
  ['(1..3).lazy.take(-1)', 'ArgumentError'],
  ['(1..3).lazy.drop(-1)', 'ArgumentError'],
  ['(1..3).lazy.zip(1)', 'TypeError'],
  ['(1..3).lazy.map', 'ArgumentError'],
  ["[1, 2].each.with_index('a') {}", 'TypeError'],
  ['[1].chunk_while', 'ArgumentError'],
  ['[1].slice_before', 'ArgumentError'],
  ['[1].slice_after(1) {}', 'ArgumentError'],
  ['[1].each_cons(0)', 'ArgumentError'],
  ['[1].first(2**64)', 'RangeError'],
  ["[1].cycle('a') {}", 'TypeError'],
  ["[1].tally({ 1 => 'a' })", 'TypeError'],
  ['[1].min(-1)', 'ArgumentError'],
  ['[1].zip(1)', 'TypeError'],
]);

testInspected([
  [
    'e = Enumerator.new { |y| y.yield 1, 2; y << [3, 4] }; [e.map { |a| a }, e.map { |a, b| b }, e.select { |a| a }, e.flat_map { |a| a }]',
    '[[1, [3, 4]], [2, 4], [[1, 2], [3, 4]], [1, 3, 4]]',
  ],
  [
    'e = Enumerator.new { |y| y.yield 1, 2; y.yield 1, 3 }; [e.uniq { |a| a }, e.count { |a| a == 1 }, e.all? { |a| a == 1 }, e.count([1, 2]), e.to_h]',
    '[[[1, 2]], 2, true, 1, {1=>3}]',
  ],
  [
    'e = Enumerator.new { |y| y.yield 1, 2; y << 3 }.lazy; [e.map { |a| a }.to_a, e.select { |a| a }.to_a, e.drop_while { |a| a == 1 }.to_a]',
    '[[1, 3], [[1, 2], 3], [3]]',
  ],
]);

testInspected([
  ['%w[a b].each_with_index.map { |x| x }', '["a", "b"]'],
  ['%w[a b].each_with_index.map { |*x| x }', '[["a", 0], ["b", 1]]'],
  ['[[1, 2]].each_with_index.map(&:first)', '[[]]'],
  ['%w[a b].each_with_index.select { |x| x[1] > 0 }', '[["b", 1]]'],
  ['%w[a b].each_with_index.flat_map { |x| x }', '["a", "b"]'],
  ['%w[a b].each_with_index.to_h { |x| [x, 1] }', '{"a"=>1, "b"=>1}'],
  ['%w[a b].each_with_index.count { |x| x == "a" }', '1'],
  ['%w[a b].each_with_index.map(&->(a, i) { a * i })', '["", "b"]'],
  ['%w[a b].each.with_index(1).map { |x, i| x * i }', '["a", "bb"]'],
  ['%w[a b].lazy.with_index.map { |x| x }.to_a', '["a", "b"]'],
  ['%w[a b].each_with_index.lazy.map { |x| x }.to_a', '["a", "b"]'],
  ['%w[a b].each_with_index.map.with_index { |x, i| [x, i] }', '[[["a", 0], 0], [["b", 1], 1]]'],
  ['%w[a b].each_with_index.next_values', '["a", 0]'],
  ['%w[a b].each_with_index.to_a.each.map { |x| x }', '[["a", 0], ["b", 1]]'],
  ['%w[a b].each_with_index.to_a.lazy.map { |x| x }.to_a', '[["a", 0], ["b", 1]]'],
  ['%w[a b].each_with_index.each_entry.map { |x| x }', '[["a", 0], ["b", 1]]'],
]);

testInspected([
  ['[1, 2].each_with_index.to_h { |a, i| [a.to_s, i] }', '{"1"=>0, "2"=>1}'],
  ['%w[a b].each_with_index.max_by(&:last)', '["b", 1]'],
  ['%w[a b].each_with_index.map(&:*)', '["", "b"]'],
]);
