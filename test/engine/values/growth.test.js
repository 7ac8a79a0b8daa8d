import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure, project, render, run } from '../../support/helpers.js';
import { testInspected } from '../../support/ruby.js';

const n = 400_000_000;

test.each([
  '[0] * n',
  'Array.new(n)',
  '[].fill(0, 0, n)',
  '[][n] = 1',
  '[].insert(n, 1)',
  '[1].values_at(0..n)',
  '[1].in_groups_of(n)',
  '(1..n).to_a',
  'a = [*1..999]; a.product(a, a)',
  '1 << n',
  'format("%.*f", n, 1.5)',
  'Date.new(2024, 1, 1) + 10 * n',
  'Date.new(n)',
  'Time.new(n)',
  'Time.at(0) + n * n',
  '[1].cycle.include?(2)',
])(
  '%s is a RangeError',
  (code) => expect(failure(() => render(`<% ${code} %>`, { n })).name).toBe('RangeError'),
  30_000,
);

testInspected(
  [
    ['1.5r.round(n)', '(3/2)'],
    ['[15.round(-n), 15.floor(-n), 1.5.round(-n), 1.5.round(n), "1.5".to_d.round(n)]', '[0, 0, 0, 1.5, 0.15e1]'],
    ['[(1..n).last(2), (1...n).last(1), (1..2).last(5), [] * n]', '[[399999999, 400000000], [399999999], [1, 2], []]'],
    ['[[*1..40].combination(41).to_a, "a\\n\\r\\n\\n".chomp(""), "a\\r".chomp("")]', '[[], "a", "a\\r"]'],
    ['("9" * 30).to_i + 1 == 10**30', 'true'],
    ['("a" * 255 + "🇳🇴🇸🇪e\\u0301" * 100).grapheme_clusters.tally.values', '[255, 100, 100, 100]'],
  ],
  () => ({ n }),
);

test.each(['n.times do %>x<% end', 'while true do %>x<% end', 's = +""; loop { s << "x" }', '(1..).map { |i| [i] }'])(
  '%s does not end the process',
  (code) => {
    const script = `import { Engine } from 'eruby';
      try { new Engine().renderString(${JSON.stringify(`<% ${code} %>`)}, { n: ${n} }); } catch (error) { console.log(error.reason); }`;
    expect(
      run(process.execPath, ['--max-old-space-size=256', '--input-type=module', '-e', script], { cwd: project }).stdout,
    ).toBe('this render is using up the memory of the process. Is a loop endless?\n');
  },
  30_000,
);

test('rows that all refer to each other are not printed without end', () => {
  const all = Array.from({ length: 12 }, () => ({}));
  for (const one of all) one.friends = all.filter((other) => other !== one);
  expect(failure(() => render('<%= all.first %>', { all })).name).toBe('RangeError');
}, 30_000);

test('positions in a long string count characters, while it grows too', () => {
  const source = `<% s = start.dup; pieces.each do |piece| s << piece %><%=
    [s.size, s[at], s[-1], s[at, 3], s.index(piece, at), s.end_with?("a")].to_json %><% end %>`;
  const text = (minLength) =>
    fc.string({ unit: fc.constantFrom('a', 'あ', '😀'), minLength, maxLength: minLength + 40 });
  const property = fc.property(text(200), fc.array(text(1)), fc.nat(199), (start, pieces, at) => {
    const expected = pieces.map((piece, index) => {
      const chars = [...start, ...pieces.slice(0, index + 1).join('')];
      const found = chars.findIndex((_, from) => from >= at && chars.slice(from).join('').startsWith(piece));
      const last = chars.at(-1);
      return JSON.stringify([chars.length, chars[at], last, chars.slice(at, at + 3).join(''), found, last === 'a']);
    });
    expect(render(source, { start, pieces, at }, { escape: false })).toBe(expected.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
