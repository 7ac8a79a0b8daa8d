import { expect, test } from 'vitest';
import { failure, render } from '../../../support/helpers.js';
import { testInspected, testRaised } from '../../../support/ruby.js';

testInspected([
  [
    'begin; raise ArgumentError; rescue TypeError, ArgumentError => e; [e.message, e.class, e.is_a?(StandardError), $!.inspect]; end',
    '["ArgumentError", ArgumentError, true, "#<ArgumentError: ArgumentError>"]',
  ],
  ["begin; begin; raise 'a'; rescue; raise TypeError, 'b'; end; rescue => e; e.cause.message; end", '"a"'],
  ["errs = [KeyError]; begin; {}.fetch('x'); rescue *errs => e; e.message; end", '"key not found: \\"x\\""'],
  ["begin; Integer('z'); rescue => e; e.message; end", '"invalid value for Integer(): \\"z\\""'],
  ['begin; 1 / 0; rescue Exception => e; "#{e}"; end', '"divided by 0"'],
  ['begin; [1].freeze << 2; rescue FrozenError => e; e.message; end', '"can\'t modify frozen Array: [1]"'],
  ['def f; return 1; ensure; @x = 2; end; [f, @x]', '[1, 2]'],
  ['def f; [1].each { begin; return 1; ensure; return 2; end }; end; f', '2'],
]);

test.each([
  ['<% begin %><%= begin; 1; ensure; 1 / 0; end %><% rescue %>r<% end %>', 'r'],
  ['<% [1, 2].each do |n| %><%= begin; n; ensure; next if n == 1; end %><% end %>', '2'],
  ["<%= (Integer('x') rescue '<') %><%= begin; 1; rescue; 2; else; 3; ensure; 4; end %>", '<3'],
])('%s', (source, text) => expect(render(source, {}, { escape: false })).toBe(text));

test.each([
  ["URI.extract('https://example.test/a')", 'NoMethodError'],
  ["Resolv.getaddress('localhost')", 'NameError'],
  ["Pathname('/a')", 'NoMethodError'],
  ['URI::REGEXP', 'NameError'],
  ['{ a: 1 }.to_xml', 'NoMethodError'],
  ["'a'.to_datetime", 'NoMethodError'],
])('a plain rescue does not hide that eruby lacks %s', (code, name) => {
  expect(failure(() => render(`<%= (${code} rescue 'unknown') %>`)).name).toBe(name);
  expect(render(`<%= begin; ${code}; rescue NameError; 'asked'; end %>`)).toBe('asked');
});

test("a plain rescue takes the app's own absent constant or method", () => {
  expect(render("<%= (Setting.host rescue 'a') %><%= (nil.days rescue 'b') %><%= (1.nope rescue 'c') %>")).toBe('abc');
});

testInspected([
  [
    "seen = []; begin; begin; raise 'in'; ensure; seen << $!.message; end; rescue; begin; 1; ensure; seen << $!.message; end; end; begin; 1; ensure; seen << $!; end; seen",
    '["in", "in", nil]',
  ],
  ["begin; begin; raise 'first'; ensure; raise 'second'; end; rescue => e; e.cause.message; end", '"first"'],
  [
    '[catch { |tag| tag.class }, catch(1) { throw 1, 2 }, (throw :x rescue $!.class)]',
    '[Object, 2, UncaughtThrowError]',
  ],
  [
    "begin; raise ArgumentError, 'a', cause: KeyError.new('b'); rescue => e; [e.message, e.cause]; end",
    '["a", #<KeyError: b>]',
  ],
  ["begin; raise 'a', cause: nil; rescue => e; [e.message, e.cause]; end", '["a", nil]'],
  ["def again = raise; begin; raise 'a'; rescue; (again rescue $!.message); end", '"a"'],
  ["def current = $!; begin; raise 'a'; rescue; current; end", '#<RuntimeError: a>'],
  [
    "[RuntimeError.new.message, RuntimeError.new(1).message, RuntimeError.new('').inspect, RuntimeError.new('a').exception('b').message]",
    '["RuntimeError", "1", "RuntimeError", "b"]',
  ],
]);

testRaised([
  ['catch(1)', 'LocalJumpError'],
  ["raise 'a', 'b'", 'TypeError'],
  ['raise Object', 'TypeError'],
  ["raise RuntimeError, 'a', ['x:1']", 'RuntimeError'],
]);
