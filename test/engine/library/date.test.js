import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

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

testInspected([
  [
    "%w[23.feb.2008 2008.feb.23 5th/november/2005 november.5th.2005 feb/2008 23-Feb-08 Feb-23-2008 2008/2 10.01.07 '08-2-3 H20.2.3 2008-W05-3 2008W053 2008-060 2008060 080203 08060 20080203T0405 3/2/2008 1.2.2008].map { |text| Date.parse(text).to_s }",
    '["2008-02-23", "2008-02-23", "2005-11-05", "2005-11-05", "2008-02-01", "2008-02-23", "2008-02-23", "2008-02-01", "2010-01-07", "2008-02-03", "2008-02-03", "2008-01-30", "2008-01-30", "2008-02-29", "2008-02-29", "2008-02-03", "2008-02-29", "2008-02-03", "2008-02-03", "2008-02-01"]',
  ],
  [
    "['Sat, 3 Feb 2008 04:05:06 +0700', 'February 3rd, 2008', '3 February 2008 4pm', 'Feb 2008', 'Sun Feb  3 04:05:06 XYZ 2008', '2008 Feb 3', 'on 2008-02-03, late', '3 feb 69', \"Feb 3 '08\", '2008-02-03T04:05:06Z'].map { |text| Date.parse(text).to_s }",
    '["2008-02-03", "2008-02-03", "2008-02-03", "2008-02-01", "2008-02-03", "2008-02-03", "2008-02-03", "1969-02-03", "2008-02-03", "2008-02-03"]',
  ],
  [
    "t = Date.today; [Date.parse('october') == Date.new(t.year, 10), Date.parse('10').day, Date.parse('5th').day, Date.parse('1108').strftime('%m%d'), Date.parse('100').yday, Date.parse('friday') == t - t.wday + 5, Date.parse('11/08').strftime('%m%d'), Date.parse('--02-03').mon]",
    '[true, 10, 5, "1108", 100, true, "1108", 2]',
  ],
  [
    "[Date.parse('10-01-07', false).year, Date.parse('5 nov -2005').year, Date.parse('5 nov 44 BC').year]",
    '[10, -2005, -43]',
  ],
  [
    "['', 'x', '1', '10:00', '2008-02-30', '13/13/2008', '2008-13-01'].map { |text| Date.parse(text) rescue $!.class }",
    '[Date::Error, Date::Error, Date::Error, Date::Error, Date::Error, Date::Error, Date::Error]',
  ],
  [
    "[Date.iso8601('2008-02-03'), Date.iso8601('20080203'), Date.iso8601('2008-W05-7'), Date.iso8601('2008-02'), Date.iso8601('2008-034'), Date.rfc3339('2008-02-03T04:05:06Z'), Date.rfc2822('Sun, 3 Feb 2008 00:00:00 +0000'), Date.httpdate('Sun, 03 Feb 2008 04:05:06 GMT')].map(&:to_s)",
    '["2008-02-03", "2008-02-03", "2008-02-03", "2008-02-01", "2008-02-03", "2008-02-03", "2008-02-03", "2008-02-03"]',
  ],
  [
    "[['2008 034', '%Y %j'], ['2008 05 7', '%G %V %u'], ['2008 05 0', '%Y %U %w'], ['2008 04 0', '%Y %W %w'], ['20080203', '%Y%m%d'], ['02/03/08', '%x'], [' 3-FEB-2008', '%v'], ['19 99', '%C %y'], ['1202000000', '%s'], ['Sun Feb  3 00:00:00 2008', '%c'], ['12008-2-3', '%F'], ['08 5', '%g %V'], ['february 2008', '%b %Y'], ['2008%', '%Y%%']].map { |pair| Date.strptime(*pair).to_s }",
    '["2008-02-03", "2008-02-03", "2008-02-03", "2008-02-03", "2008-02-03", "2008-02-03", "2008-02-03", "1999-01-01", "2008-02-03", "2008-02-03", "12008-02-03", "2008-01-28", "2008-02-01", "2008-01-01"]',
  ],
  [
    "[['2008-02-03x', '%F'], ['2008-13-03', '%F'], ['Febr 2008', '%b %Y'], ['2007 366', '%Y %j'], ['', '%F'], ['10', '%H']].map { |pair| Date.strptime(*pair) rescue $!.class }",
    '[#<Date: 2008-02-03 ((2454500j,0s,0n),+0s,2299161j)>, Date::Error, Date::Error, Date::Error, Date::Error, Date::Error]',
  ],
  [
    '[Date.commercial(2004, 53, 7), Date.commercial(2004, -1, -1), Date.ordinal(2008, -1), Date.ordinal(2008), Date.new(2008, -1, -1), Date.jd(2454500), Date.new(2008, 1, 31) >> 1.5, Date.new(2008, 1, 31) << 1].map(&:to_s)',
    '["2005-01-02", "2005-01-02", "2008-12-31", "2008-01-01", "2008-12-31", "2008-02-03", "2008-02-29", "2007-12-31"]',
  ],
  [
    "[Date.valid_commercial?(2003, 53, 1), Date.valid_commercial?(2004, 1, 8), Date.valid_ordinal?(2007, 366), Date.valid_civil?(2008, '1', 1), Date.valid_jd?(nil), Date.valid_date?(2008, 2, -29)]",
    '[false, false, false, false, false, true]',
  ],
  [
    "d = Date.new(2008, 2, 3); [d <=> d.jd, d <=> d.ajd, d <=> Float::INFINITY, d <=> 'a', d === d.jd, d.strftime('%+|%Q|%v|%Ey|%Od|%10B|%^a|%-j|%:z|%s|%L'), d.step(d - 2, -1).map(&:day), d.upto(d + 1).size]",
    '[-1, 0, -1, nil, true, "Sun Feb  3 00:00:00 +00:00 2008|1201996800000| 3-FEB-2008|08|03|  February|SUN|34|+00:00|1201996800|000", [3, 2, 1], nil]',
  ],
]);

testRaised([
  ['Date.parse(nil)', 'TypeError'],
  ["Date.parse('1' * 200)", 'ArgumentError'],
  ["Date.iso8601('3 Feb 2008')", 'Date::Error'],
  ["Date.iso8601('2008/02/03')", 'Date::Error'],
  ['Date.commercial(2003, 53, 1)', 'Date::Error'],
  ['Date.ordinal(2007, 0)', 'Date::Error'],
  ["Date.new('2008')", 'TypeError'],
  ['Date.new(2008) + Date.new(2008)', 'TypeError'],
  ["Date.new(2008) - 'a'", 'TypeError'],
  ["Date.new(2008) >> 'a'", 'TypeError'],
]);
