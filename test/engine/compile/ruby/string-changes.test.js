import { testInspected } from '../../../support/ruby.js';

testInspected([
  ["h = Hash.new { |hh, k| hh[k] = +'' }; h['a'] << 'x' << 'y'; h", '{"a"=>"xy"}'],
  ["h = {}; (h['a'] ||= +'') << 'x'; h['a'] << 'y'; h['a'][0] = 'Z'; h", '{"a"=>"Zy"}'],
  ["@s = +'a'; @s << 'b'; def more() = @s << 'c'; more; @s", '"abc"'],
  ["l = [+'a']; l.last << 'b'; l.each_with_index { |s, i| s << i.to_s }; l.map! { |s| s.concat('!') }", '["ab0!"]'],
  ["h = {'k' => +' v '}; h.each_value(&:strip!); h.each { |k, v| v.upcase! }; h", '{"k"=>"V"}'],
  ["%w[a b].inject(+'') { |s, x| s << x.upcase }", '"AB"'],
  ["s = +'abc'; s[1..] = 'Z'; s[0] += 'q'; s.slice!(-1); s.squeeze!; s", '"aq"'],
]);
