import { testProgram } from '../../support/programs.js';

testProgram('php', {
  source:
    '<% function esc($s) { return "[$s]"; } %><% for ($i = 0; $i < 2; $i++) { %>TEXT<%= $i %>\n<%== "a" // why %>\n<% } %>',
  steps: [['php', 'main']],
});
