// Ruby's BigDecimal: a Rational whose digits end.

import {
  checkFraction,
  compareNumbers,
  isFloat,
  magnitude,
  type Numeric,
  powerOfTen,
  Rational,
  toNumber,
  toRational,
  WholeFloat,
} from './numbers.js';

/** A library's class of decimals. */
export type DecimalClass = new (text: string) => unknown;

export class Decimal extends Rational {
  /** JavaScript code gets the result of a calculation in the class that went into it. */
  constructor(
    top: bigint,
    bottom: bigint,
    readonly origin?: DecimalClass,
    /** Only a zero needs to be told. */
    readonly isNegative = top < 0n,
  ) {
    super(top, bottom);
  }
  override get className() {
    return 'BigDecimal';
  }
  /** The value is 0.digits times 10 ** exponent. */
  get parts(): { digits: string; exponent: number } {
    // The bottom is a product of twos and fives, and the more of either is the count of places.
    const bits = this.bottom.toString(2);
    const odd = bits.lastIndexOf('1') + 1;
    const places = Math.max(bits.length - odd, Math.ceil(odd / Math.log2(5)));
    const all = `${(magnitude(this.top) * 10n ** BigInt(places)) / this.bottom}`;
    let end = all.length;
    while (all[end - 1] === '0') end--;
    return { digits: all.slice(0, end), exponent: end === 0 ? 0 : all.length - places };
  }
  override inspect() {
    const { digits, exponent } = this.parts;
    return (this.isNegative ? '-' : '') + (digits ? `0.${digits}e${exponent}` : '0.0');
  }
  /** With no exponent, as under Rails. */
  override toString() {
    const { digits, exponent } = this.parts;
    const units = exponent > 0 ? digits.slice(0, exponent).padEnd(exponent, '0') : '0';
    const fraction = exponent > 0 ? digits.slice(exponent) : '0'.repeat(-exponent) + digits;
    return `${this.isNegative ? '-' : ''}${units}.${fraction || '0'}`;
  }
  override toNumber() {
    return Number(this.toString());
  }
  override toJs(): unknown {
    return this.origin ? new this.origin(this.toString()) : this.toString();
  }
}

/** A BigDecimal that is infinite or not a number. It calculates as that Float does. */
export class NonFiniteDecimal extends WholeFloat {
  override get className() {
    return 'BigDecimal';
  }
  override inspect() {
    return `${this.value}`;
  }
}

export const hasMinus = (value: Numeric): boolean =>
  value instanceof Decimal ? value.isNegative : compareNumbers(value, 0) === -1 || Object.is(toNumber(value), -0);

/** Gives a zero its sign. */
export const signed = (value: Decimal, isNegative: boolean): Decimal =>
  value.top === 0n ? new Decimal(0n, 1n, value.origin, isNegative) : value;

export function readDecimal(text: string, origin?: DecimalClass): Decimal | undefined {
  const [, sign, units = '', fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (units + fraction === '') return undefined;
  if (Number(exponent) < fraction.length) checkFraction(units + fraction);
  const top = BigInt(sign + units + fraction);
  const shift = top === 0n ? 0 : Number(exponent) - fraction.length;
  return new Decimal(top * powerOfTen(Math.max(0, shift)), powerOfTen(Math.max(0, -shift)), origin, sign === '-');
}

/** A Float counts as the digits that it prints. */
export function exactValue(value: Numeric): Rational {
  return (isFloat(value) && readDecimal(`${toNumber(value)}`)) || toRational(value);
}
