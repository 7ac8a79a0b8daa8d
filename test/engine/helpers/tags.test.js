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

test.each([
  ['content_tag(:ul) { [].each { |item| concat item } }', '<ul></ul>'],
  ['tag.p { 0.times { concat 1 } } + tag.p { text }', '<p></p><p>a&gt;&quot;</p>'],
  ["token_list(token_list('click->a#b'), 'c', 'click->a#b')", 'click-&gt;a#b c'],
  ['tag.p text, title: text, data: { a: text }, escape: false', '<p title="a>&quot;" data-a="a>&quot;">a>"</p>'],
  ['tag.p text, escape: true', '<p>a&gt;&quot;</p>'],
  ["content_tag :p, '<b>', { class: ['a', { 'b>': true }] }, false", '<p class="a b>"><b></p>'],
  ["tag :a, { href: '&amp;' }, false, false", '<a href="&amp;" />'],
  ["tag.public_send(:h2, id: 1) { 'Hi' } + tag.send(:br)", '<h2 id="1">Hi</h2><br>'],
  [
    "tag.path(d: 'M0 0') + tag.animate_motion + tag.circle('x')",
    '<path d="M0 0" /><animateMotion /><circle>x</circle>',
  ],
])('%s', (code, html) => {
  expect(render(`<%= ${code} %>`, { text: 'a>"' })).toBe(html);
});
