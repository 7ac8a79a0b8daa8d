import { expect, test } from 'vitest';
import { render } from '../../support/helpers.js';
import { testRecorded } from '../../support/ruby.js';

testRecorded('escaping-helpers');

test.each([
  ['<%= s %>|<%== s %>', '&lt;&amp;&gt;|<&>'],
  ['<%= raw s %><%= s.html_safe %><%= h(h(s)) %>', '<&><&>&lt;&amp;&gt;'],
  ['<%= raw("<b>") + s %>|<%= s + raw("<b>") %>', '<b>&lt;&amp;&gt;|&lt;&amp;&gt;&lt;b&gt;'],
  ['<%= "#{raw s}" %>|<%= raw(s).upcase %>', '&lt;&amp;&gt;|&lt;&amp;&gt;'],
  ['<% t = raw("<i>"); t << s %><%= t %>', '<i>&lt;&amp;&gt;'],
  ['<%== { a: s }.to_json %>', '{"a":"\\u003c\\u0026\\u003e"}'],
  ['<%= s ? "<" : ">" %><%== s if s %><%= s # note %>', '&lt;<&>&lt;&amp;&gt;'],
])('%s', (source, html) => expect(render(source, { s: '<&>' })).toBe(html));

test('a custom escaper sees values and constants', () => {
  expect(render('<%= a %><%= "b" %><%= h 1 %><%== a %>', { a: 'a' }, { escaper: (text) => `[${text}]` })).toBe(
    '[a][b][1]a',
  );
});

test('the Escape enhancer never flips escaping off', () => {
  expect([true, false].map((on) => render('<%= "<" %>', {}, { escape: on, enhancers: ['Escape'] }))).toEqual([
    '&lt;',
    '&lt;',
  ]);
});
