import { expect, test } from 'vitest';
import { render } from '../../support/helpers.js';
import { testRecorded } from '../../support/ruby.js';

testRecorded('active-support');

test.each([
  ["(Time.utc(2024, 1, 1) + 1.day / 2).strftime('%R')", '12:00'],
  ['[1.day / 24, 4.days / 2].inspect', '[3600 seconds, 2 days]'],
  ['{ ttl: 5.minutes }.to_json + 2.days.as_json.inspect', '{"ttl":300}172800'],
  ['h = Hash.new(0).update(a: 1, b: 2); h.slice!(:a); h.extract!(:a); h[:c]', '0'],
  ['h = Hash.new { |_, key| key * 2 }; h.reverse_update(a: 1); h.except!(:b); [h[:a], h[4]].join', '18'],
  ['3.times.map { cycle(%w[odd even]) }.join(" ")', 'odd even odd'],
  ['{ a: { b: 1 } }.deep_merge({ a: { b: 2 } }) { |_, x, y| x + y }[:a][:b]', '3'],
  ["['x|y|z'.truncate_words(2, separator: '|'), 'x|y'.truncate_words(2, separator: /\\|/)].join(' ')", 'x|y... x|y'],
  ["['abcdef'.at(1..2), 'abc'.at(-1), 'abc'.at(/b./)].join(' ')", 'bc c bc'],
  ['[(1..9).include?(2..3), (1..9).include?(2..10), (1..9).member?(2..3)]', '[true, false, false]'],
  ["excerpt('ab', 'ab', separator: '_')", 'ab'],
  ["'author_id'.titleize(keep_id_suffix: true) + 'a_id'.humanize(keep_id_suffix: true)", 'Author IdA id'],
  ["['2024-03-05 10:00', '2024-03-05 10:00 -0100'].map { _1.to_time(:utc).hour }", '[10, 11]'],
  ['Date.new(2024, 3, 5).all_week(:sunday)', '2024-03-03..2024-03-09'],
  ['Time.utc(2024, 3, 5, 1, 2, 3, 45).to_fs(:usec)', '20240305010203000045'],
  ["'ab'.try!(&:reverse)", 'ba'],
  ['weekday_options_for_select(beginning_of_week: :sunday).lines.first', '<option value="Sunday">Sunday</option>\n'],
  [
    "fields_for('row[]', { id: 4 }, index: nil) { |f| f.text_field :a }",
    '<input type="text" name="row[][a]" id="row__a" />',
  ],
  ["fields(:post, model: { id: 1, link: { id: 2 } }, skip_id: true) { |f| f.fields(:link) { 'x' } }", 'x'],
])('no argument is passed over: %s', (code, text) => {
  expect(render(`<%== ${code} %>`, {}, { timeZone: 'Asia/Tokyo' })).toBe(text);
});

test.each([
  [
    '[at.beginning_of_hour, at.end_of_minute].map { _1.iso8601(3) }.join(" ")',
    '2024-03-05T15:00:00.000+05:30 2024-03-05T15:50:59.999+05:30',
  ],
  [
    '[at.next_week, at.last_week(:friday, same_time: true)].join(" ")',
    '2024-03-11 00:00:00 +0530 2024-03-01 15:50:30 +0530',
  ],
  ['[at.to_date.next_week(:sunday), at.quarter, at.to_date.last_quarter].join(" ")', '2024-03-17 1 2023-12-05'],
  ['[(1..4).to_a.in_groups(3), (1..4).to_a.in_groups(3, false)]', '[[[1, 2], [3, nil], [4, nil]], [[1, 2], [3], [4]]]'],
  ["['shop.line_items'.classify, 'LineItem'.tableize, 22.ordinal].join(' ')", 'LineItem line_items nd'],
])('%s', (code, text) => {
  const data = { at: new Date('2024-03-05T10:20:30.400Z') };
  expect(render(`<%== ${code} %>`, data, { timeZone: 'Asia/Kolkata' })).toBe(text);
});
