import { expect, test } from 'vitest';
import { failure, render, summary } from '../../support/helpers.js';
import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('yaml');
testRecorded('libraries');

testInspected([
  [
    "JSON.pretty_generate({'a' => [], 'b' => {}, 'c' => [[1], {'d' => nil}]})",
    '"{\\n  \\"a\\": [\\n\\n  ],\\n  \\"b\\": {\\n  },\\n  \\"c\\": [\\n    [\\n      1\\n    ],\\n    {\\n      \\"d\\": null\\n    }\\n  ]\\n}"',
  ],
  [
    '[JSON.parse(\'[1, 2.0, 1e2, -0.5, 12345678901234567890, "a\\u00e9", {"1": true, "a": null}]\'), 1e20.to_json, "\\u2028/".to_json, (1..2).to_json, Set[1].to_a.to_json]',
    '[[1, 2.0, 100.0, -0.5, 12345678901234567890, "aé", {"1"=>true, "a"=>nil}], "1.0e+20", "\\"\\u2028/\\"", "\\"1..2\\"", "[1]"]',
  ],
  [
    "[URI.encode_www_form('a b' => [1, 2], c: nil, 'é' => '*~'), CGI.escape('*~ '), ERB::Util.u('*~ '), Base64.encode64('a' * 50), Base64.urlsafe_encode64('???', padding: false), Base64.decode64('YQ==')]",
    '["a+b=1&a+b=2&c&%C3%A9=*%7E", "%2A~+", "%2A~%20", "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\\nYWFhYWE=\\n", "Pz8_", "a"]',
  ],
  [
    "[File.basename('/a/b.tar.gz', '.*'), File.extname('.rc'), File.extname('a.b/c'), File.dirname('/a'), File.dirname('a/b/'), File.join('a/', '/b', 'c'), File.basename('/'), File.expand_path('../x', '/a/b'), File.split('a')]",
    '["b.tar", "", "", "/", "a", "a/b/c", "/", "/a/x", [".", "a"]]',
  ],
]);

testInspected([
  ['%w[yaml ipaddr uri ostruct digest/sha1 securerandom].each { |name| require name }; 1', '1'],
  ["begin; IPAddr.new('db.internal'); rescue IPAddr::InvalidAddressError; 'a name'; end", '"a name"'],
  ["case '10.1.0.9' when IPAddr.new('10.0.0.0/8') then 'inside' end", '"inside"'],
  ["begin; URI('a b'); rescue URI::InvalidURIError; 'bad'; end", '"bad"'],
  ['%w[1.10 1.9 1.9.a].sort_by { |text| Gem::Version.new(text) }', '["1.9.a", "1.9", "1.10"]'],
  ['@b = 1; @a = 2; instance_variables.map(&:to_s)', '["@b", "@a"]'],
  ["YAML.safe_load('a: [1, yes]', symbolize_names: true)", '{:a=>[1, true]}'],
  [
    "begin; YAML.safe_load('a: 2024-01-02'); rescue Psych::DisallowedClass => e; e.message; end",
    '"Tried to load unspecified class: Date"',
  ],
]);

test('data from JavaScript is written as YAML', () => {
  const config = { name: 'on', ports: [80, 443], tls: null, limits: new Map([['cpu', 0.5]]) };
  expect(render('<%== config.to_yaml %>', { config })).toBe(
    "---\nname: 'on'\nports:\n- 80\n- 443\ntls:\nlimits:\n  cpu: 0.5\n",
  );
});

test('an Engine has ENV only as data', () => {
  expect(render("<%== ENV.fetch('PATH') %> <%= ENV.fetch('NO_SUCH') { 5 } %>", { ENV: process.env })).toBe(
    `${process.env.PATH} 5`,
  );
  expect(summary(failure(() => render("<%= ENV['PATH'] %>")))).toBe(
    'NameError 1:5 uninitialized constant ENV. An Engine has it only as data: pass { ENV: process.env }',
  );
});
