import { expect, test } from 'vitest';
import { render } from '../../../support/helpers.js';
import { testInspected } from '../../../support/ruby.js';

testInspected([
  ['"#{:a}#{nil}#{1.0}#{[nil]}#{{1 => 2}}#{1..2}#{Integer}#{true}"', '"a1.0[nil]{1=>2}1..2Integertrue"'],
  [
    '[:a.inspect, :"a b".inspect, :a.class, :a.is_a?(Symbol), %i[a b].map(&:to_s), :a.to_proc.call(Struct.new(:a).new(1))]',
    '[":a", ":\\"a b\\"", Symbol, true, ["a", "b"], 1]',
  ],
  ['__LINE__ + ?a.ord + 0b11 + 1_0 + -2147483649 + 4294967295', '2147483757'],
]);

test('to_sym.inspect shows a symbol', () => {
  expect(
    render('<%== [a.to_sym.inspect, b.intern.inspect, c&.to_sym.inspect].join(" ") %>', {
      a: 'login',
      b: 'a b',
      c: null,
    }),
  ).toBe(':login :"a b" nil');
});

testInspected([
  [
    '[0x1f, 0b11, 0o17, 0d19, 1_0.5e1, 0x10r, 0.1r, -2**2, 017r, ?a, ?\\n, "\\C-a\\s\\101", %w[a\\ b], \'a\' \'b\', :"a#{1}".size]',
    '[31, 3, 15, 19, 105.0, (16/1), (1/10), -4, (15/1), "a", "\\n", "\\u0001 A", ["a b"], "ab", 2]',
  ],
]);
