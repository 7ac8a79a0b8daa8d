// Runs a generated program in each language. One whose tool is not installed is skipped, by name.
import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { failure, folder, printed, run } from '../support/helpers.js';

const TEXT = `<?xml a="b"?> <? 'q' \\ \\\\ \\n \\u0041 $x @y #{z} \${w} %d ??/ ??) </script>\r\n\té😀\u2028 \0 1\n`;

const PROGRAMS = {
  ruby: {
    source: `<% def esc(s) = "[#{s}]" # why %><% 2.times do |i| %>TEXT<%= i # why %>\n<%== "a" if true %>\n<% end %>`,
    steps: [['ruby', '-Ku', 'main']],
    options: { postamble: '\nprint _out.join\n' },
  },
  php: {
    source:
      '<% function esc($s) { return "[$s]"; } %><% for ($i = 0; $i < 2; $i++) { %>TEXT<%= $i %>\n<%== "a" // why %>\n<% } %>',
    steps: [['php', 'main']],
  },
  c: {
    source:
      '<%\n#include <stdio.h>\nvoid esc(char *s, FILE *f) { fprintf(f, "[%s]", s); }\nint main() { for (int i = 0; i < 2; i++) { // why %>TEXT<%= "%d", i %>\n<%== "a" %>\n<% } } %>',
    steps: [['gcc', '-std=c99', '-x', 'c', 'main', '-o', 'program'], ['./program']],
  },
  java: {
    file: 'Main.java',
    source:
      '<% class Main { static String esc(String s) { return "[" + s + "]"; } public static void main(String[] a) throws Exception { var page = new StringBuilder(); for (int i = 0; i < 2; i++) { %>TEXT<%= i %>\n<%== "a" %>\n<% } System.out.write(page.toString().getBytes("UTF-8")); System.out.flush(); } } %>',
    steps: [
      ['javac', 'Main.java'],
      ['java', 'Main'],
    ],
    options: { preamble: false, postamble: false, out: 'page' },
  },
  scheme: {
    source:
      '<% (set-port-encoding! (current-output-port) "UTF-8") (define (esc s) (string-append "[" s "]")) (for-each (lambda (i) ; why %>TEXT<%= i %>\n<%== "a" %>\n<% ) (list 0 1)) %>',
    steps: [['guile', '--no-auto-compile', 'main']],
    options: { func: 'display' },
  },
  perl: {
    source: '<% sub esc { "[$_[0]]" } for my $i (0, 1) { # why %>TEXT<%= $i %>\n<%== "a" %>\n<% } %>',
    steps: [['perl', 'main']],
  },
  js: {
    source:
      '<% const document = { write: (s) => process.stdout.write(s) }, esc = (s) => "[" + s + "]" %><% for (const i of [0, 1]) { %>TEXT<%= i %>\n<%== "a" %>\n<% } %>',
    steps: [[process.execPath, 'main']],
  },
};

for (const [lang, { source, steps, options, file = 'main' }] of Object.entries(PROGRAMS)) {
  const [tool] = steps[0];
  const isAbsent = run(tool, ['--version']).status === null && !process.env.CI;
  if (isAbsent) console.warn(`skipping the ${lang} target: ${tool} is not installed`);
  test.skipIf(isAbsent)(`a ${lang} program prints the page`, () => {
    const cwd = folder({
      [file]: convert(
        source.replace('TEXT', () => TEXT),
        { lang, escapeFunc: 'esc', ...options },
      ),
    });
    const results = steps.map(([program, ...args]) => run(program, args, { cwd }));
    expect(results.at(-1), results[0].stderr).toEqual(printed(`${TEXT}0\n[a]\n${TEXT}1\n[a]\n`));
  });
}

test.each([
  [{ lang: 'c', filename: 'a.ec', indent: '  ', out: 'f' }, '#line 1 "a.ec"\n  fputs("a\\n", f);\n  fprintf(f, x);'],
  [
    { lang: 'java', outclass: 'StringBuilder', out: 'b' },
    'StringBuilder b = new StringBuilder(); b.append("a\\n");\nb.append(x);\nreturn b.toString();\n',
  ],
  [{ lang: 'perl', func: 'say', enhancers: ['Escape'] }, "say('a\n'); say(escape(x)); \n"],
  [{ preamble: false, postamble: false }, " _out << 'a\n'; _out << ( x ).to_s;"],
])('the properties %j', (options, source) => expect(convert('a\n<%= x %>', options)).toBe(source));

test.each([
  [{ lang: 'php', enhancers: ['Stdout'] }, 'the Stdout enhancer is for ruby, not php'],
  [{ lang: 'php', func: 'f' }, "php has no property 'func'"],
  [{ lang: 'pearl' }, "unknown language 'pearl'. Did you mean 'perl'?"],
])('%j is refused', (options, message) => expect(failure(() => convert('', options)).message).toBe(message));
