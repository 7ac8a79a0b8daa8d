import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('regexp');
testRecorded('regexps');
testRecorded('matchdata');

testInspected([
  [
    "['aXb'.match?(/[[:^lower:]]/), 'a b'[/\\bb/], 'éa'[/\\Ba/], 'ab'[/(?<n>a)(b)/, 1], \"a\\r\\n\"[/\\R/], 'a{'[/a{/], 'ab'[/(a)|b/, 1], 'abab'[/(ab)\\1/]]",
    '[true, "b", "a", "a", "\\r\\n", "a{", "a", "abab"]',
  ],
  [
    "[/a/i.inspect, /a\\/b/.source, %r{a/b}.inspect, /#{'a'}b/mx.to_s, Regexp.union(/a/i, 'b.'), /é/x.match?('é'), /a/ == /a/, /\\u00e9/.match?('é')]",
    '["/a/i", "a/b", "/a\\\\/b/", "(?mx-i:ab)", /(?i-mx:a)|b\\./, true, true, true]',
  ],
  ["'k1=v1;k2=v2'.scan(/(\\w+)=(\\w+)/).to_h", '{"k1"=>"v1", "k2"=>"v2"}'],
  ['%w[apple Banana].grep(/an/) { $~[0] }', '["an"]'],
]);

testInspected([
  [
    "[Regexp.new(\"\\0\\e\\n/\\x7f\"), /\\//.source, %r{a/b}, Regexp.new('\\\\/'), Regexp.new('a', true), Regexp.new('a', 7)]",
    '[/\\x00\\x1B\n\\/\\x7F/, "/", /a\\/b/, /\\//, /a/i, /a/mix]',
  ],
  [
    '[/(?i:a)/, /(?i:a)b/, /(?i:a)|(b)/, /(?m)a/i, /(?-i:a)/i, /(?:a)/, /(?=a)/].map(&:to_s)',
    '["(?i-mx:a)", "(?-mix:(?i:a)b)", "(?-mix:(?i:a)|(b))", "(?mi-x:a)", "(?-mix:a)", "(?-mix:a)", "(?-mix:(?=a))"]',
  ],
  [
    "m = /(?<a>.)(?<b>x)?/.match('é'); [m.values_at(0, :a, 1..3, -1), m.begin(:b), m.offset(1), m[-1], m[-3], m[1..], m[0, 2], m.named_captures, m.match(2), m.match_length(1)]",
    '[["é", "é", "é", nil, nil, nil], nil, [0, 1], nil, nil, ["é", nil], ["é", "é"], {"a"=>"é", "b"=>nil}, nil, 1]',
  ],
  [
    '["\\u16ee" =~ /[[:word:]]/, \'a\' =~ /[[:^alpha:]]/, \'_\' =~ /[[:punct:]]/, "\\u00a0" =~ /[[:blank:]]/, "\\u0660" =~ /\\d/, \'é\' =~ /\\w/]',
    '[0, nil, 0, 0, nil, nil]',
  ],
  [
    "[Regexp.union, Regexp.union('a.', /b/i), Regexp.union(%w[a b]), Regexp.union(:a), Regexp.escape(\"a b\\n-\"), Regexp.try_convert('a')]",
    '[/(?!)/, /a\\.|(?i-mx:b)/, /a|b/, /a/, "a\\\\ b\\\\n\\\\-", nil]',
  ],
  [
    "[/a/ == /a/, /a/ == /a/i, /a/.eql?(/a/), /a/.hash == /a/.hash, /a/ === :a, /a/ === 1, /a/.match(nil), /a/.match?('ba', 2), /a/ =~ :ba]",
    '[true, false, true, true, true, false, nil, false, 1]',
  ],
  [
    "[/\\u{61 62}/ =~ 'ab', /a{,2}b/.match('aaab')[0], /a{,}/.match('a{,}')[0], /a+?+/.match('aa')[0], /[a-c&&[^b]]+/.match('ac')[0], /\\h+/.match('fg')[0], /\\c#/ =~ \"\\x03\", /\\R/.match(\"\\r\\n\")[0], /\\10/ =~ \"\\b\", /[\\b]/ =~ \"\\b\", /\\y/ =~ 'y']",
    '[0, "aab", "a{,}", "aa", "ac", "f", 0, "\\r\\n", 0, 0, 0]',
  ],
  [
    "[/(a)|\\1b/.match('b').to_a, /(?:(a)|b)\\1/.match('b').to_a, /(?<n>a)|(?<n>b)\\k<n>/.match('bb').to_a, /(a)\\k<-1>/.match('aa').to_a]",
    '[[], [], ["bb", nil, "b"], ["aa", "a"]]',
  ],
]);

testRaised([
  ["Regexp.new('\\u304')", 'RegexpError'],
  ["Regexp.new('\\u{}')", 'RegexpError'],
  ["Regexp.new('\\xZ')", 'RegexpError'],
  ["Regexp.new('(?<a>a)\\1')", 'RegexpError'],
  ["Regexp.new('(?<1a>a)')", 'RegexpError'],
  ["Regexp.new('(?<>a)')", 'RegexpError'],
  ["Regexp.new('(a)\\k<0>')", 'RegexpError'],
  ["Regexp.new('(a)\\2')", 'RegexpError'],
  ["Regexp.new('(?<a>a)\\k<b>')", 'RegexpError'],
  ["Regexp.new('(?o)')", 'RegexpError'],
  ["Regexp.new('[')", 'RegexpError'],
  ["Regexp.new('a{2,1}') =~ 'aa'", 'RegexpError'],
  ['Regexp.new(nil)', 'TypeError'],
  ["/(a)/.match('a').begin(2)", 'IndexError'],
  ["/(a)/.match('a').match(2)", 'IndexError'],
  ["/(a)/.match('a')[:x]", 'IndexError'],
  ["/(a)/.match('a').begin(nil)", 'TypeError'],
  ['Regexp.union(1)', 'TypeError'],
  ["Regexp.union(['a'], ['b'])", 'TypeError'],
  ['/a/.match(1)', 'TypeError'],
  ['/a/ =~ 1', 'TypeError'],
]);

testInspected([
  ['2.times.map { |i| [/#{i}/o, /#{i}/, /#{i + 5}/o] }', '[[/0/, /0/, /5/], [/0/, /1/, /5/]]'],
  ["/(a)(b)/.match('ab')[1, nil]", '"a"'],
  [
    "[/\\p{L_u}/, /\\p{UPPERCASE LETTER}/, /\\p{LATIN}/, /\\p{Al-pha}/].map { _1.match?('A') }",
    '[true, true, true, true]',
  ],
]);
