import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('date');

testInspected([
  [
    "[Date.parse('Jan 5th, 2020'), Date.parse('2020/1/5'), Date.parse('05-01-2020'), Date.strptime('5 Jan 2020', '%d %b %Y'), Date.parse('2020-01-05T23:00:00-05:00'), Date.commercial(2020, 53, 5)].map(&:to_s)",
    '["2020-01-05", "2020-01-05", "2020-01-05", "2020-01-05", "2020-01-05", "2021-01-01"]',
  ],
  [
    "d = Date.new(2024, 2, 29); [d.next_year, d.prev_month(13), (d - Date.new(2024)).to_s, d.step(d + 14, 7).map(&:day), d.cweek, (d..d + 2).count, d.strftime('%A %-d %B %Y %H:%M')].map(&:to_s)",
    '["2025-02-28", "2023-01-29", "59/1", "[29, 7, 14]", "9", "3", "Thursday 29 February 2024 00:00"]',
  ],
  ["(Date.parse('2024-02-30') rescue $!.class)", 'Date::Error'],
]);
