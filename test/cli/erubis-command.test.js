import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, printed, project, run } from '../support/helpers.js';

const YAML =
  'base: &base\n  z: 1\n  2: 2.0\nsite:\n  <<: *base\n  day: 2024-02-29\n  at: 2024-01-02 03:04:05\n  list: [yes, n, ~, 1_000, "1"]\n';
const files = {
  'a.eruby': '<%= @site %>',
  'name.eruby': '<%= name %>\n',
  'open.eruby': '<% if a %>',
  'a.yaml': YAML,
  'one.yaml': 'name: é\n',
  'two.json': '{"name": 2.0}',
  'empty.yaml': '',
  'tabs.yaml': 'site:\n\ta: 1\n',
  'bom.json': '\ufeff{"name": "é"}\r\n',
  'wide.yaml': Buffer.from('\ufeffname: é\r\n', 'utf16le'),
  'bad.yaml': 'a: 1\n b: [\n',
  'bad.json': '{\n  "a": 1,\n  "b": oops\n}',
  'sjis.eruby': Buffer.from([0x95, 0x5c]),
  'lib/_part.eruby': 'part',
  'lib/Shout.mjs':
    "export default { name: 'Shout', segments: (all) => all.map((s) => (s.kind === 'text' ? { ...s, value: s.value.toUpperCase() } : s)) };",
};

test.each([
  [
    '-f a.yaml a.eruby',
    '{"z"=>1, 2=>2.0, "day"=>#<Date: 2024-02-29 ((2460370j,0s,0n),+0s,2299161j)>, "at"=>2024-01-02 03:04:05 UTC, "list"=>[true, "n", nil, 1000, "1"]}',
  ],
  ['-Bf one.yaml,empty.yaml,two.json name.eruby name.eruby', '2.0\n2.0\n'],
  ['-tSf tabs.yaml a.eruby', '{:a=>1}'],
  ['-f bom.json name.eruby', 'é\n'],
  ['-f wide.yaml name.eruby', 'é\n'],
  ['-f - name.eruby', 'x\n', 'a: 1\rname: x\r'],
  ['-K sjis sjis.eruby', '表'],
  ['-I lib -e Shout', 'APART', 'a<%= render "part" %>'],
  ['-x name.eruby', "_out = []; _out << ( name ).to_s; _out << '\n';\n"],
  ['-sbe Escape --escape=h', ' _out << h( 1 );', '<%= 1 %>'],
  ['--trim=-', 'ab', 'a<% x = 1 -%>\nb'],
  ['--trim=%>', 'a1b', '% x = 1\na<%= x %>\nb'],
  ['-z name.eruby a.eruby', 'Syntax OK\n'],
  ['-c FastEruby', '<', '<%= "<" %>'],
  ['-c Ephp', '<?php echo 1; ?>', '<%= 1 %>'],
])('eruby %s', (args, stdout, input) =>
  expect(command(args.split(' '), folder(files), input)).toEqual(printed(stdout)),
);

test.each([
  ['-y', 'eruby: unknown option -y (see eruby -h)'],
  [
    '-E Escape name.eruby',
    'eruby: -E lists the enhancers here. To use some, as -E does in Erubis 2.7, write -e Escape (see eruby -h)',
  ],
  [
    '--escape name.eruby',
    'eruby: --escape names the escaping function here. To make <%= %> escape, write -e Escape (see eruby -h)',
  ],
  [
    '--escape=true name.eruby',
    'eruby: --escape names the escaping function here. To make <%= %> escape, write -e Escape (see eruby -h)',
  ],
  [
    '-e name.eruby',
    'eruby: -e takes enhancers here. To make <%= %> escape, as -e does in Erubis 2.7, write -e Escape (see eruby -h)',
  ],
  [
    '-c @a=1 name.eruby',
    "eruby: unknown class '@a=1'. -c names a class here. For data, as in Erubis 2.7, give a file to -f, or pipe it to -f - (see eruby -h)",
  ],
  ['-z name.eruby open.eruby', 'open.eruby:1:4: this `if` is never closed: its `end` is missing'],
  ['--patern=a', "eruby: unknown option --patern. Did you mean 'pattern'? (see eruby -h)"],
  ['-f', 'eruby: -f needs a value (see eruby -h)'],
  ['gone.eruby', 'eruby: cannot read gone.eruby: no such file or directory'],
  ['-f bad.yaml a.eruby', 'bad.yaml:1:4: Nested mappings are not allowed in compact mappings'],
  ['-f bad.json a.eruby', "bad.json:3:8: Unexpected token 'o'"],
  ['-f tabs.yaml a.eruby', 'tabs.yaml:2:1: Tabs are not allowed as indentation. Use -t to expand them'],
  ['name.eruby', "name.eruby:1:5: undefined local variable or method 'name'"],
  ['-l c -e Array a.eruby', 'eruby: the Array enhancer is for ruby, not c'],
])('eruby %s fails', (args, line) => {
  const { status, stdout, stderr } = command(args.split(' '), folder(files));
  expect([status, stdout, stderr.split('\n')[0], /^\s+at /m.test(stderr)]).toEqual([1, '', line, false]);
});

test('a closed pipe is quiet', () => {
  const line = `"${process.execPath}" "${join(project, 'dist/main.js')}" -e Stdout | head -c 1`;
  expect(run('sh', ['-c', line], { input: '<% loop do %>x<% end %>' })).toEqual(printed('x'));
});

test.each([
  ['-v', false],
  ['-s', false],
  ['-B', true],
])('whether %s loads Prism: %s', (flag, loads) => {
  const cwd = folder({
    'watch.cjs':
      "process.on('exit', () => console.error(Object.keys(require.cache).some((path) => path.includes('parsePrism'))))",
  });
  expect(
    run(process.execPath, ['-r', './watch.cjs', join(project, 'dist/main.js'), flag], { cwd, input: 'a' }).stderr,
  ).toBe(`${loads}\n`);
});

test.each([
  ['!!omap [a: 1, b: 2]', '{"a"=>1, "b"=>2}'],
  ['!!pairs [a: 1]', '[{"a"=>1}]'],
  ['!!set {a}', '{"a"=>nil}'],
  ['[!Ref name, !Ref 12, !GetAtt [a, b]]', '["name", 12, ["a", "b"]]'],
])('YAML tags: %s', (value, inspected) => {
  expect(command(['-f', 'd.yaml'], folder({ 'd.yaml': `v: ${value}` }), '<%= @v %>')).toEqual(printed(inspected));
});

test.each([
  ['v: !ruby/object:Foo {a: 1}', 'd.yaml:1:21: the tag !ruby/object:Foo is not supported'],
  [
    Buffer.from('v: \xe9', 'latin1'),
    'd.yaml:1:4: this file is not valid UTF-8. Save it as UTF-8, or name its encoding with -K',
  ],
])('a data file is refused: %s', (content, message) => {
  const { status, stderr } = command(['-f', 'd.yaml'], folder({ 'd.yaml': content }));
  expect([status, stderr.split('\n')[0]]).toEqual([1, message]);
});

test('a long JSON string is read', () => {
  const cwd = folder({
    'd.json': JSON.stringify({ v: 'x'.repeat(10_000_000), w: '\\"'.repeat(2_000_000), z: ['\\', 1] }),
  });
  expect(command(['-f', 'd.json'], cwd, '<%= [@v.size, @w.size, @z] %>')).toEqual(
    printed('[10000000, 4000000, ["\\\\", 1]]'),
  );
});

test('an .ejs file runs as JavaScript', () => {
  const cwd = folder({
    'v/p.ejs': "<%- 'a' %>|<%= [1, 2] %>|<%- include('q') %>",
    'v/q.ejs': '<%= site.n + 1 %>',
    'd.yaml': 'site: { n: 2.0 }',
  });
  expect(command(['-f', 'd.yaml', 'v/p.ejs'], cwd)).toEqual(printed('a|1,2|3'));
  expect(command(['-x', 'v/p.ejs'], cwd).stderr).toBe(
    'eruby: v/p.ejs is a JavaScript view, so it has no Ruby source to show (see eruby -h)\n',
  );
});

test.runIf(process.platform === 'linux')('a limit on address space is named as the cause', () => {
  const limited = (flags) =>
    run('sh', ['-c', `ulimit -v 4000000; "$0" ${flags} "$1"`, process.execPath, join(project, 'dist/main.js')], {
      input: '<%= 1 + 1 %>',
    });
  expect(limited('').stderr).toBe(
    'eruby: the Ruby parser cannot reserve memory for WebAssembly, as happens under a limit on address space (ulimit -v). ' +
      'Run node --disable-wasm-trap-handler, or precompile the views with `eruby build`\n',
  );
  expect(limited('--disable-wasm-trap-handler')).toEqual(printed('2'));
});

test('ENV is the environment, unless the data has that key', () => {
  const withEnv = (args, cwd) =>
    run(process.execPath, [join(project, 'dist/main.js'), ...args], {
      cwd,
      input: "<%= ENV['PORT'].inspect %> <%= ENV.fetch('POOL') { 5 } %>",
      env: { PORT: '80' },
    });
  expect(withEnv([])).toEqual(printed('"80" 5'));
  expect(withEnv(['-f', 'd.yaml'], folder({ 'd.yaml': 'ENV: { POOL: 2 }' }))).toEqual(printed('nil 2'));
});

test("erb's -T - keeps its meaning here, with a warning that gives our spelling", () => {
  const views = folder({ 'page.erb': 'file\n' });
  expect(command(['-T', '-', 'page.erb'], views, 'piped\n')).toEqual({
    ...printed('piped\nfile\n'),
    stderr: "eruby: -T turns trimming off here, and - reads standard input. For erb's -T -, write --trim=-\n",
  });
  expect(command(['-T', '-'], views, 'piped\n')).toEqual(printed('piped\n'));
});
