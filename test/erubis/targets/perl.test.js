import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { testProgram } from '../../support/programs.js';

testProgram('perl', {
  source: '<% sub esc { "[$_[0]]" } for my $i (0, 1) { # why %>TEXT<%= $i %>\n<%== "a" %>\n<% } %>',
  steps: [['perl', 'main']],
});

test.each([[{ lang: 'perl', func: 'say', enhancers: ['Escape'] }, "say('a\n'); say(escape(x)); \n"]])(
  'the properties %j',
  (options, source) => expect(convert('a\n<%= x %>', options)).toBe(source),
);
