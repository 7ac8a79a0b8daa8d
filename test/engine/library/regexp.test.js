import { testInspected, testRecorded } from '../../support/ruby.js';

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
