import { expect, test, vi } from 'vitest';
import { engineWith, failure, render, summary } from '../../support/helpers.js';

test('renderAsync awaits the promises at the top of the data', async () => {
  expect(
    await engineWith({ 'a.eruby': '<%= a %><%= b.c %>' }).renderAsync('a', { a: 1, b: Promise.resolve({ c: 2 }) }),
  ).toBe('12');
});

const PROMISE = 'a promise reached the template. Await it first, or pass it at the top of the data to renderAsync';

test.each([
  ['if can(1) then 1 end', 8],
  ['1 unless can(1)', 14],
  ['if false then 0 elsif can(1) then 1 end', 27],
  ['can(1) ? 1 : 2', 5],
  ['can(1) && 1', 5],
  ['can(1) or 1', 5],
  ['!can(1)', 5],
  ['break while can(1)', 17],
  ['a = can(1); a ||= 1', 17],
  ['case when can(1) then 1 end', 15],
  ['case can(1) when true then 1 end', 22],
  ['case 1; in 1 if can(1) then 1 end', 21],
  ['can(1).nil?', 12],
  ['can(1) != false', 12],
  ['can(1) == nil', 12],
  ['[1].select { |n| can(n) }', 9],
  ['[1].all? { |n| can(n) }', 9],
  ['[user].count(&:allowed)', 12],
  ['1 if user.allowed', 15],
  ['1 if user.may', 15],
  ['link_to_if can(1), "a", "/"', 5],
  ['class_names(on: can(1))', 5],
  ['tag.input(disabled: can(1))', 9],
])('a promise is no condition in %s', (code, column) => {
  const can = async () => false;
  const data = { can, user: { allowed: can(), may: can } };
  expect(summary(failure(() => render(`<%= ${code} %>`, data)))).toBe(`TypeError 1:${column} ${PROMISE}`);
});

test('a refused promise that rejects later is not left unhandled', async () => {
  const unhandled = vi.fn();
  process.once('unhandledRejection', unhandled);
  failure(() => render('<% if can %><% end %>', { can: () => Promise.reject(new Error('no')) }));
  await new Promise((resolve) => setImmediate(resolve));
  process.off('unhandledRejection', unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

test('in an .ejs view a promise is true, as JavaScript has it', () => {
  expect(render('<% if (can()) { %>yes<% } %>', { can: async () => false }, { lang: 'js' })).toBe('yes');
});
