import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { failure, render, summary } from '../../support/helpers.js';
import { testRecorded } from '../../support/ruby.js';

testRecorded('tags');
testRecorded('trimming');

test.each(['ruby', 'js'])('%%> in a string is named as the cause, in %s', (lang) => {
  const error = failure(() => new Engine({ lang }).renderString('<%= "50%> x" %><%= "y" %>'));
  expect(summary(error)).toBe('SyntaxError 1:8 this %> ends the tag, though it is inside a string. Write "%" + ">"');
});

test('a header may have the spaces that a formatter adds, and a comment about one stays text', () => {
  const source = '<!-- #header: def f(x) # --><!-- #header: the menu --><%= x %><!-- #footer: end # -->';
  expect(render(source, { x: 1 })).toBe('<!-- #header: the menu -->1');
});
