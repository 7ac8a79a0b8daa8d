import { testProgram } from '../../support/programs.js';

testProgram('scheme', {
  source:
    '<% (set-port-encoding! (current-output-port) "UTF-8") (define (esc s) (string-append "[" s "]")) (for-each (lambda (i) ; why %>TEXT<%= i %>\n<%== "a" %>\n<% ) (list 0 1)) %>',
  steps: [['guile', '--no-auto-compile', 'main']],
  options: { func: 'display' },
});
