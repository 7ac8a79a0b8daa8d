import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { testProgram } from '../../support/programs.js';

testProgram('java', {
  file: 'Main.java',
  source:
    '<% class Main { static String esc(String s) { return "[" + s + "]"; } public static void main(String[] a) throws Exception { var page = new StringBuilder(); for (int i = 0; i < 2; i++) { %>TEXT<%= i %>\n<%== "a" %>\n<% } System.out.write(page.toString().getBytes("UTF-8")); System.out.flush(); } } %>',
  steps: [
    ['javac', 'Main.java'],
    ['java', 'Main'],
  ],
  options: { preamble: false, postamble: false, out: 'page' },
});

test.each([
  [
    { lang: 'java', outclass: 'StringBuilder', out: 'b' },
    'StringBuilder b = new StringBuilder(); b.append("a\\n");\nb.append(x);\nreturn b.toString();\n',
  ],
])('the properties %j', (options, source) => expect(convert('a\n<%= x %>', options)).toBe(source));
