import { Engine } from 'eruby';
import { expect, test } from 'vitest';

const at = (request, code, data) => new Engine({ escape: false }).renderString(`<%= ${code} %>`, data, { request });

// The answers are Rack's.
test.each([
  ['a[b]=1&a[c][]=2&a[c][]=3', { a: { b: '1', c: ['2', '3'] } }],
  ['a[][x]=1&a[][x]=2', { a: [{ x: '1' }, { x: '2' }] }],
  [
    'a[][x]=1&a[][y]=2&a[][x]=3&a[][y]=4',
    {
      a: [
        { x: '1', y: '2' },
        { x: '3', y: '4' },
      ],
    },
  ],
  ['a[][x][]=1&a[][x][]=2', { a: [{ x: ['1', '2'] }] }],
  ['a[][x][y]=1&a[][x][z]=2&a[][x][y]=3', { a: [{ x: { y: '1', z: '2' } }, { x: { y: '3' } }] }],
  ['a=1&a=2&b[=3&=4', { a: '2', 'b[': '3' }],
])('?%s', (query, nested) => {
  expect(at({ url: `/?${query}` }, 'request.query_parameters.to_json')).toBe(JSON.stringify(nested));
});

test('the keys of a flat body parser are nested, and still found as they came', () => {
  const params = {
    'post[title]': 'Hi',
    'post[ok]': ['0', '1'],
    'tags[]': 'a',
    'r[][n]': ['1', '2'],
    'r[][m]': ['3', '4'],
  };
  expect(at({ params }, "[params, params['post[title]']].to_json")).toBe(
    '[{"post":{"title":"Hi","ok":"1"},"tags":["a"],"r":[{"n":"1","m":"3"},{"n":"2","m":"4"}]},"Hi"]',
  );
});

test('a key is an attribute too, and an absent one is nil', () => {
  const params = { q: 'a', filter: 'b', perPage: '5', counts: { 7: 'c' } };
  const code =
    '[params.q, params.filter, params.per_page, params[:counts][7], params.page, params.dup.page, params.q?]';
  expect(at({ params }, code)).toBe('["a", "b", "5", "c", nil, nil, true]');
});

test('no key of a query changes a method of params, or of a Hash in it', () => {
  const methods = [
    ...'keys values size length sort dup class to_h to_unsafe_h permit! permit compact first count invert hash'.split(
      ' ',
    ),
    ...['permit(:q)', 'slice(:q)', 'fetch(:q)', 'dig(:q)', 'key?(:q)', 'merge({})', 'empty?', 'present?', 'to_query'],
  ];
  for (const method of methods) {
    const name = method.replace(/\(.*/, '');
    const hash = { q: 'a', [name]: 'b', $ruby: 'c', constructor: 'd' };
    const own = at({}, `JSON.parse(text).${method}`.replace(/\.permit$/, '.permit(:none)'), {
      text: JSON.stringify(hash),
    });
    if (/^to_unsafe_h|permit!/.test(method)) expect(own).toBe(at({}, 'hash', { hash }));
    expect(
      [at({ params: hash }, `params.${method}`), at({ params: { a: hash } }, `params[:a].${method}`)],
      method,
    ).toEqual([own, own]);
  }
});

test('permit also works on a record that has a key of that name', () => {
  expect(at({}, 'params.permit(:q)', { params: { q: 'a', permit: '1' } })).toBe('{"q"=>"a"}');
});
