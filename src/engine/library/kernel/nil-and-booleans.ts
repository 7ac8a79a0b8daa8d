import { Hash } from '../../values/collections/hash-table.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, toRational } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';

export const booleanMethods = (): Methods<unknown> => ({
  plain: {
    '&(1)': (self, other) => truthy(self) && truthy(other),
    '|(1)': (self, other) => truthy(self) || truthy(other),
    '^(1)': (self, other) => truthy(self) !== truthy(other),
  },
});

export const nilMethods = (): Methods<unknown> => ({
  plain: { to_a: () => [], to_h: () => new Hash(), to_i: () => 0, to_f: () => float(0), to_r: () => toRational(0) },
});
