// Generated uses of the standard libraries that config templates need.

const TEXTS = [
  '',
  'a',
  'a b',
  'yes',
  'No',
  'y',
  'null',
  '~',
  '1',
  '1.5',
  '08',
  '0x1F',
  '1_000',
  '1e3',
  '1.2.3',
  '12:30',
  '2024-02-29',
  '<<',
  ':a',
  '- a',
  'a: b',
  'a:',
  'a #b',
  '#a',
  ' a',
  'a ',
  "it's",
  '"a"',
  '-"a"',
  '*a',
  '/usr/bin',
  'http://a/b?c=d',
  '10.0.0.1/8',
  'é',
  '😀',
  'a\tb',
  'a\n',
  'a\nb',
  'a\nb\n',
  'a\n\n',
  '\na',
  ' a\nb',
  'a \nb',
  'a\n b',
  'a\r\nb',
  '\n',
  '---',
  '%a',
  'a\\b',
  'word '.repeat(30).trim(),
  `-${'word  two '.repeat(12)}`,
  `it's: ${'word '.repeat(20)}end`,
  'x'.repeat(140),
];
const OTHERS = [
  'nil',
  'true',
  '-7',
  '2.0',
  '1e20',
  'Float::INFINITY',
  '[]',
  '{}',
  'Date.new(2024, 1, 2)',
  'Time.utc(2024, 1, 2)',
];
const text = (value) => JSON.stringify(value).replaceAll('#', '\\#');

function value(dice, depth) {
  const { pick, random } = dice;
  const some = (make) => Array.from({ length: 1 + Math.floor(random() * 3) }, make).join(', ');
  if (depth === 0 || random() < 0.3) return random() < 0.75 ? text(pick(TEXTS)) : pick(OTHERS);
  if (random() < 0.4) return `[${some(() => value(dice, depth - 1))}]`;
  return `{ ${some((_, at) => `${pick([`k${at}:`, `"s${at}" =>`, `${at} =>`, `${text(pick(TEXTS.filter((_, index) => index % 3 === at)))} =>`])} ${value(dice, depth - 1)}`)} }`;
}

const ADDRESSES =
  `10.1.2.3 192.168.1.77/24 172.16.0.0/255.240.0.0 127.0.0.1 0.0.0.0/0 1.2.3 1.2.3.256 01.2.3.4 1.2.3.4/33 ::1 :: fe80::1/64
  2001:db8:0:0:1:0:0:1 2001:DB8::/32 ::ffff:1.2.3.4 [::2] 1::2::3 1:0:1:0:1:0:1:0 host 10.0.0.0/30`.split(/\s+/);
const URIS =
  `http://a.example/b/c/d?q=1#f HTTPS://U:p@A.example:443 postgres://u@db:5432/x ../e ./ ?z #g //other/p /r/../s mailto:a@b.example
  urn:a:b file:///etc/x http://[::1]:8080/ http://a/b|c g;x ../../../../x unix:/run/a.sock host:80 10.0.0.1:80 http://a_b/%zz`.split(
    /\s+/,
  );
const VERSIONS = '1 1.0.0 1.2 1.10 1.2.3.a 1.2.3-rc1 2.0.0.beta.2 0.9 x 1..2'.split(' ');

const YAML_EXPRESSIONS = [
  (dice) => `${value(dice, 3)}.to_yaml`,
  (dice) =>
    `YAML.dump(${value(dice, 3)}, ${dice.pick(['line_width: -1', 'line_width: 20', 'indentation: 4', 'header: true'])})`,
  (dice) =>
    `YAML.safe_load((${value(dice, 2)}).to_yaml.gsub(/:k/, 'k'), ${dice.pick(['aliases: true', 'permitted_classes: [Date, Time]'])}).inspect`,
  (dice) =>
    `a = ${value(dice, 1)}; { 'a' => a, 'b' => [a] }.then { |all| a.is_a?(Array) || a.is_a?(Hash) ? all.to_yaml : '' }`,
];

const EXPRESSIONS = [
  ({ pick }) =>
    `IPAddr.new('${pick(ADDRESSES)}').${pick(`itself to_s to_string to_i prefix netmask ipv4? private? loopback? link_local? reverse succ native mask(8) to_range.first(2) to_range.last.to_s family include?('${pick(ADDRESSES)}') <=>(IPAddr.new('10.1.2.3'))`.split(' '))}.inspect`,
  ({ pick }) =>
    `URI.parse('${pick(URIS)}').${pick('to_s scheme host hostname port path query fragment user password userinfo opaque absolute? class'.split(' '))}.inspect`,
  ({ pick }) => `URI.join('${pick(URIS.slice(0, 4))}', '${pick(URIS)}').to_s`,
  ({ pick }) =>
    `Gem::Version.new('${pick(VERSIONS)}').${pick(['to_s', 'segments', 'prerelease?', 'release.to_s', 'bump.to_s', `<=>(Gem::Version.new('${pick(VERSIONS)}'))`, `==(Gem::Version.new('1.0'))`])}.inspect`,
  ({ pick }) =>
    `Gem::Requirement.new('${pick(['~>', '>=', '<', '!=', ''])} ${pick(VERSIONS.slice(0, 7))}').satisfied_by?(Gem::Version.new('${pick(VERSIONS)}'))`,
  ({ pick }) =>
    `o = OpenStruct.new('a' => { 'b' => 1 }, size: 2); o.c = 3; o[:d] = 4; o.${pick('itself to_h marshal_dump size none dig(:a,"b") respond_to?(:c) respond_to?(:e) each_pair.to_a.size dup.==(o) delete_field(:c)'.split(' '))}.inspect`,
  ({ pick }) =>
    `Digest::${pick(['MD5', 'SHA1', 'SHA256', 'SHA512'])}.${pick(['hexdigest', 'base64digest', 'new.update'])}(${text(pick(TEXTS))}).to_s`,
  ({ pick }) =>
    `SecureRandom.${pick(['hex', 'hex(3)', 'base64(10)', 'urlsafe_base64(10)', 'uuid', 'alphanumeric(5)'])}.size`,
];

export const yaml = (dice) => ({ group: 'yaml', template: `<%= ${dice.pick(YAML_EXPRESSIONS)(dice)} %>` });
export const libraries = (dice) => ({ group: 'libraries', template: `<%= ${dice.pick(EXPRESSIONS)(dice)} %>` });
