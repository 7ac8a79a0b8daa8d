// Calls of Ruby's own public methods, with receivers, arguments and blocks picked at random.
import { execFileSync } from 'node:child_process';

const list = (text) => text.split(' ¦ ');
const STRINGS = list(
  String.raw`'' ¦ 'a' ¦ 'Hello World' ¦ " two  words \n" ¦ 'é😀ß' ¦ "a,b,,c,," ¦ '12.5e1x' ¦ 'Az' ¦ "l1\r\nl2\n\nl3" ¦ 'aaabbb' ¦ '-0x1f' ¦ 'a-9'`,
);
const INTEGERS = list('0 ¦ 1 ¦ 2 ¦ 3 ¦ -1 ¦ -2 ¦ 7 ¦ -15 ¦ 250');
const FLOATS = list('0.0 ¦ 1.5 ¦ 2.0 ¦ -2.5 ¦ 0.1 ¦ 1234.5678 ¦ 1.0e-5 ¦ 1.0e16');
const RANGES = list('(1..3) ¦ (0...2) ¦ (2..1) ¦ (-3..-1) ¦ (1..-2) ¦ (1...6)');
const ARRAYS = list(
  '[] ¦ [1] ¦ [3, 1, 2] ¦ [1, nil, 1, 2] ¦ %w[b a c] ¦ [[1, 2], [3, 4]] ¦ [1, [2, [3]]] ¦ [0.5, 2, 1.25] ¦ [1, 2, 3, 4, 5]',
);
const HASHES = list(
  "({}) ¦ ({'a' => 1, 'b' => 2}) ¦ ({1 => nil, 2 => [3]}) ¦ ({'a' => {'b' => 1}}) ¦ ({[1] => 'a', 3 => 'a'})",
);
const SETS = list('Set[] ¦ Set[1, 2, 3] ¦ Set[3, 1]');
const PARTS = list(String.raw`'a' ¦ 'l' ¦ '' ¦ ',' ¦ ' ' ¦ 'a-c' ¦ '^a' ¦ 'b' ¦ /l+/ ¦ /(\w)(\w)?/ ¦ /\s*/ ¦ '😀'`);
const TIMES = list(
  "Time.utc(2024, 2, 29, 23, 5, 7) ¦ Time.at(1234567890.25).utc ¦ Time.new(1999, 12, 31, 0, 0, 0, '+05:30')",
);
const DATES = list('Date.new(2024, 1, 31) ¦ Date.new(2021, 1, 3)');
const ITEMS = [
  ...INTEGERS.slice(0, 5),
  ...INTEGERS.slice(0, 4),
  'nil',
  "'a'",
  ...ARRAYS.slice(0, 4),
  ...RANGES.slice(0, 3),
];

/** For each class: its receivers, and the arguments that make sense for it. */
const CLASSES = {
  String: [STRINGS, [...PARTS, ...PARTS, ...INTEGERS.slice(0, 7), ...RANGES]],
  Array: [ARRAYS, ITEMS],
  Hash: [HASHES, [...HASHES, "'a'", "'b'", '1', '2', 'nil']],
  Range: [
    [...RANGES, "('a'..'e')", '(0.5..2.0)'],
    [...ITEMS, '0.5'],
  ],
  Integer: [
    [...INTEGERS, '(10**20)', '9007199254740991'],
    [...INTEGERS.slice(0, 8), '1.5', '2.0'],
  ],
  Float: [FLOATS, [...INTEGERS.slice(0, 8), ...FLOATS.slice(0, 5)]],
  Set: [SETS, [...SETS, '1', '4', '[1, 4]']],
  Regexp: [PARTS.filter((part) => part[0] === '/'), [...STRINGS, '1']],
  MatchData: [
    ["'on 12-b'.match(/(\\d+)-(\\w)(x)?/)", "'😀k=v'.match(/(?<k>\\w)=(?<v>\\w)/)"],
    ['0', '1', '2', '3'],
  ],
  Time: [TIMES, [...TIMES, '0', '1', '3', '0.5']],
  Date: [DATES, [...DATES, '1', '-13', '30']],
  Struct: [["Struct.new(:a, :b).new(1, 'x')"], ['0', '1', '-1', '2', "'a'"]],
};

const BLOCKS = list(
  '{ |x| x } ¦ { |x| x.to_s.size } ¦ { |x| x.to_s > "2" } ¦ { |a, b| a.to_s <=> b.to_s } ¦ { |a, b| [b, a] } ¦ { nil }',
);

/** Results that are random, name an address, or are a Symbol or an encoding, which docs/ruby.md lists as departures. */
const UNCOMPARABLE =
  /^(hash|sample|shuffle!?|to_sym|intern|to_proc|encoding|members|each_pair|to_h|deconstruct_keys|freeze|pretty_print.*|b|force_encoding|encode!?)$/;

/**
 * Calls that are left out on purpose. Each is a departure in docs/ruby.md, or a call with no use in a template on
 * which eruby raises an error.
 */
const LEFT_OUT = [
  // Ties, which Ruby orders by no rule.
  /\.(min|max)_by\(\d|\.(minmax|min|max)\(.*\{ (\|x\| x|nil)/,
  // Reading an Enumerator that only makes sense with a block.
  /\.(bsearch\w*|chunk|(take|drop)_while|keep_if|(collect|map|filter|select|transform_values|transform_keys)!|(min|max)_by)\([^{]*$/,
  // A Time that changes its own zone; an offset of seconds; a Date taken for a Julian day number.
  /^Time.*\.(utc|gmtime|localtime|getlocal)\(|^Date.*\.(<|<=|<=>|>|>=|between\?|clamp|upto|downto|step|prev_day)\((.*, )?-?\d/,
  /^Date.*prev_day\(Date/,
  // Ruby checks no arguments when the receiver is empty, and takes a Float for some Integers.
  /^(''|\(1\.\.-2\)|\(2\.\.1\)|\(0\.5\.\.2\.0\))\.(chomp|delete|each_line|lines|last|each_cons|each_slice|count|cycle|squeeze|tr)|bits\?\(\d\.|digits\(\d\./,
  /^\[\]\.zip\(/,
  // A byte's encoding, and faults of Ruby 3.1.
  /\d\)?\.chr|^\(10\*\*20\)\.ceil|^(1\.0e16|0\.0)\.rationalize|^'-0x1f'\.to_f/,
  // Ruby 3.1's `tr_s` with `^` passes over characters past U+00FF, which its `tr` replaces.
  /😀.*\.tr_s!?\('\^/,
];

export const rubyMethods = (names, inherited) =>
  JSON.parse(
    execFileSync('ruby', [
      '-rset',
      '-rdate',
      '-rtime',
      '-e',
      `puts ARGV.to_h { |name| [name, Object.const_get(name).then { |c| ${inherited ? '(c.instance_methods - Object.instance_methods) | c.instance_methods(false)' : 'c.public_instance_methods(false)'} }.map(&:to_s).sort] }.inspect.gsub('"=>[', '":[')`,
      ...names,
    ]),
  );

export function* methodCalls({ pick, chance }, rounds) {
  for (const [name, methods] of Object.entries(rubyMethods(Object.keys(CLASSES), true))) {
    const [receivers, values] = CLASSES[name];
    for (const method of methods.filter(
      (candidate) => !UNCOMPARABLE.test(candidate) || (name !== 'Struct' && /^(to_h|each_pair)$/.test(candidate)),
    )) {
      for (let round = 0; round < rounds; round++) {
        const args = Array.from({ length: pick([0, 0, 1, 1, 1, 2]) }, () => pick(values));
        const call = `r.${method}(${args.join(', ')})${chance(0.4) && !/[^!<>=]=$|^\[\]=$/.test(method) ? ` ${pick(BLOCKS)}` : ''}`;
        const receiver = pick(receivers);
        if (LEFT_OUT.some((pattern) => pattern.test(receiver + call.slice(1)))) continue;
        const shown = 'v = v.first(20) if v.is_a?(Enumerator)';
        yield {
          group: `${name}#${method}`,
          template: `<% r = ${receiver}.dup; v = ${call}; ${shown} %><%= v.inspect %> <%= r.inspect %>`,
        };
      }
    }
  }
}
