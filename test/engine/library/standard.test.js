import { expect, test } from 'vitest';
import { failure, render, summary } from '../../support/helpers.js';
import { testInspected, testRaised, testRecorded } from '../../support/ruby.js';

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

testInspected([
  [
    "[Shellwords.split(%q(a \"b \\\" c\" d\\ e 'f g'h '')), Shellwords.split(' ')]",
    '[["a", "b \\" c", "d e", "f gh", ""], []]',
  ],
  [
    "d = Digest::MD5.new << 'a'; [d == d.dup, d == d.hexdigest, d.hexdigest('b'), d.hexdigest, (d << 'a').hexdigest!, d.new == d]",
    '[true, true, "92eb5ffee6ae2fec3ad71c777531578f", "d41d8cd98f00b204e9800998ecf8427e", "0cc175b9c0f1b6a831c399e269772661", true]',
  ],
  [
    "u = URI('ftp://h/%2Fa'); [u.path, (u.path = 'b'), u.to_s, URI('http://h:1/p').select(:host, :port)]",
    '["/a", "b", "ftp://h/b", ["h", 1]]',
  ],
  [
    "[YAML.load(\":a: 1\\nb: 2\"), IPAddr.new('1.2.3.4') == '1.2.3.4', IPAddr.new('1.2.3.4') == IPAddr.new('1.2.3.4/32'), IPAddr.new('1.2.3.4').to_json]",
    '[{:a=>1, "b"=>2}, true, true, "\\"1.2.3.4\\""]',
  ],
  [
    "[CGI.escape(\"a b~*'\"), CGI.unescape('a+%zz%41'), CGI.unescapeHTML('&#0;&#x110000;&#39;&nbsp;&#X41;'), ERB::Util.u(1), ERB::Util.h(nil), URI.encode_www_form([%w[a], ['b', [2, 1]]]), URI.decode_www_form('a=1&&b')]",
    '["a+b~%2A%27", "a %zzA", "\\u0000&#x110000;\'&nbsp;A", "1", "", "a&b=2&b=1", [["a", "1"], ["", ""], ["b", ""]]]',
  ],
  [
    "[URI('HTTP://A').normalize.to_s, URI('http://a') == URI('HTTP://A/'), URI('http://a').eql?(URI('http://a')), (URI('http://a/b') + '//c').to_s, URI('http://a/b/c').merge('../../../d').to_s, URI.join('http://a/', 'b/', 'c?d').to_s, URI('mailto:a@b').opaque, URI('a').host, URI('ldap://h/o=x').port]",
    '["http://a/", true, true, "http://c", "http://a/d", "http://a/b/c?d", "a@b", nil, 389]',
  ],
  [
    "u = URI('http://a/?x#y'); u.user = 'u'; u.password = 'p'; u.query = nil; u.fragment = 'a b'; u.scheme = 'HTTPS'; u.port = '8'; u.userinfo = %w[v w]; u.to_s",
    '"https://v:w@a:8/#a%20b"',
  ],
  [
    "o = OpenStruct.new(a: 1); o.b = o; [o, o.to_h.size, o['a'], o == OpenStruct.new(a: 1), OpenStruct.new, o.respond_to?(:a=), OpenStruct.new(a: 1).to_s, OpenStruct.new(a: 1).eql?(OpenStruct.new(a: 1.0))]",
    '[#<OpenStruct a=1, b=#<OpenStruct ...>>, 2, 1, false, #<OpenStruct>, true, "#<OpenStruct a=1>", false]',
  ],
  [
    '[SecureRandom.hex(0), SecureRandom.hex(nil).size, SecureRandom.base64(2.5).size, SecureRandom.random_number(1..1), SecureRandom.random_number(-1).class, SecureRandom.random_number(1.0..1.0).class]',
    '["", 32, 4, 1, Float, Float]',
  ],
  [
    "a = IPAddr.new('192.168.1.0/24'); [a.include?(a), (a | 1).to_s, (a & '255.255.0.0').to_s, (~a).to_s, (a >> 8).to_s, a.hash == a.dup.hash, IPAddr.new.to_s, IPAddr.new(1, Socket::AF_INET6).to_s, a.to_range.count, \"#{a}/#{a.prefix}\", a.mask('255.255.0.0').to_s]",
    '[true, "192.168.1.1", "192.168.0.0", "63.87.254.255", "0.192.168.1", true, "::", "::1", 256, "192.168.1.0/24", "192.168.0.0"]',
  ],
  [
    "[{ 'a' => nil, 'b' => [] }.to_yaml, { a: { b: [1, { c: 2 }] } }.merge(d: 1).to_yaml, JSON.parse('{\"a\":1.0}').to_yaml, Set[1].to_a.to_yaml]",
    '["---\\na:\\nb: []\\n", "---\\n:a:\\n  :b:\\n  - 1\\n  - :c: 2\\n:d: 1\\n", "---\\na: 1.0\\n", "---\\n- 1\\n"]',
  ],
  [
    '[YAML.load(\'\'), YAML.load("- a\\n- 1.5\\n- 0o7\\n- 1e3"), YAML.load("a: &x [1]\\nb: *x", aliases: true), YAML.load(\'--- !!str 1\')]',
    '[nil, ["a", 1.5, "0o7", "1e3"], {"a"=>[1], "b"=>[1]}, "1"]',
  ],
]);

testRaised([
  ["Shellwords.split('a \"b')", 'ArgumentError'],
  ["Base64.strict_decode64('YR==')", 'ArgumentError'],
  ["Base64.urlsafe_decode64('YQ=')", 'ArgumentError'],
  ["URI.decode_www_form_component('%z')", 'ArgumentError'],
  ["URI.join('a', 'b')", 'URI::BadURIError'],
  ['URI.join', 'ArgumentError'],
  ["u = URI('http://a'); u.port = 'x'", 'URI::InvalidComponentError'],
  ["u = URI('http://a'); u.host = 'a b'", 'URI::InvalidComponentError'],
  ["u = URI('http://a'); u.scheme = '1'", 'URI::InvalidComponentError'],
  ["u = URI('http://a'); u.password = 'x'", 'URI::InvalidURIError'],
  ["u = URI('mailto:a@b'); u.host = 'x'", 'URI::InvalidURIError'],
  ['o = OpenStruct.new(a: 1).freeze; o.a = 2', 'FrozenError'],
  ['OpenStruct.new.x(1)', 'NoMethodError'],
  ['SecureRandom.hex(-1)', 'ArgumentError'],
  ["SecureRandom.random_number('a')", 'ArgumentError'],
  ["IPAddr.new('1.2.3.4/255.0.255.0')", 'IPAddr::InvalidPrefixError'],
  ["IPAddr.new('::1/255.255.255.0')", 'IPAddr::InvalidPrefixError'],
  ['IPAddr.new(1)', 'IPAddr::AddressFamilyError'],
  ['IPAddr.new(nil)', 'IPAddr::AddressFamilyError'],
  ["IPAddr.new('')", 'IPAddr::InvalidAddressError'],
  ["IPAddr.new('[1.2.3.4]')", 'IPAddr::InvalidAddressError'],
  ['YAML.load("a: [")', 'Psych::SyntaxError'],
]);

testInspected([
  ["[\"it's\".shellescape, 'a \"b c\"'.shellsplit, ['a b', 1].shelljoin]", '["it\\\\\'s", ["a", "b c"], "a\\\\ b 1"]'],
]);

testInspected([
  [
    "JSON.pretty_generate({'a' => [1, {'b' => nil}]}, indent: \"\\t\")",
    '"{\\n\\t\\"a\\": [\\n\\t\\t1,\\n\\t\\t{\\n\\t\\t\\t\\"b\\": null\\n\\t\\t}\\n\\t]\\n}"',
  ],
  ["[JSON.load('{\"a\":[1]}'), JSON.load(nil), JSON.load('')]", '[{"a"=>[1]}, nil, nil]'],
  ['JSON.parse(\'{"a":[{"b":1}]}\', object_class: OpenStruct).a[0].b', '1'],
  [
    "[Gem::Version.new('1.10') > '1.9', Gem::Version.new('1') <=> '1.0', Gem::Version.new('1') == '1']",
    '[true, 0, true]',
  ],
  ["Gem::Version.new('1') <=> 'x y'", 'nil'],
  [
    "[Digest::SHA2.new(384).hexdigest('a')[0, 8], Digest::SHA2.new(512).dup.new.size, Digest::SHA2.new.inspect[0, 24], Digest::SHA2.hexdigest('a')[0, 8]]",
    '["54a59b9f", 64, "#<Digest::SHA2:256 e3b0c", "ca978112"]',
  ],
  [
    "fields = CGI.parse('a=1&a=2+3&b=&c;d=%3D=&&=e'); [fields, fields['z']]",
    '[{"a"=>["1", "2 3"], "b"=>[""], "c"=>[], "d"=>["=="], ""=>["e"]}, []]',
  ],
  [
    "[URI::DEFAULT_PARSER.escape('a b/é%#😀'), URI::DEFAULT_PARSER.escape('a@b:c', '@:'), URI::Parser.new.escape('p@ss', /\\W/)]",
    '["a%20b/%C3%A9%25%23%F0%9F%98%80", "a%40b%3Ac", "p%40ss"]',
  ],
  ["[URI::DEFAULT_PARSER.unescape('a%20b+%C3%A9%')]", '["a b+é%"]'],
]);

testRaised([['Digest::SHA2.new(128)', 'ArgumentError']]);

test('a method of File that needs the disk says what to do', () => {
  expect(failure(() => render("<%= File.exist?('a') %>")).reason).toBe(
    "undefined method 'exist?' for class File. A view cannot use the disk. Do that in a JavaScript helper",
  );
});
