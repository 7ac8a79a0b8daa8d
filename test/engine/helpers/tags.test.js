import { expect, test } from 'vitest';
import { render } from '../../support/helpers.js';
import { testRecorded } from '../../support/ruby.js';

testRecorded('tag-helpers');

test.each([
  ['tag.div data: { at: }', '<div data-at="&quot;1970-01-01T00:00:01.500Z&quot;"></div>'],
  ['tag.div data: { a: { at: } }', '<div data-a="{&quot;at&quot;:&quot;1970-01-01T00:00:01.500Z&quot;}"></div>'],
  ["tag.button 'x', 'hx-vals': { a: 1 }", '<button hx-vals="{&quot;a&quot;:1}">x</button>'],
  ["tag.div 'x-data': { open: false }", '<div x-data="{&quot;open&quot;:false}"></div>'],
  ['raw at.to_json', '"1970-01-01 00:00:01 UTC"'],
])('what a script reads from an attribute is JSON, with times in ISO 8601: %s', (code, html) => {
  expect(render(`<%= ${code} %>`, { at: new Date(1500) })).toBe(html);
});
