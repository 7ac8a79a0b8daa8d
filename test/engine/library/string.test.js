import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('string');

testInspected([
  [
    "['%5.1f%%' % 12.345, '%-6s|' % :ab, '%+05d' % 7, '%s and %s' % %w[a b], '%x' % 255, '%10.4s|' % 'abcdefg', '%e' % 0, '%.10g' % 0.1, '%08.3f' % -1]",
    '[" 12.3%", "ab    |", "+0007", "a and b", "ff", "      abcd|", "0.000000e+00", "0.1", "-001.000"]',
  ],
  [
    "['a b'.tr('a-z', 'A-Z'), 'hello'.tr('a-y', 'b'), 'a-b'.delete('a\\-'), 'a\\b'.tr('\\\\', '/'), 'ab'.tr('^a', '^')]",
    '["A B", "bbbbb", "b", "a/b", "a^"]',
  ],
  [
    "['Az'.succ, 'a9'.succ, '1.9.9'.succ, '-9'.succ, '<<koala>>'.succ, '***'.succ, 'a-9'.succ, 'zz99'.succ]",
    '["Ba", "b0", "2.0.0", "-10", "<<koalb>>", "**+", "a-10", "aaa00"]',
  ],
  ['["a\\tb".expand_tabs] rescue \'none\'', '"none"'],
  [
    "[\"\\uFEFFa\".size, 'é'.unpack('U*'), [233].pack('U'), 'abc'.unpack1('H*'), ['a'].pack('m0'), 'é'.dump, 'abc'.sum]",
    '[2, [233], "é", "616263", "YQ==", "\\"\\\\u00E9\\"", 294]',
  ],
  [
    "['a,b'.split(',', -1), 'a b'.split(nil), 'abc'.split(//, 2), \" a\".split(/ /), 'a1b'.split(/(\\d)/), \"a\\nb\".split(\"\\n\")]",
    '[["a", "b"], ["a", "b"], ["a", "bc"], ["", "a"], ["a", "1", "b"], ["a", "b"]]',
  ],
  [
    "[\"a\\n\\n\\nb\\nc\".each_line('').to_a, 'a|b'.lines('|'), \"x\\r\\ny\".lines(chomp: true)]",
    '[["a\\n\\n", "b\\nc"], ["a|", "b"], ["x", "y"]]',
  ],
  [
    "['abc'.gsub(/b/) { $~.pre_match + $' }, 'abc'.sub(/(?<x>b)/) { $~[:x] * 2 }, 'a.b'.gsub('.') { $& * 2 }, 'ab'.gsub(/./).with_index { |c, i| c * (i + 1) }]",
    '["aacc", "abbc", "a..b", "abb"]',
  ],
]);
