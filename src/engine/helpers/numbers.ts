// Rails's helpers that format numbers.

import { argumentError } from '../base/errors.js';
import { withoutTrailing } from '../base/text-ends.js';
import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { divide, power, toDecimal } from '../library/numbers/arithmetic.js';
import { roundingNamed } from '../library/numbers/decimal.js';
import { round, scaledExactly } from '../library/numbers/rounding.js';
import { scaledToText } from '../library/string/number-formats.js';
import type { Data } from '../render/data.js';
import { currentRender } from '../render/render-state.js';
import { textAt } from '../render/settings/locales.js';
import type { SpecialForm } from '../render/special-form.js';
import { argumentOf, isFixed } from '../render/special-form.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { nonNegative, str } from '../values/coerce.js';
import { hashLike, hasKey, isHash, lookup } from '../values/collections/hash-access.js';
import { equal } from '../values/equality.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { exactValue, readDecimal } from '../values/numbers/decimal.js';
import { isFiniteNumber, isNumeric, magnitude, type Numeric, toNumber, toRational } from '../values/numbers/numbers.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';
import { catalogOf } from './i18n/catalog.js';
import { englishTexts } from './i18n/english.js';
import { findText } from './i18n/texts.js';

function grouped(digits: string, delimiter: string): string {
  let text = digits.slice(0, digits.length % 3 || 3);
  for (let at = text.length; at < digits.length; at += 3) text += delimiter + digits.slice(at, at + 3);
  return text;
}

function delimited(text: string, { delimiter, separator }: Data): string {
  const point = text.indexOf('.');
  const units = point < 0 ? text : text.slice(0, point);
  const sign = units[0] === '-' || units[0] === '+' ? units[0] : '';
  const whole =
    units.length > 3 && /^[-+]?\d+$/.test(units) ? sign + grouped(units.slice(sign.length), toS(delimiter)) : units;
  return point < 0 ? whole : whole + toS(separator) + text.slice(point + 1);
}

/** The number that a value holds. Rails prints anything else as it is. */
function numberIn(given: unknown): Numeric | undefined {
  if (typeof given === 'number') return Number.isFinite(given) ? given : undefined;
  const value = native(given);
  if (isNumeric(value)) return isFiniteNumber(value) ? value : undefined;
  return isString(given) ? readDecimal(str(given).trim()) : undefined;
}

const COMMON = words('precision delimiter separator significant strip_insignificant_zeros round_mode locale raise');

type Style = Data & { escaped?: Data; layouts?: string[][] };

/** The options that a call writes as literals. Each belongs to one call, and never changes. */
const fixedOptions = new WeakSet<object>();

/** A helper's options, over the locale's, over Rails's own. */
function optionsFor(kind: string, keywords: unknown, ...more: string[]): Style {
  const render = currentRender();
  const work = () => {
    const given = options(keywords, ...COMMON, ...more);
    const keys = kind ? ['number.format', `number.${kind}.format`] : ['number.format'];
    const english = keys.map((key) => textAt(englishTexts(), key.split('.')));
    const local = render.settings.locales ? keys.map((key) => findText(render, key, given)) : [];
    for (const [index, format] of local.entries()) {
      const precision = (format as Data | undefined)?.precision;
      if (typeof precision === 'string' && given.precision === undefined)
        argumentError(
          `${keys[index]}.precision in the locale files is the text ${brief(precision)}. Write a number, with no quotes`,
        );
    }
    return Object.assign({}, ...english, ...local, given);
  };
  return keywords == null || fixedOptions.has(keywords as object)
    ? catalogOf(render).noted(keywords ?? kind, work)
    : work();
}

function withEscaped(given: Style): Data {
  given.escaped ??= { ...given, delimiter: htmlOf(given.delimiter), separator: htmlOf(given.separator) };
  return given.escaped;
}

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

const POWERS = [1, 10, 100, 1000, 1e4, 1e5, 1e6];

/** The number as a whole count of its last place. One that is not near a tie rounds the same in binary as in decimals. */
function plainlyScaled(number: number, { precision, significant, round_mode }: Data): [number, number] | undefined {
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

function exactlyScaled(number: Numeric, given: Data): [bigint, number] {
  const { value, places } = roundedValue(number, given);
  return [scaledExactly(value, places, 'up'), places];
}

function rounded(number: Numeric, given: Data): string {
  if (given.precision == null) return delimited(toS(number), given);
  const [scaled, places] = (typeof number === 'number' && plainlyScaled(number, given)) || exactlyScaled(number, given);
  let text = scaledToText(typeof scaled === 'number' ? Math.abs(scaled) : magnitude(scaled), places);
  if (truthy(given.strip_insignificant_zeros) && places > 0) text = withoutTrailing(withoutTrailing(text, '0'), '.');
  return (scaled < 0 ? '-' : '') + delimited(text, given);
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
  given.layouts ??= [given.format, given.negative_format ?? `-${toS(given.format)}`].map((layout) =>
    htmlOf(layout)
      .split('%n')
      .map((piece) => filled(piece, '', htmlOf(given.unit))),
  );
  const pieces = given.layouts[isNegative ? 1 : 0] as string[];
  const digits = text[0] === '-' ? text.slice(1) : text;
  return new SafeHtml(pieces.length === 2 ? pieces[0] + digits + pieces[1] : pieces.join(digits));
}

function withDelimiter(value: unknown, keywords: unknown): unknown {
  const number = numberIn(value);
  const given = optionsFor('', keywords);
  if (number === undefined) return value;
  if (typeof value === 'number') return new SafeHtml(delimited(toS(value), withEscaped(given)));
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
  const size = digitCount(whole) - 1;
  const [name = 'unit', exponent = 0] =
    Object.entries(EXPONENTS).find(([unit, power]) => hasKey(units, unit) && size >= power) ?? [];
  const scaled = divide(toRational(whole), power(10, exponent)) as Numeric;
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

const onView = (format: Formatter) => (_: ViewContext, value: unknown, keywords?: unknown) => {
  const isRefused =
    keywords != null &&
    isHash(keywords) &&
    truthy(lookup(keywords, 'raise')) &&
    value != null &&
    numberIn(value) === undefined;
  return isRefused ? argumentError(`${brief(value)} is not a number`) : format(value, keywords);
};

const withFixedOptions =
  (format: Formatter): SpecialForm =>
  ({ parts: [value, keywords], hasBlock }) => {
    const isKnown =
      !keywords || (isFixed(keywords) && 'pairs' in keywords && !keywords.pairs.some(([key]) => key === 'raise'));
    if (hasBlock || !value || !isKnown) return undefined;
    const given = keywords && (argumentOf(keywords, []) as object);
    if (given) fixedOptions.add(given);
    return (_render, _self, leaves) => format(argumentOf(value, leaves), given);
  };

const withForm = (format: Formatter) => ({ form: withFixedOptions(format), run: onView(format) });

export const numberHelpers = (): HelperTable => ({
  plain: {
    'number_with_delimiter(1..2)': { isDefined: true, ...withForm(withDelimiter) },
    'number_with_precision(1..2)': { isDefined: true, ...withForm(withPrecision) },
    'number_to_percentage(1..2)': { isDefined: true, ...withForm(percentage) },
    'number_to_currency(1..2)': { isDefined: true, ...withForm(currency) },
    'number_to_human_size(1..2)': withForm(humanSize),
    'number_to_human(1..2)': withForm(human),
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
