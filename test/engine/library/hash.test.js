import { testInspected, testRecorded } from '../../support/ruby.js';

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
