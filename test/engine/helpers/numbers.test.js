import { Engine } from 'eruby';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testRecorded } from '../../support/ruby.js';

testRecorded('number-helpers');

test('a Float rounds as the decimal that it prints as', () => {
  const page = new Engine().compile(
    '<%= number_with_precision n, precision:, significant:, strip_insignificant_zeros: strips %>',
  );
  const numbers = fc.tuple(
    fc.oneof(fc.integer({ min: -2e6, max: 2e6 }), fc.constantFrom(0, 9995, 99996, -999, 1005)),
    fc.integer({ min: 0, max: 5 }),
  );
  const agree = ([digits, places], precision, significant, strips) => {
    const [n, given] = [digits / 10 ** places, { precision, significant, strips }];
    expect(page({ n, ...given })).toBe(page({ n: String(n), ...given }));
  };
  fc.assert(fc.property(numbers, fc.integer({ min: 0, max: 7 }), fc.boolean(), fc.boolean(), agree), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 3000),
  });
});
