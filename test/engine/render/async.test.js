import { expect, test } from 'vitest';
import { engineWith } from '../../support/helpers.js';

test('renderAsync awaits the promises at the top of the data', async () => {
  expect(
    await engineWith({ 'a.eruby': '<%= a %><%= b.c %>' }).renderAsync('a', { a: 1, b: Promise.resolve({ c: 2 }) }),
  ).toBe('12');
});
