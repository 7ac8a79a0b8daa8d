// What Rails adds to Integer.

import type { Methods } from '../../values/method-lookup.js';
import { magnitude } from '../../values/numbers/numbers.js';
import { toS } from '../../values/text.js';
import { big } from '../numbers/arithmetic.js';

function ordinal(self: number | bigint): string {
  const last = Number(magnitude(big(self)) % 100n);
  return (last < 11 || last > 13 ? ['th', 'st', 'nd', 'rd'][last % 10] : undefined) ?? 'th';
}

export const railsIntegerMethods = (): Methods<number | bigint> => ({
  plain: {
    ordinal,
    ordinalize: (self) => toS(self) + ordinal(self),
  },
});
