// Rails's helpers that format numbers.

import { argumentError } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { withoutTrailing } from '../base/text-ends.js';
import { words } from '../base/words.js';
import { send } from '../dispatch/send.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { divide, multiply, power, toDecimal } from '../library/numbers/arithmetic.js';
import { roundingNamed } from '../library/numbers/decimal.js';
import { POWERS_OF_TEN, round, scaledExactly } from '../library/numbers/rounding.js';
import { scaledToText } from '../library/string/number-formats.js';
import { currentRender } from '../render/render-state.js';
import type { SpecialForm } from '../render/special-form.js';
import { argumentOf, isFixed, type Part, pairsOfPart, readerOf } from '../render/special-form.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { nonNegative, str } from '../values/coerce.js';
import { hashLike, hasKey, isHash, lookup } from '../values/collections/hash-access.js';
import { equal } from '../values/equality.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { exactValue, readDecimal } from '../values/numbers/decimal.js';
import {
  isFiniteNumber,
  isNumeric,
  magnitude,
  type Numeric,
  toNumber,
  toRational,
  WholeFloat,
} from '../values/numbers/numbers.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';
import { findText } from './i18n/texts.js';
import { escapedOptions, FixedOptions, type Marks, type Style, styleOf } from './number-styles.js';

function grouped(digits: string, delimiter: string): string {
  let text = digits.slice(0, digits.length % 3 || 3);
  for (let at = text.length; at < digits.length; at += 3) text += delimiter + digits.slice(at, at + 3);
  return text;
}

function delimited(text: string, { delimiter, separator }: Marks): string {
  const point = text.indexOf('.');
  const units = point < 0 ? text : text.slice(0, point);
  const sign = units[0] === '-' || units[0] === '+' ? units[0] : '';
  const whole =
    units.length > 3 && /^[-+]?\d+$/.test(units) ? sign + grouped(units.slice(sign.length), delimiter) : units;
  return point < 0 ? whole : whole + separator + text.slice(point + 1);
}

const padded = (value: number, width: number) =>
  value >= (POWERS[width - 1] as number) ? `${value}` : `${value}`.padStart(width, '0');

/** As `delimited`, for a whole count of the last place that is not negative. It cuts no text apart. */
function scaledWithMarks(scaled: number, places: number, { delimiter, separator }: Marks): string {
  const scale = POWERS[places] as number;
  let units = Math.floor(scaled / scale);
  let text = places > 0 ? separator + padded(scaled - units * scale, places) : '';
  for (; units >= 1000 && delimiter !== ''; units = Math.floor(units / 1000))
    text = delimiter + padded(units % 1000, 3) + text;
  return units + text;
}

/** The number that a value holds. Rails prints anything else as it is. */
function numberIn(given: unknown): Numeric | undefined {
  if (typeof given === 'number') return Number.isFinite(given) ? given : undefined;
  const value = native(given);
  if (isNumeric(value)) return isFiniteNumber(value) ? value : undefined;
  return isString(given) ? readDecimal(str(given).trim()) : undefined;
}

const asWritten = (value: unknown) => (typeof value === 'number' ? toS(value).replace('Infinity', 'Inf') : value);

/** How many digits stand before the point. It is 0 for 0.5, and -1 for 0.05. */
const digitCount = (number: Numeric) => (equal(number, 0) ? 1 : toDecimal(number).parts.exponent);

/** Rails rounds the number as it is written in decimals, half away from zero. */
function roundedValue(number: Numeric, given: Style): { value: Numeric; places: number } {
  const precision = nonNegative(given.precision, 'negative precision');
  const counts = truthy(given.significant) && precision > 0;
  const value = round(
    exactValue(number),
    counts ? precision - digitCount(number) : precision,
    roundingNamed(given.round_mode),
  );
  return { value, places: counts ? Math.max(0, precision - digitCount(value)) : precision };
}

const POWERS = [1, 10, 100, 1000, 1e4, 1e5, 1e6];

/** The number as a whole count of its last place. One that is not near a tie rounds the same in binary as in decimals. */
function plainlyScaled(number: number, { precision, significant, round_mode }: Style): [number, number] | undefined {
  if ((round_mode ?? 'default') !== 'default' || typeof precision !== 'number' || !(precision in POWERS))
    return undefined;
  const counts = truthy(significant) && precision > 0;
  const whole = Math.trunc(Math.abs(number));
  const places = counts ? precision - String(whole).length : precision;
  if (places < 0 || (counts && whole === 0)) return undefined;
  const size = Math.abs(number) * (POWERS[places] as number);
  const scaled = Math.round(size);
  const gainsDigit = counts && scaled >= (POWERS[precision] as number);
  if (!(size < 1e12) || Math.abs(size - scaled) > 0.499 || gainsDigit) return undefined;
  return [number < 0 ? -scaled : scaled, places];
}

function exactlyScaled(number: Numeric, given: Style): [bigint, number] {
  const { value, places } = roundedValue(number, given);
  return [scaledExactly(value, places, 'up'), places];
}

function rounded(number: Numeric, given: Style): string {
  const { marks } = given;
  if (given.precision == null) return delimited(toS(number), marks);
  const plain = number instanceof WholeFloat ? number.value : number;
  let [scaled, places] = (typeof plain === 'number' && plainlyScaled(plain, given)) || exactlyScaled(number, given);
  const [sign, strips] = [scaled < 0 ? '-' : '', truthy(given.strip_insignificant_zeros)];
  if (typeof scaled === 'number') {
    for (; strips && places > 0 && scaled % 10 === 0; places--) scaled /= 10;
    return sign + scaledWithMarks(Math.abs(scaled), places, marks);
  }
  const text = scaledToText(magnitude(scaled), places);
  return sign + delimited(strips && places > 0 ? withoutTrailing(withoutTrailing(text, '0'), '.') : text, marks);
}

/** A layout as text, `%n` and `%u`. */
const layoutPieces = new Memo((layout: string) => layout.split(/(%[nu])/).filter(Boolean));

function filled(layout: string, number: string, unit: string): string {
  let text = '';
  for (const piece of layoutPieces.get(layout)) {
    if (piece === '%n') text += number;
    else text += piece === '%u' ? unit : piece;
  }
  return text;
}

function currency(value: unknown, keywords: unknown): string | null {
  const given = styleOf('currency', keywords);
  if (value == null) return null;
  const number = numberIn(value);
  const isBelowZero = number !== undefined && toNumber(number) < 0;
  const text = number === undefined ? toS(asWritten(value)) : rounded(number, given);
  // To look at the text would copy it.
  const hasSign = (number === undefined || isBelowZero || given.precision == null) && text[0] === '-';
  given.layouts ??= [given.format, given.negative_format ?? `-${toS(given.format)}`].map((layout) =>
    toS(layout)
      .split('%n')
      .map((piece) => filled(piece, '', toS(given.unit))),
  );
  const pieces = given.layouts[hasSign ? 1 : 0] as string[];
  const digits = hasSign ? text.slice(1) : text;
  return pieces.length === 2 ? pieces[0] + digits + pieces[1] : pieces.join(digits);
}

function withDelimiter(value: unknown, keywords: unknown): unknown {
  const number = numberIn(value);
  const style = styleOf('', keywords);
  if (number === undefined) return value;
  const { marks } = style;
  if (Number.isSafeInteger(value) && (value as number) > 0) return scaledWithMarks(value as number, 0, marks);
  // A library writes a large or small decimal with an exponent.
  const isPlain = typeof value === 'number' || isString(value) || !/e/i.test(toS(value));
  return delimited(toS(isPlain ? value : number), marks);
}

function withPrecision(value: unknown, keywords: unknown): unknown {
  const number = numberIn(value);
  return number === undefined ? asWritten(value) : rounded(number, styleOf('precision', keywords));
}

function percentage(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), styleOf('percentage', keywords)];
  return value == null
    ? null
    : filled(toS(given.format), number === undefined ? toS(asWritten(value)) : rounded(number, given), '%u');
}

const SIZE_KEYS = words('byte kb mb gb tb pb eb zb').map((unit) => `number.human.storage_units.units.${unit}`);

function humanSize(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), styleOf('human_size', keywords)];
  if (number === undefined) return value;
  const size = toNumber(number);
  let [step, shown] = [0, size];
  for (; Math.abs(shown) >= 1024 && step < SIZE_KEYS.length - 1; step++) shown /= 1024;
  // Rails takes -1 for a plural.
  const sought = { locale: given.locale, count: Math.trunc(size) === -1 ? -2 : Math.trunc(size) };
  const render = currentRender();
  return filled(
    toS(findText(render, 'number.human.storage_units.format', sought)),
    step === 0 ? toS(Math.trunc(size)) : rounded(shown, given),
    toS(findText(render, SIZE_KEYS[step] as string, sought)),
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

const UNIT_POWERS = Object.entries(EXPONENTS);

/** The power of ten of a rounded number's first digit, and a way to that number in any other power. */
type Rounded = [size: number, scaledBy: (exponent: number) => Numeric];

function exactlyRounded(number: Numeric, given: Style): Rounded {
  const whole = roundedValue(number, given).value;
  return [digitCount(whole) - 1, (exponent) => divide(toRational(whole), power(10, exponent)) as Numeric];
}

/** For a whole number that is rounded to some first digits. */
function plainlyRounded(number: number, { precision, significant, round_mode }: Style): Rounded | undefined {
  const counts = truthy(significant) && typeof precision === 'number' && precision > 0 && precision in POWERS;
  if (!counts || (round_mode ?? 'default') !== 'default' || !Number.isInteger(number) || number < 1 || number >= 1e14)
    return undefined;
  const step = POWERS_OF_TEN[Math.max(0, `${number}`.length - precision)] as number;
  const whole = number + step / 2 - ((number + step / 2) % step);
  return [
    `${whole}`.length - 1,
    (exponent) =>
      exponent < 0 ? (multiply(whole, power(10, -exponent)) as Numeric) : whole / (POWERS_OF_TEN[exponent] as number),
  ];
}

function human(value: unknown, keywords: unknown): unknown {
  const [number, given] = [numberIn(value), styleOf('human', keywords)];
  if (number === undefined) return value;
  const render = currentRender();
  const scope = isHash(given.units) ? undefined : toS(given.units ?? 'number.human.decimal_units.units');
  const units = hashLike(scope ? findText(render, scope, { locale: given.locale }) : given.units);
  const [size, scaledBy] =
    (typeof number === 'number' && plainlyRounded(number, given)) || exactlyRounded(number, given);
  const [name = 'unit', exponent = 0] = UNIT_POWERS.find(([unit, power]) => size >= power && hasKey(units, unit)) ?? [];
  const scaled = scaledBy(exponent);
  const unit = scope
    ? findText(render, `${scope}.${name}`, { locale: given.locale, count: Math.trunc(toNumber(scaled)) })
    : lookup(units, name);
  const layout = given.format ?? findText(render, 'number.human.decimal_units.format', { locale: given.locale });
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

const holdsNumber = (value: unknown) => typeof value === 'number' || numberIn(value) !== undefined;

/** What is no number comes back as it went in, so then the result is not safe. */
const asHtml =
  (format: Formatter): Formatter =>
  (value, keywords) => {
    const text = format(value, keywords);
    const isSafe = value instanceof SafeHtml || holdsNumber(value);
    return isSafe && typeof text === 'string' ? new SafeHtml(text) : text;
  };

function currencyHtml(value: unknown, keywords: unknown): unknown {
  const text = currency(value == null || holdsNumber(value) ? value : htmlOf(value), keywords);
  return text === null ? null : new SafeHtml(text);
}

const onView = (format: Formatter) => (_: ViewContext, value: unknown, keywords?: unknown) => {
  const isRefused =
    keywords != null &&
    isHash(keywords) &&
    truthy(lookup(keywords, 'raise')) &&
    value != null &&
    numberIn(value) === undefined;
  return isRefused ? argumentError(`${brief(value)} is not a number`) : format(value, escapedOptions(keywords));
};

const withKnownOptions =
  (format: Formatter): SpecialForm =>
  ({ parts: [value, keywords], hasBlock, general }) => {
    const pairs = pairsOfPart(keywords);
    if (hasBlock || !value || (keywords && !('pairs' in keywords)) || pairs.some(([key]) => key === 'raise'))
      return undefined;
    const open = pairs.map(([, part]) => part).filter((part) => !isFixed(part));
    const [only] = open;
    if (open.length > 1 || (only && !('leaf' in only))) return undefined;
    const read = readerOf(value);
    if (!only) {
      const given = new FixedOptions(keywords && argumentOf(keywords, []));
      return (_render, _self, leaves) => format(read(leaves), given);
    }
    // One option that varies, as a currency's unit does, has few values.
    const readOption = readerOf(only);
    const byOption = new Memo(
      (option: unknown) => new FixedOptions(argumentOf(keywords as Part, Object.assign([], { [only.leaf]: option }))),
      50,
    );
    return (render, self, leaves, block) => {
      const option = readOption(leaves);
      return typeof option === 'object' || typeof option === 'function'
        ? general(render, self, leaves, block)
        : format(read(leaves), byOption.get(option));
    };
  };

const withForm = (format: Formatter) => ({ form: withKnownOptions(format), run: onView(format) });

export const numberHelpers = (): HelperTable => ({
  plain: {
    'number_with_delimiter(1..2)': { isDefined: true, ...withForm(asHtml(withDelimiter)) },
    'number_with_precision(1..2)': { isDefined: true, ...withForm(asHtml(withPrecision)) },
    'number_to_percentage(1..2)': { isDefined: true, ...withForm(asHtml(percentage)) },
    'number_to_currency(1..2)': { isDefined: true, ...withForm(currencyHtml) },
    'number_to_human_size(1..2)': withForm(asHtml(humanSize)),
    'number_to_human(1..2)': withForm(asHtml(human)),
    'number_to_phone(1..2)': (_, value, keywords) =>
      value == null ? null : new SafeHtml(htmlOf(phone(value, keywords))),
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
    'to_fs to_formatted_s(0..2)': (self, style, keywords) => {
      const format = STYLES.get(toS(style));
      if (format) return format(self, keywords);
      // A radix or a decimal's layout, and no name of a style.
      return /^[+ ]?\d*[EF]?$/.test(toS(style)) && style != null ? send(self, 'to_s', [style]) : toS(self);
    },
  },
});
