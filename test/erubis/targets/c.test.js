import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { testProgram } from '../../support/programs.js';

testProgram('c', {
  source:
    '<%\n#include <stdio.h>\nvoid esc(char *s, FILE *f) { fprintf(f, "[%s]", s); }\nint main() { for (int i = 0; i < 2; i++) { // why %>TEXT<%= "%d", i %>\n<%== "a" %>\n<% } } %>',
  steps: [['gcc', '-std=c99', '-x', 'c', 'main', '-o', 'program'], ['./program']],
});

test.each([
  [{ lang: 'c', filename: 'a.ec', indent: '  ', out: 'f' }, '#line 1 "a.ec"\n  fputs("a\\n", f);\n  fprintf(f, x);'],
])('the properties %j', (options, source) => expect(convert('a\n<%= x %>', options)).toBe(source));
