import { raise } from '../../base/errors.js';
import { int } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, toNumber } from '../../values/numbers.js';
import { divide, numeric } from '../numbers/arithmetic.js';

const real = (value: unknown) => toNumber(numeric(value));

const mathFunction = (run: (value: number) => number) => (_: unknown, value: unknown) => {
  const result = run(real(value));
  const isOutside = Number.isNaN(result) && Number.isFinite(real(value));
  return isOutside ? raise('Math::DomainError', `Numerical argument is out of domain - "${run.name}"`) : float(result);
};

const { sqrt, cbrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp, log2, log10 } = Math;

export const mathFunctions = (): Methods<unknown> => ({
  plain: {
    ...Object.fromEntries(
      [sqrt, cbrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp, log2, log10].map(
        (run) => [`${run.name}(1)`, mathFunction(run)],
      ),
    ),
    'log(1..2)': (self, value, base) => {
      const natural = mathFunction(Math.log);
      return base === undefined ? natural(self, value) : divide(natural(self, value), natural(self, base));
    },
    'hypot(2)': (_, x, y) => float(Math.sqrt(real(x) ** 2 + real(y) ** 2)),
    'atan2(2)': (_, y, x) => float(Math.atan2(real(y), real(x))),
    'ldexp(2)': (_, fraction, exponent) => float(real(fraction) * 2 ** int(exponent)),
  },
});
