import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

testRecorded('numbers');

testInspected([
  [
    '[1.1**10, 1.05**0.5, 10**-2, 2**0.5, 10.0**15, (-8.0)**3, 7**1.5, 1.07**-3]',
    '[2.5937424601000023, 1.02469507659596, (1/100), 1.4142135623730951, 1.0e+15, -512.0, 18.520259177452136, 0.8162978768908519]',
  ],
  [
    "[3.to_r / 4 + 1, 0.75.to_r, 0.3.rationalize, Rational(7, 2).round, Rational('1/3').to_f, 3r * 1.5, 1.quo(3) * 3]",
    '[(7/4), (3/4), (3/10), 4, 0.3333333333333333, 4.5, (1/1)]',
  ],
  [
    '[10.pow(20) / 3, -(10**20) % 7, (10**20).digits.size, 10**20 * 1.0, (2**64).to_s(16), 1e20.to_i + 1, 2**53 + 1]',
    '[33333333333333333333, 5, 21, 1.0e+20, "10000000000000000", 100000000000000000001, 9007199254740993]',
  ],
  [
    "[1234567.891.round(2).to_s.gsub(/(\\d)(?=(\\d{3})+\\.)/, '\\1,'), 100.0.to_s, 1e15, 123456789012345.6, 0.1 + 0.7]",
    '["1,234,567.89", "100.0", 1.0e+15, 123456789012345.6, 0.7999999999999999]',
  ],
  [
    '[5.0.floor(1), 5.ceil(1), 15.round(-1), 25.round(-1, half: :even), 0.5.round, -0.0.abs, 12.0.truncate, 1e-20.round(2)]',
    '[5.0, 5, 20, 20, 1, 0.0, 12, 0.0]',
  ],
  [
    '[Math.sqrt(2), Math.log(100, 10), Math.exp(1), Math.sin(1).round(10), Math.cbrt(27), Integer.sqrt(99), Math::PI / 2]',
    '[1.4142135623730951, 2.0, 2.718281828459045, 0.8414709848, 3.0, 9, 1.5707963267948966]',
  ],
]);

testInspected([
  [
    'inf = Float::INFINITY; [1.step(9, inf), 9.step(1, inf), 9.step(1, -inf), inf.step(inf, inf), 1.step(2, 0.5), 1.0.step(0, -0.4), 1.step(by: 2, to: 6), 1r.step(2, 0.5r)].map(&:to_a)',
    '[[1.0], [], [9.0], [Infinity], [1.0, 1.5, 2.0], [1.0, 0.6, 0.19999999999999996], [1, 3, 5], [(1/1), (3/2), (2/1)]]',
  ],
  [
    'inf = Float::INFINITY; [1.step, 1.step(inf, 2), 1.step(by: -1), 1.step(10, 4), 1.step(0), 1.step(-inf), 1.0.step(2, 0.1), (1...10).step(3), (1.0...2).step(0.5), (1..).step(2), 1.step(2**70)].map(&:size)',
    '[Infinity, Infinity, Infinity, 3, 0, 0, 11, 3, 2, Infinity, 1180591620717411303424]',
  ],
  [
    '[1.step(10), 1.step(by: 2, to: 5), 1.step, (1..5).step(2), (1...5) % 2, (1..).step, (..1).step(2), 1.5.step(2, 0.1).class]',
    '[(1.step(10)), (1.step(by: 2, to: 5)), (1.step), ((1..5).step(2)), ((1...5).%(2)), ((1..).step), ((..1).step(2)), Enumerator::ArithmeticSequence]',
  ],
  [
    's = (1...10).step(3); [s.begin, s.end, s.step, s.exclude_end?, s.last, s.last(2), s.first(2), s == 1.step(10, 3), (1..10).step(3) == 1.step(10, 3), s.hash == ((1...10) % 3).hash]',
    '[1, 10, 3, true, 7, [4, 7], [1, 4], false, true, true]',
  ],
  ["1.step(5, '1').class", 'Enumerator'],
  [
    "[(1.0...5.6).step(1.5).to_a, (1.0...6.4).step(1.8).to_a, (1.0..12.7).step(1.3).to_a.last, (1...55.6).step(18.2).to_a, ('a'..'e').step(2).to_a, (3..1).step(-1).to_a, (1..2).step(0.5r).to_a]",
    '[[1.0, 2.5, 4.0, 5.5], [1.0, 2.8, 4.6], 12.7, [1.0, 19.2, 37.4, 55.599999999999994], ["a", "c", "e"], [3, 2, 1], [1, (3/2), (2/1)]]',
  ],
  [
    "[(1..3.3).size, (1...3.0).size, (0.5..2).size, (Float::INFINITY..0).size, (-Float::INFINITY..0).size, (..1).size, ('a'..).size, (nil..nil).size, (1..).count, (..1).count]",
    '[3, 2, 2, 0, Infinity, Infinity, nil, Infinity, Infinity, Infinity]',
  ],
  [
    'a = [0, 1, 2, 3, 4, 5]; [a[(1..).step(2)], a[(..4) % 3], a[(4..0).step(-2)], a[(-1..0).step(-1)], a[(7..).step(1)]]',
    '[[1, 3, 5], [0, 3], [4, 2, 0], [5, 4, 3, 2, 1, 0], nil]',
  ],
  [
    '[(0..).bsearch { |n| n * n >= 1000 }, (..9).bsearch { |n| n >= -70 }, (0.0..9).bsearch { |n| n >= 2.5 }, (1...4).bsearch { |n| n >= 4 }, (0..9).bsearch { |n| 4 <=> n }, (0.0..).bsearch { false }]',
    '[32, -70, 2.5, nil, 4, nil]',
  ],
  [
    "[(1..3).minmax, (1...1).max, (1.0..2.5).max, (1...3).max(1), ('a'...'c').max, (..1).max, (1..).min(2), (3..1).min, (1..3).sum { |n| n * 2 }, (1..3).last(9), (1..3).first(1.9)]",
    '[[1, 3], nil, 2.5, [2], "b", 1, [1, 2], nil, 12, [1, 2, 3], [1]]',
  ],
  [
    "[(nil..nil), (1..nil), ('a'...'b').to_s, (1..2) == (1.0..2.0), (1..2).eql?(1.0..2.0), (1..3).cover?(1...4), (1..3).cover?(2..), ('a'..'z').include?('bb'), ('a'..'z') === 'bb', (1..2).frozen?, (1..2).include?('a'), (1.0...4.0).cover?(1...4)]",
    '[nil..nil, 1.., "a...b", true, false, true, false, false, true, true, false, true]',
  ],
  [
    '[5[-1], 5[2**70], -5[2**70], 0b1101[1, 2], 0b1101[1..2], 0b1101[1...3], 0b1101[2..], 0b1100[..1], 0b1101[3..1], 0b1101[-1, 3], 5[2.9], 0b1101[1, -1]]',
    '[0, 0, 1, 2, 2, 2, 3, 0, 1, 2, 1, 6]',
  ],
  [
    '[1 << -(2**70), -1 >> 2**70, 0 << 2**70, 1 << 2.9, 7.allbits?(3.5), Integer.sqrt(10.0), Integer.sqrt(10**40), 10.pow(20, 7), 2.pow(0, 1), 2.pow(3, -3), (2**70).digits(2**65)]',
    '[0, -1, 0, 4, true, 3, 100000000000000000000, 2, 0, -1, [0, 32]]',
  ],
  [
    '[Float::INFINITY.round(1), 42.0.round(308), 1.0e-300.round(2**30), 1.0e307.round(-2**30), 25.round(-1, half: :even), 2.5.round(half: nil), 0.8346268.round(-2.0**23), 12.34.floor(1.9), 291.39999999999998.floor(5), 3.4444.ceil(2), 1.5r.round(2_000_000), (10**25).round(-26)]',
    '[Infinity, 42.0, 1.0e-300, 0, 20, 3, 0, 12.3, 291.4, 3.45, (3/2), 0]',
  ],
  [
    "[Float::NAN.denominator, Float::INFINITY.numerator, (-0.0).angle, Float::NAN.arg, 0.75r.coerce(1), 0.75r.coerce(1.0), 1.coerce('2'), 1.5.coerce(2), (2**70).coerce(2)]",
    '[1, Infinity, 3.141592653589793, NaN, [(1/1), (3/4)], [1.0, 0.75], [2.0, 1.0], [2.0, 1.5], [2, 1180591620717411303424]]',
  ],
  [
    '[0.75r**2r, 2**2r, 2**-1, 0r**0r, 4**0.5r, 1r**0.5r, 0r**0.5r, 0**0, 0.0**-1, 1**(2**70), (-1)**(2**70 + 1), 0**(2**70), 1r**-(2**70), (-1)**-1, 1**-1, 2.0**2r]',
    '[(9/16), (4/1), (1/2), (1/1), 2.0, (1/1), (0/1), 1, Infinity, 1, -1, 0, (1/1), -1, 1, 4.0]',
  ],
  [
    '[(10**400).fdiv(10**399), 1.fdiv(0), 1.fdiv(3r), (10**30 + 1).fdiv(3), Rational(10**400, 10**399 + 1).to_f, 1.fdiv(10**323), (2**70).fdiv(0), 0.5r.fdiv(0)]',
    '[10.0, Infinity, 0.3333333333333333, 3.333333333333333e+29, 10.0, 1.0e-323, Infinity, Infinity]',
  ],
  [
    '[1.5r / 0.0, 1.quo(0.0), 1.0.quo(2), 1.quo(2), 0.3.rationalize(0.05), 0.333.rationalize(0.01r), 3.14.rationalize, 1.rationalize(1), -0.0.to_r, nil.to_r]',
    '[Infinity, Infinity, 0.5, (1/2), (1/3), (1/3), (157/50), (1/1), (0/1), (0/1)]',
  ],
  [
    "[1 <=> Float::NAN, 2**70 <=> Float::INFINITY, 2**70 == 2.0**70, (2**70 + 1) > 2.0**70, 1 <=> '1', 1.eql?(1.0), 1.0.eql?(1.0), 0.0.eql?(-0.0), 1 === 1.0, Float::NAN.equal?(Float::NAN), 0.5r == 0.5]",
    '[nil, -1, true, true, nil, false, true, true, true, true, true]',
  ],
  [
    '[1e15, 1e16, 1e-4, 1e-5, -0.0, 255.to_s(2.5), (2**64).size, -256.bit_length, 0.0.next_float, Float::MAX.next_float, 0.0.prev_float, Float::MAX_EXP, -(0.0), 1e20.to_i]',
    '[1.0e+15, 1.0e+16, 0.0001, 1.0e-05, -0.0, "11111111", 9, 8, 5.0e-324, Infinity, -5.0e-324, 1024, -0.0, 100000000000000000000]',
  ],
  [
    '[Math.log2(2**10001), Math.log(2**2000, 2), Math.log10(10**400), Math.sqrt(10**40), Math.log(0), Math.hypot(1e200, 1e200), Math.atanh(1), Math.cos(Float::INFINITY), Math.atan2(0, -0.0), Math.ldexp(1, 2.9), Math.log(8, 1)]',
    '[10001.0, 2000.0000000000002, 400.0, 1.0e+20, -Infinity, 1.414213562373095e+200, Infinity, NaN, 3.141592653589793, 4.0, Infinity]',
  ],
  [
    '[rand(1..0), rand(1...1), rand(1..1), rand(0.5).class, rand(nil).class, rand(-1)]',
    '[nil, nil, 1, Float, Float, 0]',
  ],
]);

testRaised([
  ['1.step(5, 0) {}', 'ArgumentError'],
  ['1.step(5, 0)', 'ArgumentError'],
  ["1.step(5, '1') {}", 'ArgumentError'],
  ["1.step(5, '1').size", 'ArgumentError'],
  ['1.step(5, nil) {}', 'TypeError'],
  ['1.step(5, 1, to: 5) {}', 'ArgumentError'],
  ['1.step.last', 'RangeError'],
  ['(1..3).step(-1) {}', 'ArgumentError'],
  ["(1..3).step('1') {}", 'TypeError'],
  ["('a'..'c').step(2.0) {}", 'TypeError'],
  ["('a'..'c').step(-2) {}", 'ArgumentError'],
  ['(1..3).step(0)', 'ArgumentError'],
  ['(Time.at(0)..Time.at(2)).step(1) {}', 'TypeError'],
  ['[0, 1][(0..9).step(2)]', 'RangeError'],
  ["('a'..'c').bsearch { true }", 'TypeError'],
  ["[1].bsearch { 'a' }", 'TypeError'],
  ['(1.0...2).max', 'TypeError'],
  ['(1...2.5).max', 'TypeError'],
  ['(..1).min', 'RangeError'],
  ['(1..).last(1)', 'RangeError'],
  ['(1..).min { 1 }', 'RangeError'],
  ['(..1).max { 1 }', 'RangeError'],
  ['(..1).first(1)', 'RangeError'],
  ['(1.0..2).each {}', 'TypeError'],
  ['(1.0..2).to_a', 'TypeError'],
  ["Range.new(1, 'a')", 'ArgumentError'],
  ['0b1101[..1]', 'ArgumentError'],
  ['1 & 1.5', 'TypeError'],
  ['1 << nil', 'TypeError'],
  ['2.pow(2, 0)', 'ZeroDivisionError'],
  ['2.pow(2.0, 3)', 'TypeError'],
  ['2.pow(2, 3.0)', 'TypeError'],
  ['1.gcd(1.0)', 'TypeError'],
  ["0xd800.chr('UTF-8')", 'RangeError'],
  ["128.chr('US-ASCII')", 'RangeError'],
  ['256.chr', 'RangeError'],
  ['-1.chr', 'RangeError'],
  ['1.round(2**31)', 'RangeError'],
  ['1.round(Float::NAN)', 'RangeError'],
  ["1.round('1')", 'TypeError'],
  ['1.round(nil)', 'TypeError'],
  ['1.5.round(nil)', 'TypeError'],
  ["1.5.round(half: 'x')", 'ArgumentError'],
  ['1.5r.round(1.0)', 'TypeError'],
  ['Float::NAN.round', 'FloatDomainError'],
  ['Float::INFINITY.round(-1)', 'FloatDomainError'],
  ['1.coerce(nil)', 'TypeError'],
  ["0.5r.coerce('1')", 'TypeError'],
  ['0**-1', 'ZeroDivisionError'],
  ['0r**-0.5r', 'ZeroDivisionError'],
  [
    '[7.divmod(-2), 7.divmod(2.5), -7.5.divmod(2), 1.0.divmod(Float::INFINITY), 3.5r.divmod(1), 7.div(2.5), 7.remainder(-2.5), -7.remainder(3r), 1.0 % Float::INFINITY, -1.0 % Float::INFINITY, 1.0 % 0.0]',
    'ZeroDivisionError',
  ],
  ['Float::INFINITY.divmod(2)', 'FloatDomainError'],
  ['Float::NAN.divmod(2)', 'FloatDomainError'],
  ['1.divmod(0.0)', 'ZeroDivisionError'],
  ['1.div(0.0)', 'ZeroDivisionError'],
  ['1 % 0.0', 'ZeroDivisionError'],
  ['1.0 % 0', 'ZeroDivisionError'],
  ['1.5r % 0.0', 'ZeroDivisionError'],
  ['1.5r / 0', 'ZeroDivisionError'],
  ['1.remainder(0)', 'ZeroDivisionError'],
  ["1.quo('1')", 'TypeError'],
  ['Float::NAN.rationalize', 'FloatDomainError'],
  ["1 < 'a'", 'ArgumentError'],
  ['1.5r > nil', 'ArgumentError'],
  ['Math.sqrt(-Float::INFINITY)', 'Math::DomainError'],
  ['Math.log(-1)', 'Math::DomainError'],
  ["Math.log('1')", 'TypeError'],
  ["Math.log(2, '1')", 'TypeError'],
  ['Math.log(2, -1)', 'Math::DomainError'],
  ['Math.sqrt(nil)', 'TypeError'],
  ['Math.ldexp(1, Float::NAN)', 'RangeError'],
]);
