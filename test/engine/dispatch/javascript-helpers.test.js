import { escapeHtml, raw } from 'eruby';
import { expect, test, vi } from 'vitest';
import { render } from '../../support/helpers.js';

test('get plain values, keywords and then the block', () => {
  const spy = vi.fn(() => 'ok');
  render('<%= spy 2.0, raw("<"), [{ a: 1..2 }], b: :c do |x| x * 2.0 end %>', {}, { helpers: { spy } });
  const [args] = spy.mock.calls;
  expect(args.slice(0, 4)).toStrictEqual([2, '<', [{ a: [1, 2] }], { b: 'c' }]);
  expect(args[4](3)).toBe(6);
});

test('wrap the text of a block', () => {
  const helpers = {
    panel: (title, body) => raw(`<p title="${escapeHtml(title)}">${body()}</p>`),
    thrice: (body) => [1, 2, 3].forEach(body),
  };
  expect(render(`<%= panel '"' do %><b><% end %><% thrice do |n| %><%= n %><% end %>`, {}, { helpers })).toBe(
    '<p title="&quot;"><b></p>123',
  );
});

test('a name is a local, a definition, a helper, a data key, then a built-in', () => {
  const helpers = { a: () => 'helper', b: () => 'helper', c: () => 'helper', raw: () => 'helper' };
  const data = { a: 'data', b: 'data', c: 'data', cycle: 'data', money: (n) => `$${n}`, h: () => 'data' };
  const source =
    '<% def a() = "def"; def b() = "def"; a = "local" %><%= [a, b, c, cycle, money(1), raw(1), h(1)] * " " %>';
  expect(render(source, data, { helpers })).toBe('local def helper data $1 helper data');
});

test("keywords named like Object's own members reach a helper as plain keys", () => {
  const helpers = { keys: (given) => `${Object.keys(given)} ${Object.getPrototypeOf(given) === Object.prototype}` };
  expect(render('<%= keys(a: 1, __proto__: nil, constructor: 2) %>', {}, { helpers })).toBe(
    'a,__proto__,constructor true',
  );
});
