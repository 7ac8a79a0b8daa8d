import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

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
  ["['a12b'.split(/\\d++/), 'a12b'.scan(/\\d++/), \"a\\r\\nb\".split(/\\R/)]", '[["a", "b"], ["12"], ["a", "b"]]'],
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

testInspected([
  [
    "%i[upcase downcase capitalize swapcase].map { |name| 'ßİiIé Ab'.send(name, :ascii) }",
    '["ßİIIé AB", "ßİiié ab", "ßİiié ab", "ßİIié aB"]',
  ],
  [
    "%i[upcase downcase capitalize swapcase].map { |name| 'iİıI'.send(name, :turkic, :lithuanian) }",
    '["İİII", "iiıı", "İiıı", "İiIı"]',
  ],
  [
    "['Straße'.downcase(:fold), 'iS'.upcase(:lithuanian), 'ǆa'.capitalize, 'ǅ'.upcase, 'ßa'.capitalize]",
    '["strasse", "IS", "ǅa", "Ǆ", "Ssa"]',
  ],
  ['["\\x7f", "a\\0b \\0".split]', '["\\u007F", ["a\\u0000b", "\\u0000"]]'],
  [
    "['hello'[/(l)(o)/, -1], 'hello'[/(l)(o)/, -3], 'hello'[/(l)(o)/, 3], 'abc'[1.9], 'abc'[3], 'abc'[3, 1], 'abc'[-4..]]",
    '["o", nil, nil, "b", nil, "", nil]',
  ],
  ["s = +'abc'; s[1.0] = 'x'; s[3] = 'd'; s[-1..0] = '-'; s", '"axc-d"'],
  ["'' * (2**62)", '""'],
  ["'ab'.scan(/./) { 'z' =~ /z/ }; [$~[0], $~.string]", '["b", "ab"]'],
  ["'z' =~ /z/; %w[a b].grep(/a/); $&", '"z"'],
  [
    "['1_0.5e1_0', '.5', '-.5x', '1e', '1__0', '_1', '0x1A', '1.e5', \"\\n1\", '1e-'].map(&:to_f)",
    '[105000000000.0, 0.5, -0.5, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 1.0]',
  ],
  [
    "['.9', '1_000/3', '-1.5e2/4', ' 2/ 3', 'x', '1/2/3', '1__2', '3.', '+3'].map(&:to_r)",
    '[(9/10), (1000/3), (-75/2), (2/1), (0/1), (1/2), (1/1), (3/1), (3/1)]',
  ],
  [
    "['0x1.8p1', '-0x10', '0x1_0p-2', '0x1p10000', ' 1_0.0 ', '1E+2'].map { |text| Float(text) }",
    '[3.0, -16.0, 4.0, Infinity, 10.0, 100.0]',
  ],
  [
    "['1.', '1e', '0x', '1_e1', \"1\\0\", '', '0x1p', '1 2', 'NaN', '0x_1'].map { |text| Float(text, exception: false) }",
    '[nil, nil, nil, nil, nil, nil, nil, nil, nil, nil]',
  ],
  [
    "[Rational('.52', '1.6'), Rational(' 1/3 '), Rational('x', exception: false), Rational(nil, 1, exception: false), Rational(1.5, 2)]",
    '[(13/40), (1/3), nil, nil, (3/4)]',
  ],
  [
    "[Integer('0x1f', 16), Integer('z', 36), Integer('0b11', 0), Integer('11', -2), Integer('0o7'), Integer('0d9'), Integer(' -0_7 '), Integer('10', nil)]",
    '[31, 35, 3, 3, 7, 9, -7, 10]',
  ],
  [
    "['1__2', '_1', '1_', '0x', '09', '+ 1', '', \"1\\0\", '0b2', '--1', '0_x1'].map { |text| Integer(text, exception: false) }",
    '[nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil]',
  ],
  [
    "['0x1f'.to_i(16), '0b1'.to_i(0), '0x-1'.hex, '-0x1f'.hex, '0b11'.oct, '789'.oct, '1_2__3'.to_i, '0_8'.to_i, '0x_1'.to_i(16), '11'.to_i(2.5)]",
    '[31, 1, 0, -31, 3, 7, 12, 8, 0, 3]',
  ],
  [
    "['a-9'.succ, 'Az'.succ, 'zz99'.succ, '1.9.9'.succ, '-'.succ, ''.succ, '<<koala>>'.succ, '***'.succ, 'a!z'.succ, '1.z'.succ, 'Nz-[]-99'.succ]",
    '["a-10", "Ba", "aaa00", "2.0.0", ".", "", "<<koalb>>", "**+", "b!a", "1.aa", "Nz-[]-100"]',
  ],
  [
    "['9'.upto('11').to_a, '25'.upto('5').to_a, '07'.upto('11').to_a, 'a'.upto('e', true).to_a, 'A'.upto('00').to_a.size, 'za'.upto('a').to_a]",
    '[["9", "10", "11"], [], ["07", "08", "09", "10", "11"], ["a", "b", "c", "d"], 0, []]',
  ],
  [
    "[\"a\\n\\n\\nb\\n\\nc\\n\".lines(''), \"a\\r\\nb\\n\".lines(chomp: true), 'a b'.lines(' ', chomp: true), \"a\\n\".lines(nil), ''.lines, \"\\n\\na\".lines('')]",
    '[["a\\n\\n", "b\\n\\n", "c\\n"], ["a", "b"], ["a", "b"], ["a\\n"], [], ["\\n\\n", "a"]]',
  ],
  [
    "['hello'.tr('a-y', 'b-z'), 'hello'.tr('^l', '*'), 'he-lo'.tr('e-', 'xy'), 'hello'.tr('el', ''), 'a\\\\b'.tr('\\\\', '/'), 'hello'.tr_s('a-z', 'A-H'), 'a^'.delete('^'), 'a-b'.count('a\\\\-b'), 'hello'.tr('', 'x')]",
    '["ifmmp", "**ll*", "hxylo", "ho", "a/b", "HEH", "a", 3, "hello"]',
  ],
  ["['abc'.center(8, '12'), 'abc'.ljust(-1), 'é'.rjust(3.9, 'ü')]", '["12abc121", "abc", "üüé"]'],
  [
    "['abc'.index('', 3), 'abc'.index('', 4), 'abc'.rindex('', 9), 'abc'.rindex(/c/, -4), 'abcb'.rindex(/b/), 'abc'.index(/$/), 'éa'.index('a', -1)]",
    '[3, nil, 3, nil, 3, 3, 1]',
  ],
  [
    "['a.b'.sub('.', '\\\\0\\\\0'), 'ab'.gsub(/(a)|b/, '[\\\\1]'), 'ab'.gsub('', '-'), 'ab'.sub(/(?<x>a)/, '\\\\k<x>\\\\1'), 'ab'.gsub(/a/, 'a' => 1), 'ab'.sub(/b/, '\\\\'), 'ab'.gsub(/a/, '\\\\y')]",
    '["a..b", "[a][]", "-a-b-", "ab", "1b", "a\\\\", "\\\\yb"]',
  ],
  [
    "['a b'.partition(/ /), 'ab'.rpartition('x'), 'abab'.rpartition(/b/), 'a'.start_with?, 'ab'.start_with?(/b/), 'ab'.end_with?('', 1)]",
    '[["a", " ", "b"], ["", "", "ab"], ["aba", "b", ""], false, false, true]',
  ],
  [
    "['a'.casecmp(1), 'a'.casecmp?(1), 'ä'.casecmp('Ä'), 'ä'.casecmp?('Ä'), 'a' <=> 1, 'a'.eql?('a'), 'a' =~ nil]",
    '[nil, nil, 1, true, nil, true, nil]',
  ],
  [
    '["a\\r\\n".chomp("\\n"), "a\\r\\n\\n".chomp(\'\'), "a\\r".chomp(\'\'), \'a\'.chomp(nil), "a\\n\\r".chop, \'\'.chop, "\\0 a \\0".strip, "\\0a".lstrip]',
    '["a", "a", "a\\r", "a", "a\\n", "", "a", "a"]',
  ],
  [
    "['abc'.sum(8), 'abc'.sum(0), 'abc'.sum(-1), 'é'.bytes, 'abc'.getbyte(-4), 'abc'.byteslice(3, 1), 'abc'.byteslice(3), \"é\\#{a}\\#$\\e\\0\".dump]",
    '[38, 294, 294, [195, 169], nil, "", nil, "\\"\\\\u00E9\\\\\\#{a}\\\\\\#$\\\\e\\\\x00\\""]',
  ],
  [
    "['a b  c'.split(/ /), 'abc'.split(//, 2), 'a1b'.split(/(\\d)/), ',a,'.split(',', -1), ''.split(',', -1), 'ab'.split(/()/), ' a b '.split(' ', 2), 'ab'.split(//, -1), 'hi!'.split(/()()/, -1), 'a:b'.split(/(x)|:/), 'a b'.split(nil, 1)]",
    '[["a", "b", "", "c"], ["a", "bc"], ["a", "1", "b"], ["", "a", ""], [], ["a", "", "b"], ["a", "b "], ["a", "b", ""], ["h", "", "", "i", "", "", "!", "", "", ""], ["a", "b"], ["a b"]]',
  ],
  [
    '[:a.size, :a <=> :b, :ab[1], :ab.start_with?(\'a\'), :"a b".inspect, :"a=".inspect, :"9a".inspect, :"$1".inspect, :"$-w".inspect, :"$~".inspect, :"@".inspect, :"!".inspect, :"`".inspect, :"a?=".inspect, :"".inspect, :"&&".inspect, :"@@a".inspect, :"$0".inspect]',
    '[1, -1, "b", true, ":\\"a b\\"", ":a=", ":\\"9a\\"", ":$1", ":$-w", ":$~", ":\\"@\\"", ":!", ":`", ":\\"a?=\\"", ":\\"\\"", ":\\"&&\\"", ":@@a", ":$0"]',
  ],
  [
    "[String.new, String.new('a', capacity: 10), String.try_convert('a'), String.try_convert(1)]",
    '["", "a", "a", nil]',
  ],
]);

testRaised([
  ["'a'.upcase(:fold)", 'ArgumentError'],
  ["'a'.downcase(:ascii, :turkic)", 'ArgumentError'],
  ["'a'.unicode_normalize(:NFC)", 'ArgumentError'],
  ["'abc'[2**64]", 'RangeError'],
  ["'abc'[0..1, 1]", 'TypeError'],
  ["'abc'['a', 1]", 'TypeError'],
  ["'abc'[/a/, nil]", 'TypeError'],
  ["'abc'[0, nil]", 'TypeError'],
  ["'abc'[nil]", 'TypeError'],
  ["'abc'[/(?<a>a)/, 'b']", 'IndexError'],
  ["s = +'abc'; s[/(b)/, -2] = 'x'", 'IndexError'],
  ["s = +'abc'; s[0, -1] = 'x'", 'IndexError'],
  ["s = +'abc'; s[4..5] = 'x'", 'RangeError'],
  ["s = +'abc'; s[0] = 1", 'TypeError'],
  ["s = +''; s << -1", 'RangeError'],
  ["s = +''; s << 0xd800", 'RangeError'],
  ["'ab' * 2**62", 'ArgumentError'],
  ["'' * 2**64", 'RangeError'],
  ["'a' * Float::NAN", 'RangeError'],
  ["'a,b'.split(',', 2**31)", 'RangeError'],
  ["'a,b'.split(',', nil)", 'TypeError'],
  ["'a'.split(1)", 'TypeError'],
  ["'1/0'.to_r", 'ZeroDivisionError'],
  ["Rational('1/3x')", 'ArgumentError'],
  ['Rational(nil)', 'TypeError'],
  ['Rational(1, 0)', 'ZeroDivisionError'],
  ["Integer('1', 37)", 'ArgumentError'],
  ['Integer(nil)', 'TypeError'],
  ['Integer(Float::NAN)', 'FloatDomainError'],
  ["'1'.to_i(1)", 'ArgumentError'],
  ["'1'.to_i(-2)", 'ArgumentError'],
  ["'YQ'.unpack('m0')", 'ArgumentError'],
  ["'a'.upto(1) {}", 'TypeError'],
  ["'a'.lines(false)", 'TypeError'],
  ["'a'.tr('z-a', 'x')", 'ArgumentError'],
  ["'a'.count", 'ArgumentError'],
  ["'a'.center(0, '')", 'ArgumentError'],
  ["'a'.ljust(5, nil)", 'TypeError'],
  ["'a'.index(97)", 'TypeError'],
  ["'a'.rindex('a', nil)", 'TypeError'],
  ["'a'.sub(/a/)", 'ArgumentError'],
  ["'a'.gsub(nil, 'b')", 'TypeError'],
  ["'a'.gsub(/a/, 1)", 'TypeError'],
  ["'a'.partition(1)", 'TypeError'],
  ["'a'.chomp(1)", 'TypeError'],
  ["s = +'ab'; s.insert(3, 'x')", 'IndexError'],
  ['String.new(nil)', 'TypeError'],
]);
