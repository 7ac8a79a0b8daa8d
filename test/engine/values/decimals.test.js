// The expected values are those of Ruby's BigDecimal under Rails.
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { Decimal128 } from '../../support/rows.js';
import { testInspected } from '../../support/ruby.js';

class Bare {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toJSON() {
    return this.#text;
  }
}

const cases = [
  ['price', '19.994'],
  [
    '[price.round(2), price.round, price.round(-1), price.floor(1), price.ceil, price.truncate(2)].join(" ")',
    '19.99 20 20 19.9 20 19.99',
  ],
  ['[half.round, half.round(half: :even), half.round(0, :down), price.round(1, :up)].join(" ")', '3 2.0 2.0 20.0'],
  [
    '[none.zero?, price.zero?, price.positive?, none.present?, price.is_a?(Numeric)]',
    '[true, false, true, true, true]',
  ],
  [
    '[price.to_f, price.to_i, price.to_r, Integer(price), Float(half), price.class]',
    '[19.994, 19, (9997/500), 19, 2.5, BigDecimal]',
  ],
  [
    '[tenth + 0.2, 3 * tenth, 1 - tenth, -tenth, price % 3, half**2, half / 4].join(" ")',
    '0.3 0.3 0.9 -0.1 1.994 6.25 0.625',
  ],
  ['half / 3', '0.833333333333333333333333333333333333'],
  ['[[tenth] * 10].flatten.sum', '1.0'],
  ['[0.2, tenth].sum', '0.3'],
  ['[price, half, none, tenth].sort_by { |n| -n }.map(&:to_f)', '[19.994, 2.5, 0.1, 0.0]'],
  [
    '[price > half, 3 > half, half <= 2.5, none == 0, tenth == 0.1, large + tenth > large]',
    '[true, true, true, true, true, true]',
  ],
  [
    '[half.between?(1, price), (1..3).cover?(half), [price, half].min.to_f, [half, half + 0].uniq.size]',
    '[true, true, 2.5, 1]',
  ],
  ['[half.divmod(2), (price * 1).inspect, half.div(2)]', '[[0.1e1, 0.5e0], "0.19994e2", 1]'],
  ['"%.2f %d %08.1f" % [large, price, half]', '12345678901234567.89 19 000002.5'],
  ['number_to_currency(large)', '$12,345,678,901,234,567.89'],
  ['[number_with_precision(price, precision: 2), number_to_percentage(half, precision: 0)].join(" ")', '19.99 3%'],
  ['number_with_delimiter(large)', '12,345,678,901,234,567.89'],
  ['{ a: price, b: price * 2 }.to_json', '{"a":"19.994","b":"39.988"}'],
];

const numbers = { price: '19.994', none: '0', half: '2.5', tenth: '0.1', large: '12345678901234567.89' };
const dataOf = (Class) => Object.fromEntries(Object.entries(numbers).map(([name, text]) => [name, new Class(text)]));

for (const Class of [Decimal, Decimal128, Bare]) {
  test.each(cases)(`${Class.name}: %s`, (code, text) => {
    expect(render(`<%= ${code} %>`, dataOf(Class), { escape: false })).toBe(text);
  });
}

testInspected(
  [
    ['[price.toFixed(1), price.times(2).to_f, (price * 2).toFixed(1)]', '["20.0", 39.988, "40.0"]'],
    ['[is_decimal(price), is_decimal(price.round(1)), is_decimal(2 * price)]', '[true, true, true]'],
    ['[nan.nan?, small.to_f, number_with_delimiter(small).to_s]', '[true, 1.0e-09, "0.000000001"]'],
    ['[BigDecimal("1.5") * 2, "1.5x".to_d, 0.1.to_d, nil.to_d, 3.to_d]', '[0.3e1, 0.15e1, 0.1e0, 0.0, 0.3e1]'],
    ['defined?(BigDecimal)', 'nil'],
  ],
  () => ({ ...dataOf(Decimal), nan: new Decimal(NaN), small: new Decimal('1e-9'), is_decimal: Decimal.isDecimal }),
);

test('the helpers keep every digit of a decimal string', () => {
  expect(render('<%= number_to_currency(s) %>', { s: numbers.large })).toBe('$12,345,678,901,234,567.89');
});

test('a data key named BigDecimal wins', () => {
  expect(render('<%= BigDecimal %> <%= defined?(BigDecimal) %>', { BigDecimal: 'mine' })).toBe('mine constant');
});

test.each([
  ['price.to_words', 'NoMethodError'],
  ['price % 0', 'ZeroDivisionError'],
  ['BigDecimal("x")', 'ArgumentError'],
  ['vast + 1', 'RangeError'],
])('%s raises %s', (code, name) => {
  const data = { ...dataOf(Decimal), vast: new Decimal('1e400000000') };
  expect(failure(() => render(`<%= ${code} %>`, data)).name).toBe(name);
});
