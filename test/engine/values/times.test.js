import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { testInspected } from '../../support/ruby.js';

const makers = {
  dayjs,
  moment,
  luxon: (text) => DateTime.fromISO(text, { zone: 'Europe/Oslo' }),
  instant: (text) => Temporal.Instant.from(text),
  zoned: (text) => Temporal.Instant.from(text).toZonedDateTimeISO('Europe/Oslo'),
  plain: (text) => Temporal.Instant.from(text).toZonedDateTimeISO('Europe/Oslo').toPlainDateTime(),
};
const [early, late] = ['2024-01-31T23:30:00Z', '2025-07-01T00:00:00Z'];

for (const [library, make] of Object.entries(makers)) {
  test.each([
    ['[a < b, a > b, a <= b, a >= b, a == same, a == date, date < b]', '[true, false, true, false, true, true, true]'],
    ['[a.year, a.month, a.day, a.hour, a.min, a.wday, a.thursday?]', '[2024, 2, 1, 0, 30, 4, true]'],
    ['a.strftime("%F %R %Z")', '2024-02-01 00:30 CET'],
    ['[a.to_date.to_s, a.to_i, (a + 60).min, b - a, date - a]', '["2024-02-01", 1706743800, 31, 44584200.0, 0.0]'],
    ['[[b, a].sort_by(&:itself).map(&:year), [a, b].max.year, [a, same, date].uniq.size]', '[[2024, 2025], 2025, 1]'],
    ['[a.class, (a..b).cover?(date), a > Date.new(2024), Time.at(a).year]', '[Time, true, true, 2024]'],
  ])(`${library}: %s`, (code, text) => {
    const data = { a: make(early), same: make(early), b: make(late), date: new Date(early) };
    expect(render(`<%== ${code} %>`, data, { timeZone: 'Europe/Oslo' })).toBe(text);
  });
}

const data = () => ({
  day: Temporal.PlainDate.from('2024-02-28'),
  tokyo: DateTime.fromISO(early, { zone: 'Asia/Tokyo' }),
  shifted: moment(early).utcOffset(120),
  d: dayjs('2024-06-15T12:00:00Z'),
  zoned: makers.zoned(early),
  invalid: [dayjs('x'), DateTime.fromISO('x'), moment.invalid()],
});

testInspected(
  [
    [
      '[day.class, (day + 2).to_s, day == Date.new(2024, 2, 28), (day..day + 1).map(&:day)]',
      '[Date, "2024-03-01", true, [28, 29]]',
    ],
    ['[tokyo.strftime("%R %Z"), shifted.iso8601]', '["08:30 JST", "2024-02-01T01:30:00+02:00"]'],
    [
      '[d.format("YYYY"), d.add(1, "year").year, d.year(2030).year, tokyo.toFormat("HH")]',
      '["2024", 2025, 2030, "08"]',
    ],
    ['[zoned.round("hour").hour, shifted.utc.format("HH")]', '[1, "23"]'],
    ['[tokyo.to_s, [d].to_json]', '["2024-02-01T08:30:00.000+09:00", "[\\"2024-06-15T12:00:00.000Z\\"]"]'],
  ],
  data,
);

test.each([
  ['invalid[0].strftime("%F")', 'the data holds an invalid Date'],
  ['invalid[1] < d', 'the data holds an invalid Date'],
  ['invalid[2].to_date', 'the data holds an invalid Date'],
  ['d.fortnight', "undefined method 'fortnight' for an instance of Time"],
])('%s fails', (code, reason) => expect(failure(() => render(`<%= ${code} %>`, data())).reason).toBe(reason));
