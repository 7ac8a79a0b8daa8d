import { raise } from '../../base/errors.js';
import { int } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, toNumber } from '../../values/numbers/numbers.js';
import { divide, numeric } from '../numbers/arithmetic.js';

const real = (value: unknown) => toNumber(numeric(value));

const mathFunction = (run: (value: number) => number) => (_: unknown, value: unknown) => {
  const result = run(real(value));
  const isOutside = Number.isNaN(result) && !Number.isNaN(real(value)) && ![Math.sin, Math.cos, Math.tan].includes(run);
  return isOutside ? raise('Math::DomainError', `Numerical argument is out of domain - "${run.name}"`) : float(result);
};

/** An Integer may be too large for a Float, so its powers of two are counted apart. */
const logarithm = (run: (value: number) => number) => (self: unknown, value: unknown) => {
  const excess = typeof value === 'bigint' && value > 2n ** 1000n ? value.toString(2).length - 53 : 0;
  if (excess === 0) return mathFunction(run)(self, value);
  return float(run(Number((value as bigint) >> BigInt(excess))) + excess * run(2));
};

const { cbrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp } = Math;

export const mathFunctions = (): Methods<unknown> => ({
  plain: {
    ...Object.fromEntries(
      [cbrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp].map((run) => [
        `${run.name}(1)`,
        mathFunction(run),
      ]),
    ),
    'sqrt(1)': (self, value) => mathFunction(Math.sqrt)(self, real(value) === 0 ? 0 : value),
    'log2(1)': logarithm(Math.log2),
    'log10(1)': logarithm(Math.log10),
    'log(1..2)': (self, value, base) => {
      const natural = logarithm(Math.log);
      return base === undefined ? natural(self, value) : divide(natural(self, value), natural(self, base));
    },
    'hypot(2)': (_, x, y) =>
      float(
        Number.isFinite(real(x) ** 2 + real(y) ** 2)
          ? Math.sqrt(real(x) ** 2 + real(y) ** 2)
          : Math.hypot(real(x), real(y)),
      ),
    'atan2(2)': (_, y, x) => float(Math.atan2(real(y), real(x))),
    'ldexp(2)': (_, fraction, exponent) => float(real(fraction) * 2 ** int(exponent)),
  },
});
