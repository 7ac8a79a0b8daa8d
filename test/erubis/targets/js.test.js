import { testProgram } from '../../support/programs.js';

testProgram('js', {
  source:
    '<% const document = { write: (s) => process.stdout.write(s) }, esc = (s) => "[" + s + "]" %><% for (const i of [0, 1]) { %>TEXT<%= i %>\n<%== "a" %>\n<% } %>',
  steps: [[process.execPath, 'main']],
});
