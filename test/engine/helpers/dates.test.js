import { testInspected } from '../../support/ruby.js';

// The answers are ActionView's.
testInspected([
  ['distance_of_time_in_words(0, 29)', '"less than a minute"'],
  ['distance_of_time_in_words(0, 30)', '"1 minute"'],
  ['distance_of_time_in_words(0, 90)', '"2 minutes"'],
  ['distance_of_time_in_words(0, 44 * 60 + 29)', '"44 minutes"'],
  ['distance_of_time_in_words(0, 44 * 60 + 30)', '"about 1 hour"'],
  ['distance_of_time_in_words(0, 90 * 60)', '"about 2 hours"'],
  ['distance_of_time_in_words(0, 24 * 3600)', '"1 day"'],
  ['distance_of_time_in_words(0, 42 * 3600)', '"2 days"'],
  ['distance_of_time_in_words(0, 30 * 86400)', '"about 1 month"'],
  ['distance_of_time_in_words(0, 45 * 86400)', '"about 2 months"'],
  ['distance_of_time_in_words(0, 60 * 86400)', '"2 months"'],
  ['distance_of_time_in_words(0, 364 * 86400)', '"12 months"'],
  ['distance_of_time_in_words(3600)', '"about 1 hour"'],
  ['distance_of_time_in_words(600, 0)', '"10 minutes"'],
  [
    '[4, 5, 10, 20, 40, 60].map { |s| distance_of_time_in_words(0, s, include_seconds: true) }',
    '["less than 5 seconds", "less than 10 seconds", "less than 20 seconds", "half a minute", "less than a minute", "1 minute"]',
  ],
  ['distance_of_time_in_words(0, 120, include_seconds: true)', '"2 minutes"'],
  ['distance_of_time_in_words(Time.utc(2020, 1, 1), Time.utc(2021, 1, 1))', '"about 1 year"'],
  ['distance_of_time_in_words(Time.utc(2020, 1, 1), Time.utc(2022, 6, 1))', '"over 2 years"'],
  ['distance_of_time_in_words(Time.utc(2020, 1, 1), Time.utc(2022, 11, 1))', '"almost 3 years"'],
  ['distance_of_time_in_words(Time.utc(1940, 3, 1), Time.utc(2020, 5, 25))', '"about 80 years"'],
  ['distance_of_time_in_words(Date.new(2024, 2, 1), Date.new(2024, 2, 4))', '"3 days"'],
  ['distance_of_time_in_words("2024-02-01 10:00", "2024-02-01 13:00")', '"about 3 hours"'],
  ['time_ago_in_words(Time.now - 3 * 86400)', '"3 days"'],
  ['distance_of_time_in_words_to_now(Time.now + 600)', '"10 minutes"'],
  ['time_tag(Date.new(2024, 2, 1))', '"<time datetime=\\"2024-02-01\\">February 01, 2024</time>"'],
  [
    'time_tag(Time.utc(2024, 2, 1, 9, 5))',
    '"<time datetime=\\"2024-02-01T09:05:00Z\\">February 01, 2024 09:05</time>"',
  ],
  [
    'time_tag(Time.utc(2024, 2, 1, 9, 5), format: :short)',
    '"<time datetime=\\"2024-02-01T09:05:00Z\\">01 Feb 09:05</time>"',
  ],
  [
    'time_tag(Date.new(2024, 2, 1), "<today>", class: "day")',
    '"<time datetime=\\"2024-02-01\\" class=\\"day\\">&lt;today&gt;</time>"',
  ],
  ['time_tag(Date.new(2024, 2, 1), datetime: "2024-W05")', '"<time datetime=\\"2024-W05\\">February 01, 2024</time>"'],
  ['time_tag(Date.new(2024, 2, 1)) { "then" }', '"<time datetime=\\"2024-02-01\\">then</time>"'],
]);
