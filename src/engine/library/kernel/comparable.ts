import { argumentError, raise } from '../../base/errors.js';
import { describeType } from '../../values/coerce.js';
import { equal } from '../../values/equality.js';
import type { Methods } from '../../values/method-lookup.js';
import { compare } from '../../values/order.js';
import { Range } from '../collections/range-value.js';

export const comparableMethods = (): Methods<unknown> => ({
  plain: {
    '<(1)': (self, other) => compare(self, other) < 0,
    '<=(1)': (self, other) => compare(self, other) <= 0,
    '>(1)': (self, other) => compare(self, other) > 0,
    '>=(1)': (self, other) => compare(self, other) >= 0,
    '==(1)': equal,
    'between?(2)': (self, low, high) => compare(self, low) >= 0 && compare(self, high) <= 0,
    'clamp(1..2)': (self, first, second) => {
      if (first instanceof Range && first.excludesEnd && first.end != null)
        argumentError('cannot clamp with an exclusive range');
      if (second === undefined && !(first instanceof Range))
        raise('TypeError', `wrong argument type ${describeType(first)} (expected Range)`);
      const [low, high] = first instanceof Range ? [first.begin, first.end] : [first, second];
      if (low != null && high != null && compare(low, high) > 0)
        argumentError('min argument must be smaller than max argument');
      if (low != null && compare(self, low) < 0) return low;
      return high != null && compare(self, high) > 0 ? high : self;
    },
  },
});
