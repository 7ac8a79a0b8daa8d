import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { testProgram } from '../../support/programs.js';

testProgram('ruby', {
  source: `<% def esc(s) = "[#{s}]" # why %><% 2.times do |i| %>TEXT<%= i # why %>\n<%== "a" if true %>\n<% end %>`,
  steps: [['ruby', '-Ku', 'main']],
  options: { postamble: '\nprint _out.join\n' },
});

test.each([[{ preamble: false, postamble: false }, " _out << 'a\n'; _out << ( x ).to_s;"]])(
  'the properties %j',
  (options, source) => expect(convert('a\n<%= x %>', options)).toBe(source),
);
