// Rails's helpers that format numbers.

import { argumentError } from '../base/errors.js';
import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { divide, power, toDecimal } from '../library/numbers/arithmetic.js';
import { roundingNamed } from '../library/numbers/decimal.js';
import { round, scaledExactly } from '../library/numbers/rounding.js';
import { withPoint } from '../library/string/format.js';
import type { Data } from '../render/data.js';
import { textAt } from '../render/locales.js';
import { currentRender } from '../render/render-state.js';
import type { ViewContext } from '../render/view-context.js';
import { nonNegative, str } from '../values/coerce.js';
import { hashLike, hasKey, isHash, lookup } from '../values/collections/hash-access.js';
import { exactValue, readDecimal } from '../values/decimal.js';
import { equal } from '../values/equality.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { isFiniteNumber, isNumeric, magnitude, type Numeric, toNumber, toRational } from '../values/numbers.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';
import { englishTexts } from './i18n/english.js';
import { findText } from './i18n/texts.js';

function delimited(text: string, { delimiter, separator }: Data): string {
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

const COMMON = words('precision delimiter separator significant strip_insignificant_zeros round_mode locale raise');

/** A helper's options, over the locale's, over Rails's own. */
function optionsFor(kind: string, keywords: unknown, ...more: string[]): Data {
  const given = options(keywords, ...COMMON, ...more);
  const render = currentRender();
  const keys = kind ? ['number.format', `number.${kind}.format`] : ['number.format'];
  const english = keys.map((key) => textAt(englishTexts(), key.split('.')));
  const local = render.settings.locales ? keys.map((key) => findText(render, key, given)) : [];
  return Object.assign({}, ...english, ...local, given);
}

const withEscaped = (given: Data): Data => ({
  ...given,
  delimiter: htmlOf(given.delimiter),
  separator: htmlOf(given.separator),
});

/** How many digits stand before the point. It is 0 for 0.5, and -1 for 0.05. */
const digitCount = (number: Numeric) => (equal(number, 0) ? 1 : toDecimal(number).parts.exponent);

/** Rails rounds the number as it is written in decimals, half away from zero. */
function roundedValue(number: Numeric, given: Data): { value: Numeric; places: number } {
  const precision = nonNegative(given.precision, 'negative precision');
  const counts = truthy(given.significant) && precision > 0;
  const value = round(
    exactValue(number),
    counts ? precision - digitCount(number) : precision,
    roundingNamed(given.round_mode),
  );
  return { value, places: counts ? Math.max(0, precision - digitCount(value)) : precision };
}

function rounded(number: Numeric, given: Data): string {
  if (given.precision == null) return delimited(toS(number), given);
  const { value, places } = roundedValue(number, given);
  const scaled = scaledExactly(value, places, 'up');
  let text = withPoint(magnitude(scaled), places);
  if (truthy(given.strip_insignificant_zeros) && places > 0) text = text.replace(/\.?0*$/, '');
  return (scaled < 0n ? '-' : '') + delimited(text, given);
}

const filled = (layout: string, number: string, unit: string) =>
  layout.replace(/%[nu]/g, (slot) => (slot === '%n' ? number : unit));

function currency(value: unknown, keywords: unknown): unknown {
  const given = optionsFor('currency', keywords, 'unit', 'format', 'negative_format');
  if (value == null) return null;
  const number = numberIn(value);
  const text = number === undefined ? htmlOf(value) : rounded(number, withEscaped(given));
  // Rails keeps the sign of an amount that rounds to zero, unless no decimals are shown.
  const isNegative = text[0] === '-' || (number !== undefined && toNumber(number) < 0 && given.precision !== 0);
  const layout = isNegative ? (given.negative_format ?? `-${toS(given.format)}`) : given.format;
  return new SafeHtml(filled(htmlOf(layout), text.replace(/^-/, ''), htmlOf(given.unit)));
}

function withDelimiter(value: unknown, keywords: unknown): unknown {
  const number = numberIn(value);
  const given = optionsFor('', keywords);
  if (number === undefined) return value;
  // A library writes a large or small decimal with an exponent.
  return new SafeHtml(delimited(toS(isString(value) || !/e/i.test(toS(value)) ? value : number), withEscaped(given)));
}

function withPrecision(value: unknown, keywords: unknown): unknown {
  const number = numberIn(value);
  return number === undefined ? value : rounded(number, optionsFor('precision', keywords));
}

function percentage(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), optionsFor('percentage', keywords, 'format')];
  return value == null
    ? null
    : toS(given.format).replaceAll('%n', () => (number === undefined ? toS(value) : rounded(number, given)));
}

const SIZES = words('byte kb mb gb tb pb eb zb');

function humanSize(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), optionsFor('human', keywords)];
  if (number === undefined) return value;
  const size = toNumber(number);
  const step = Math.abs(size) < 1024 ? 0 : Math.min(SIZES.length - 1, Math.floor(Math.log2(Math.abs(size)) / 10));
  const text = (key: string) =>
    toS(
      findText(currentRender(), `number.human.storage_units.${key}`, { locale: given.locale, count: Math.trunc(size) }),
    );
  return filled(
    text('format'),
    step === 0 ? toS(Math.trunc(size)) : rounded(size / 1024 ** step, given),
    text(`units.${SIZES[step]}`),
  );
}

const EXPONENTS = {
  quadrillion: 15,
  trillion: 12,
  billion: 9,
  million: 6,
  thousand: 3,
  hundred: 2,
  ten: 1,
  unit: 0,
  deci: -1,
  centi: -2,
  mili: -3,
  micro: -6,
  nano: -9,
  pico: -12,
  femto: -15,
};

function human(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), optionsFor('human', keywords, 'units', 'format')];
  if (number === undefined) return value;
  const render = currentRender();
  const scope = isHash(given.units) ? undefined : toS(given.units ?? 'number.human.decimal_units.units');
  const units = hashLike(scope ? findText(render, scope, { locale: given.locale }) : given.units);
  const whole = roundedValue(number, given).value;
  const [name = 'unit', exponent = 0] =
    Object.entries(EXPONENTS).find(([unit, power]) => hasKey(units, unit) && digitCount(whole) - 1 >= power) ?? [];
  const scaled = divide(toRational(whole), power(10, exponent)) as Numeric;
  const unit = scope
    ? findText(render, `${scope}.${name}`, { locale: given.locale, count: Math.trunc(toNumber(scaled)) })
    : lookup(units, name);
  const layout = given.format ?? findText(render, 'number.human.decimal_units.format', given);
  return filled(toS(layout), rounded(scaled, given), toS(unit)).trim();
}

function phone(value: unknown, keywords: unknown): unknown {
  const {
    area_code,
    delimiter = '-',
    extension,
    country_code,
  } = options(keywords, 'area_code', 'delimiter', 'extension', 'country_code');
  if (value == null) return null;
  const between = toS(delimiter);
  const digits = toS(value).trim();
  const local = truthy(area_code)
    ? digits.replace(/(\d{1,3})(\d{3})(\d{4})$/, (_, area, first, last) => `(${area}) ${first}${between}${last}`)
    : digits.replace(/(\d{0,3})(\d{3})(\d{4})$/, (_, ...parts) => parts.slice(0, 3).filter(Boolean).join(between));
  return (
    (isBlank(country_code) ? '' : `+${toS(country_code)}${between}`) +
    local +
    (isBlank(extension) ? '' : ` x ${toS(extension)}`)
  );
}

type Formatter = (value: unknown, keywords: unknown) => unknown;

const onView = (format: Formatter) => (_: ViewContext, value: unknown, keywords?: unknown) => {
  const isRefused =
    isHash(keywords) && truthy(lookup(keywords, 'raise')) && value != null && numberIn(value) === undefined;
  return isRefused ? argumentError(`${brief(value)} is not a number`) : format(value, keywords);
};

export const numberHelpers = (): Methods<ViewContext> => ({
  plain: {
    'number_with_delimiter(1..2)': onView(withDelimiter),
    'number_with_precision(1..2)': onView(withPrecision),
    'number_to_percentage(1..2)': onView(percentage),
    'number_to_currency(1..2)': onView(currency),
  },
});

export const railsNumberHelpers = (): Methods<ViewContext> => ({
  plain: {
    'number_to_human_size(1..2)': onView(humanSize),
    'number_to_human(1..2)': onView(human),
    'number_to_phone(1..2)': onView(phone),
  },
});

const STYLES = new Map(
  Object.entries({
    delimited: withDelimiter,
    rounded: withPrecision,
    percentage,
    currency,
    human,
    human_size: humanSize,
    phone,
  }),
);

export const numberFormatMethods = (): Methods<Numeric> => ({
  plain: {
    'to_fs to_formatted_s(0..2)': (self, style, keywords) => (STYLES.get(toS(style)) ?? toS)(self, keywords),
  },
});
