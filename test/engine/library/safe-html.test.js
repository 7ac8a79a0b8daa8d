import { expect, test } from 'vitest';
import { render } from '../../support/helpers.js';

test.each([
  ["<%= '<b>%s %d %s</b>'.html_safe % ['<', 3, '<i>'.html_safe] %>", '<b>&lt; 3 <i></b>'],
  ["<%= '<b>%{x} %<y>p</b>'.html_safe % { x: '<', y: ['>'] } %>", '<b>&lt; [&quot;&gt;&quot;]</b>'],
  ["<% s = '<b></b>'.html_safe; s.insert(3, '<'); s.prepend('&') %><%= s %>", '&amp;<b>&lt;</b>'],
  ["<% s = '<b>x</b>'.html_safe; s[3] = '>' %><%= s %>", '<b>&gt;</b>'],
  ["<% s = '<b>'.html_safe; s.replace('<i>') %><%= s %>", '&lt;i&gt;'],
  ["<% s = '<br><hr>'.html_safe %><%= s[0, 4] %>|<%= s.slice!(4..) %>|<%= s * 2 %>|<%= s[9] %>", '<br>|<hr>|<br><br>|'],
  ["<% s = ActiveSupport::SafeBuffer.new; s << '<'; s.safe_concat('<i>'); s << 62 %><%= s %>", '&lt;<i>&gt;'],
  ["<%= [h('a'), 'a'].map { |text| text.is_a?(ActiveSupport::SafeBuffer) }.join(' ') %>", 'true false'],
  ["<%= '<b>'.html_safe.upcase %>", '&lt;B&gt;'],
])('safe text keeps its mark as in Rails: %s', (source, page) => {
  expect(render(source)).toBe(page);
});
