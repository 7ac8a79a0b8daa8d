import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('time');
testRecorded('strftime');

testInspected([
  [
    "[Time.at(0).to_s, Time.new(2024, 1, 2).inspect, Time.parse('2024-01-02 10:00').iso8601, Time.at(0).zone, Time.at(1.5).utc.inspect, Time.gm(2024, 'feb', 30)]",
    '["1970-01-01 00:00:00 +0000", "2024-01-02 00:00:00 +0000", "2024-01-02T10:00:00+00:00", "UTC", "1970-01-01 00:00:01.5 UTC", 2024-03-01 00:00:00 UTC]',
  ],
  [
    "[Time.parse('Sat, 09 Mar 2024 14:05:07 GMT'), Time.parse('March 9, 2024 2:05 pm +0100'), Time.parse('20240309T140507Z'), Time.strptime('09/03/24 7:05', '%d/%m/%y %H:%M')]",
    '[2024-03-09 14:05:07 +0000, 2024-03-09 14:05:00 +0100, 2024-03-09 14:05:07 UTC, 2024-03-09 07:05:00 +0000]',
  ],
  [
    '[Time.utc(2024, 1, 1, 0, 0, 1.5) - Time.utc(2024), (Time.utc(2024) + 0.1).usec, Time.utc(2024).to_f, Time.utc(2024).round.to_date.to_s]',
    '[1.5, 100000, 1704067200.0, "2024-01-01"]',
  ],
]);
