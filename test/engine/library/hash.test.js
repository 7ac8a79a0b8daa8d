import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('hash');

testInspected([
  ['{a: 1}.each_with_index.map { |(k, v), i| "#{k}#{v}#{i}" }', '["a10"]'],
  ["{'a' => 1}.map.with_index(1) { |(k, v), i| [k, v, i] }", '[["a", 1, 1]]'],
  ["{'a' => 1, 'b' => 2}.select.with_index { |(k, v), i| i == 1 }", '{"b"=>2}'],
  ["{'a' => 1, 'b' => 2}.each_with_object({}) { |(k, v), h| h[v] = k }", '{1=>"a", 2=>"b"}'],
  ["{'a' => 1, 'b' => 2}.reduce(0) { |s, (k, v)| s + v }", '3'],
  ["{'a' => 1, 'b' => 2}.sum { |k, v| v * 1.5 }", '4.5'],
  ["{'a' => 1}.any? { |k, v| v == 1 }", 'true'],
  ["{'a' => 2, 'b' => 1}.sort { |a, b| a[1] <=> b[1] }.to_h", '{"b"=>1, "a"=>2}'],
  ["{a: 1, 'b c': [2], 'd' => {e: nil}}.merge(z: 1).select { true }", '{:a=>1, :"b c"=>[2], "d"=>{:e=>nil}, :z=>1}'],
  [
    '[{1 => 2}[1.0], {1.0 => 2}[1.0], [1, 1.0].uniq, [1] - [1.0], 1.eql?(1), [0.1 + 0.2].include?(0.3), {{a: 1} => 2}[{a: 1}]]',
    '[nil, 2, [1, 1.0], [1], true, false, 2]',
  ],
]);

testInspected([
  ['h = { a: 1, b: 2, c: 3 }; h.transform_values! { |n| n == 3 ? break : -n }; h', '{:a=>-1, :b=>-2, :c=>3}'],
  ["h = { 'a' => 1, 'b' => 2, 'c' => 3 }; h.transform_keys! { |k| k == 'c' ? break : k.succ }; h", '{"b"=>1, "c"=>2}'],
  ["h = { 'a' => 1, 'b' => 2 }; h.transform_keys!(&:succ)", '{"b"=>1, "c"=>2}'],
  ['h = { a: 1, b: 2, c: 3 }; h.delete_if { |_, n| n == 3 ? break : n == 1 }; h', '{:b=>2, :c=>3}'],
  [
    '[{ \'a\' => 1 }.transform_keys.with_index { |k, i| "#{k}#{i}" }, { 1.0 => 2 }.assoc(1), Hash[[[1], [2, 3]]], Hash[1, 2], Hash.try_convert(1), {}.replace(Hash.new(5))[1], { 1 => 2 }.flatten(0), Hash.new(1).merge({}).default, Hash.new(1).select { true }.default, Hash.new(1).to_h.default, Hash.new(5).shift, Hash.new(1).compact.default]',
    '[{"a0"=>1}, [1.0, 2], {1=>nil, 2=>3}, {1=>2}, nil, 5, [[1, 2]], 1, nil, 1, 5, nil]',
  ],
  [
    '[{ 1 => 2 }.any? { |k, v| v == 2 }, { 1 => 2 }.any?([1, 2]), { 1 => 2 }.count([1, 2]), { 1 => 2 }.map { |a| a }, { 1 => 2 }.select { |a| a == 1 }, { 1 => 2 }.each { |a| break a }, { 1 => 2 }.eql?({ 1 => 2.0 }), { 1 => 2 } == { 1 => 2.0 }, { 1 => 2 }.find { |k, v| v }, { 1 => 2 }.min_by { |k, v| v }, { 1 => 2 }.sum([])]',
    '[true, true, 1, [[1, 2]], {1=>2}, [1, 2], false, true, [1, 2], [1, 2], [1, 2]]',
  ],
]);

testRaised([
  ['Hash[[[1, 2, 3]]]', 'ArgumentError'],
  ['Hash[[1]]', 'ArgumentError'],
  ['Hash[1]', 'ArgumentError'],
  ['Hash.new(1) { 2 }', 'ArgumentError'],
  ['Hash.new(&->(a) {})', 'TypeError'],
  ['h = {}; h.default_proc = ->(a) {}', 'TypeError'],
  ['h = {}; h.default_proc = 1', 'TypeError'],
  ['{}.to_proc.call', 'ArgumentError'],
  ['{}.transform_keys(nil)', 'TypeError'],
  ['{ a: 1 }.to_h { 1 }', 'TypeError'],
  ['{ a: 1 }.to_h { [1] }', 'ArgumentError'],
  ['{ a: 1 }.each(&->(a, b) {})', 'ArgumentError'],
  ['{ a: 1 }.dig(:a, :b)', 'TypeError'],
  ['{}.fetch_values(1)', 'KeyError'],
  ['{} < 1', 'TypeError'],
  ['{}.merge(1)', 'TypeError'],
]);

testInspected([
  ['h = {1 => 2, 3 => 4}; r = []; h.each { |k, _| r << k; h.delete(3) }; r', '[1]'],
  ["h = {'a' => 1, 'b' => 2}; r = []; h.each_pair { |_, v| r << v; h['b'] = 5 }; r", '[1, 5]'],
  ["h = {'a' => 1, 'b' => 2}; h.map { |_, v| h['b'] = 5; v }", '[1, 5]'],
  ["h = {'a' => 1, 'b' => 2}; r = []; h.each_value { |v| r << v; h.clear }; r", '[1]'],
  ["h = {'a' => 1, 'b' => 2}; r = []; h.delete_if { |k, _| r << k; h.delete('b'); false }; r", '["a"]'],
]);

testInspected([['r = []; prices.each { |k, v| r << v; prices.delete(:b); prices[:c] = 9 }; r', '[1, 9]']], () => ({
  prices: { a: 1, b: 2, c: 3 },
}));
