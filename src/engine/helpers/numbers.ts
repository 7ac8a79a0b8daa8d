// Rails's helpers that format numbers.

import { htmlOf } from '../library/active-support/output-safety.js';
import { scaledExactly } from '../library/numbers/rounding.js';
import { withPoint } from '../library/string/format.js';
import type { Data } from '../render/data.js';
import type { ViewContext } from '../render/view-context.js';
import { nonNegative, str } from '../values/coerce.js';
import { exactValue, readDecimal } from '../values/decimal.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { isFiniteNumber, isNumeric, magnitude, type Numeric, toNumber } from '../values/numbers.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

function delimited(text: string, delimiter: unknown, separator: unknown): string {
  const [units = '', fraction] = text.split('.');
  const digits = /^[-+]?\d+$/.test(units) ? units.replace(/^[-+]/, '') : '';
  let grouped = units.slice(0, units.length - digits.length) + digits.slice(0, digits.length % 3 || 3);
  for (let at = digits.length % 3 || 3; at < digits.length; at += 3)
    grouped += toS(delimiter) + digits.slice(at, at + 3);
  return fraction === undefined ? grouped : grouped + toS(separator) + fraction;
}

/** The number that a value holds. Rails prints anything else as it is. */
function numberIn(given: unknown): Numeric | undefined {
  const value = native(given);
  if (isNumeric(value)) return isFiniteNumber(value) ? value : undefined;
  return isString(given) ? readDecimal(str(given).trim()) : undefined;
}

const ROUNDING_OPTIONS = ['precision', 'delimiter', 'separator', 'strip_insignificant_zeros'];

/** Rails rounds the number as it is written in decimals, half away from zero. */
function rounded(number: Numeric, given: Record<string, unknown>): string {
  const precision = nonNegative(given.precision, 'negative precision');
  const scaled = scaledExactly(exactValue(number), precision, 'up');
  let text = withPoint(magnitude(scaled), precision);
  if (truthy(given.strip_insignificant_zeros) && precision > 0) text = text.replace(/\.?0*$/, '');
  return (scaled < 0n ? '-' : '') + delimited(text, given.delimiter, given.separator ?? '.');
}

function currency(_: ViewContext, value: unknown, keywords: unknown): unknown {
  const given = {
    precision: 2,
    delimiter: ',',
    separator: '.',
    unit: '$',
    format: '%u%n',
    ...options(keywords, 'unit', 'format', 'negative_format', ...ROUNDING_OPTIONS),
  };
  if (value == null) return null;
  const number = numberIn(value);
  const text =
    number === undefined
      ? htmlOf(value)
      : rounded(number, { ...given, delimiter: htmlOf(given.delimiter), separator: htmlOf(given.separator) });
  // Rails keeps the sign of an amount that rounds to zero, unless no decimals are shown.
  const isNegative = text[0] === '-' || (number !== undefined && toNumber(number) < 0 && given.precision !== 0);
  const layout = isNegative ? ((given as Data).negative_format ?? `-${toS(given.format)}`) : given.format;
  return new SafeHtml(
    htmlOf(layout).replace(/%[nu]/g, (slot) => (slot === '%n' ? text.replace(/^-/, '') : htmlOf(given.unit))),
  );
}

export const numberHelpers = (): Methods<ViewContext> => ({
  plain: {
    'number_with_delimiter(1..2)': (_, value, keywords) => {
      const { delimiter = ',', separator = '.' } = options(keywords, 'delimiter', 'separator');
      const number = numberIn(value);
      if (number === undefined) return value;
      // A library writes a large or small decimal with an exponent.
      const text = toS(isString(value) || !/e/i.test(toS(value)) ? value : number);
      return new SafeHtml(delimited(text, htmlOf(delimiter), htmlOf(separator)));
    },
    'number_with_precision(1..2)': (_, value, keywords) => {
      const number = numberIn(value);
      return number === undefined
        ? value
        : rounded(number, { precision: 3, ...options(keywords, ...ROUNDING_OPTIONS) });
    },
    'number_to_percentage(1..2)': (view, value, keywords) =>
      value == null ? null : `${toS(view.call('number_with_precision', [value, keywords]))}%`,
    'number_to_currency(1..2)': currency,
  },
});
