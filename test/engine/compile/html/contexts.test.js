import { Engine, raw } from 'eruby';
import { expect, test, vi } from 'vitest';
import { engineWith, failure } from '../../../support/helpers.js';

const engine = new Engine({ escape: 'context' });
const SCRIPT = 'javascript:a()';
const BLOCKED = 'about:invalid#blocked';

function warningsOf(run) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    return [run(), warn.mock.calls.flat()];
  } finally {
    warn.mockRestore();
  }
}
const page = (source, x, lang) => warningsOf(() => engine.renderString(source, { x }, { lang }))[0];

// Each has the template, the value of x, and the page.
const IN_BOTH = [
  ['<p title="<%= x %>"><%= x %></p>', "<'", '<p title="&lt;&#39;">&lt;&#39;</p>'],
  ['<p title="<%= x %>">', raw('<b id="a">'), '<p title="<b id=&quot;a&quot;>">'],
  ['<!-- <%= x %>> -->', '--', '<!-- -&#45;> -->'],
  ['<p id=a"<%= x %> b>', 'c d', '<p id="a&quot;c d" b>'],
  ['<input <%= x %>>', 'checked required', '<input checked required>'],
  ['<input <%= x %>>', 'a=b', '<input data-blocked>'],
  ['<p data-<%= x %>="1">', 'a b', '<p data-a_b="1">'],
  ['<h<%= x %>>a</h<%= x %>>', 'r', '<h6>a</h6>'],
  ['<a href="<%= x %>/b">', SCRIPT, `<a href="${BLOCKED}">`],
  ['<a href=<%= x %>>', ` JAVA\nscript:a`, `<a href="${BLOCKED}">`],
  ['<a href="java<%= x %>">', raw('script&#58;a'), `<a href="${BLOCKED}">`],
  ['<a href="<%= x %>">', 'tel:1', '<a href="tel:1">'],
  ['<img src="<%= x %>"><a href="<%= x %>">', 'data:,a', `<img src="data:,a"><a href="${BLOCKED}">`],
  ['<a href="/<%= x %>?<%= x %>&amp;q=<%= x %>#a=<%= x %>">', 'a b', '<a href="/a b?a b&amp;q=a%20b#a=a b">'],
  [
    '<meta http-equiv=refresh content="1;url=<%= x %>">',
    SCRIPT,
    `<meta http-equiv=refresh content="1;url=${BLOCKED}">`,
  ],
  ["<script>f('<%= x %>')</script>", "'</", "<script>f('\\u0027\\u003c\\u002f')</script>"],
  ["<script>f('<b><%= x %>')</script>", '<', "<script>f('<b>\\u0026lt;')</script>"],
  ['<script>f(<%= x %>)</script>', { a: ['<'] }, '<script>f({"a":["\\u003c"]})</script>'],
  ['<script>f(1-<%= x %>)</script>', '-2', '<script>f(1- -2)</script>'],
  ['<script>f(<%= x %>)</script>', null, '<script>f(null)</script>'],
  ['<script>f([<%= x %>], <%= x %>)</script>', '1, 2', '<script>f([1, 2], "1, 2")</script>'],
  ['<script>row_<%= x %>.a</script>', 'a-b', '<script>row_a_b.a</script>'],
  ['<script type="text/html"><%= x %></script>', '<', '<script type="text/html">&lt;</script>'],
  ['<b onclick="f(<%= x %>)">', 'a', '<b onclick="f(&quot;a&quot;)">'],
  [`<b @click="f('&<%= x %>')">`, '#39;', `<b @click="f('&amp;#39;')">`],
  [`<a href="javascript:f('%<%= x %>')">`, '27', `<a href="javascript:f('%2527')">`],
  ['<b style="color: <%= x %>">', 'rgb(0, 0, 0)', '<b style="color: rgb(0, 0, 0)">'],
  ['<b style="color: <%= x %>; <%= x %>">', 'a:b', '<b style="color: unset; a:b">'],
  ['<b style="<%= x %>">', 'a:url(b)', '<b style="">'],
  ['<style>a { b: url(<%= x %>) }</style>', ') <', '<style>a { b: url(\\29 \\20 \\3c ) }</style>'],
  ['<![CDATA[ 1 > 0 <a href="<%= x %>"> ]]>', SCRIPT, `<![CDATA[ 1 > 0 <a href="${BLOCKED}"> ]]>`],
  ['<svg><![CDATA[ > <a href="<%= x %>"> ]]></svg>', SCRIPT, `<svg><![CDATA[ > <a href="${SCRIPT}"> ]]></svg>`],
  ['<svg><p><![CDATA[ > <a href="<%= x %>">', SCRIPT, `<svg><p><![CDATA[ > <a href="${BLOCKED}">`],
  ['<svg><svg></svg><title><a href="<%= x %>">', SCRIPT, `<svg><svg></svg><title><a href="${BLOCKED}">`],
  ['<svg><svg></svg><title/></svg><%= x %>', '<', '<svg><svg></svg><title/></svg>&lt;'],
  [
    '<svg><desc><svg></svg></desc><title><a href="<%= x %>">',
    SCRIPT,
    `<svg><desc><svg></svg></desc><title><a href="${BLOCKED}">`,
  ],
  [
    '<a hx-get="/s?q=<%= x %>" data-hx-push-url="?q=<%= x %>">',
    'R&D',
    '<a hx-get="/s?q=R%26D" data-hx-push-url="?q=R%26D">',
  ],
  ['<a hx-post="<%= x %>">', 'js:go()', `<a hx-post="${BLOCKED}">`],
  [
    '<img srcset="/a?q=<%= x %> 1x, /b/<%= x %> 2x, /c?q=<%= x %>">',
    'a,b',
    '<img srcset="/a?q=a%2Cb 1x, /b/a,b 2x, /c?q=a%2Cb">',
  ],
  ['<img srcset="/a?q=1 1x, <%= x %>">', '/b?q=2 2x', '<img srcset="/a?q=1 1x, /b?q=2 2x">'],
  ['<script>f(<%= x %>)</script>', new Date(1500), '<script>f("1970-01-01T00:00:01.500Z")</script>'],
  ['<script>f(<%= x %>)</script>', { at: [new Date(0)] }, '<script>f({"at":["1970-01-01T00:00:00.000Z"]})</script>'],
  ["<svg><title/><script>f('<%= x %>')</script></svg>", "'", "<svg><title/><script>f('\\u0027')</script></svg>"],
];

test.each(IN_BOTH)('%s with %j', (source, x, html) => {
  expect([page(source, x, 'ruby'), page(source, x, 'js')]).toEqual([html, html]);
});

test.each([
  [`<p a="<%== x %>" b='<%= raw x %>'>`, `"'<`, `<p a="&quot;'<" b='"&#39;<'>`],
  ['<script><%== x %></script>', 'a<b</script>', '<script>a<b\\u003c/script></script>'],
  ['<iframe srcdoc="<%== x %>"></iframe>', '<b>', '<iframe srcdoc="&lt;b&gt;"></iframe>'],
  [`<p a="<%== x.to_json %>">`, ['a'], '<p a="[&quot;a&quot;]">'],
  ['<script>f(<%= x.to_json %>, <%= json_escape x %>)</script>', 'a()', '<script>f("a()", "a()")</script>'],
  ["<script>f('<%= j x %>', '<%= raw j(x) %>')</script>", "'", "<script>f('\\u0027', '\\u0027')</script>"],
  ["<script>f(<%= h x %>, '<%= h x %>')</script>", '<', `<script>f("\\u003c", '\\u0026lt;')</script>`],
  ['<a href="?a=<%= u x %><%= "&b=1" if x %>">', ' ', '<a href="?a=%20&amp;b=1">'],
  ['<a href="<% if x %>javascript:;<% else %><%= x %><% end %>">', 1, '<a href="javascript:;">'],
  ['<a href="<% if !x %>?a=<% else %><%= x %><% end %>">', '/a', '<a href="/a">'],
  ['<a href="<% x.each do |part| %><%= part %><% end %>">', ['java', 'script:'], `<a href="${BLOCKED}">`],
  ['<% def link %><a href="<%= yield %>"><% end %><% link do %><%= x %><% end %>', SCRIPT, `<a href="${BLOCKED}">`],
  ["<script<%= ' async' if x %>><%= x %></script>", '1', '<script async>1</script>'],
  ['<%= tag.script do %>f(<%= x %>)<% end %>', 'a', '<script>f("a")</script>'],
  [
    "<%= link_to 'a', x %><%= tag.object data: x %>",
    SCRIPT,
    `<a href="${BLOCKED}">a</a><object data="${BLOCKED}"></object>`,
  ],
  ["<%= tag.a 'hx-get': x, data: { hx_post: x } %>", SCRIPT, `<a hx-get="${BLOCKED}" data-hx-post="${BLOCKED}"></a>`],
  ["<%= link_to 'a', x %>", 'javascript:void(0)', '<a href="javascript:void(0)">a</a>'],
  ['<%= form_tag x, method: :get %>', SCRIPT, `<form action="${BLOCKED}" accept-charset="UTF-8" method="get">`],
])('Ruby: %s', (source, x, html) => expect(page(source, x)).toBe(html));

test.each([
  ['<script>f(<%- JSON.stringify(x) %>)</script>', '</', '<script>f("\\u003c/")</script>'],
  [`<input <%= x ? 'a="b"' : x %> <%- x %>>`, 'c="d"', '<input a=&#34;b&#34; c="d">'],
  ['<a href="?a=<%= encodeURIComponent(x) %>">', ' ', '<a href="?a=%20">'],
  ['<a href="<% for (const part of x) { %><%= part %><% } %>">', ['java', 'script:'], `<a href="${BLOCKED}">`],
])('JavaScript: %s', (source, x, html) => expect(page(source, x, 'js')).toBe(html));

test.each([
  ['<<%= x %>>', 6, 'data cannot name an element. Choose between literal names, or use content_tag'],
  [
    '<a <%= x %>="1">',
    8,
    'data cannot name an attribute that has a value. Start the name with data- or aria-, or use literals',
  ],
  [
    '<a <% if x %>on<% end %>click="<%= x %>">',
    36,
    'the name of this attribute is not known until it renders. Write it whole, in each branch',
  ],
  [
    '<a b=<% if x %>c<% end %><%= x %>>',
    30,
    'a statement cannot stand in an unquoted attribute that holds data. Put quotes around the value',
  ],
  [
    "<a <%= 'b=' + x %>>",
    8,
    'this joins data to an attribute. Write the attribute in the template, with the tag as its value',
  ],
  [
    '<iframe srcdoc="<%= x %>">',
    21,
    'srcdoc is a whole document. Build that elsewhere, and print it raw as all of the value',
  ],
  [
    '<set attributeName="href" to="<%= x %>">',
    35,
    'this animation could set a link to a script. Write the href itself',
  ],
  [
    '<script>/<%= x %>/</script>',
    14,
    'a tag cannot stand in a regexp. Put it in a string, and build the regexp from that',
  ],
  [
    "<script>'\\<%= x %>'</script>",
    15,
    'a tag cannot follow a backslash, which would undo its escaping. Move the backslash into the value',
  ],
  [
    "<script>'<%= x %></script>",
    14,
    'this tag is in a script that cannot be read (Unterminated string constant). Mend it, or give the script a type of its own',
  ],
  [
    "<script>'</<%= x %>>'</script>",
    16,
    'data could finish the markup that starts just before this tag. Write its < as an entity or an escape',
  ],
  [
    '<script><!--<script></script>',
    9,
    'browsers do not end a script that holds <!-- and then <script. Write the second as \\u003cscript',
  ],
  [
    '<style><%= yield %></style>',
    12,
    'this HTML was escaped as text, which is not enough here. If you trust all that is in it, print it raw',
  ],
  [
    '<% if x %><script><% end %></script>',
    18,
    'this branch starts in text and ends in <script>. Open and close it in the same branch, or outside',
  ],
  [
    '<a href="',
    9,
    'this text starts in text and ends in the href of <a>. A view, a def or a captured block must close what it opens',
  ],
  ['<% x.each do %><a <% next %>><% end %>', 22, '`next` stands in the tag <a>, and belongs in text. Move it there'],
  ['<script><% concat x %></script>', 12, '`concat` stands in <script>, and belongs in text. Move it there'],
])('%s is refused', (source, column, reason) => {
  expect(failure(() => engine.compile(source))).toMatchObject({ name: 'SyntaxError', line: 1, column, reason });
});

test('a JavaScript function that writes is called in the context that it stands in', () => {
  const source = '<% function f() { %><%= x %><% } %><script><% f() %></script>';
  expect(failure(() => engine.compile(source, { lang: 'js' })).reason).toBe(
    '`f` stands in <script>, and belongs in text. Move it there',
  );
});

test.each(['<%= code %>', '<% code %>'])('an imported definition cannot be script, as %s', (tag) => {
  const files = {
    'lib.erb': '<% def code %>f(<%= @x %>)<% end %>',
    'a.erb': `<% import 'lib' %><script>${tag}</script>`,
  };
  expect(failure(() => engineWith(files, { escape: 'context' }).render('a')).reason).toBe(
    'the text of a definition was escaped as HTML, so it cannot go here. If you trust all that is in it, print it raw',
  );
});

test('a blocked value warns once, with its place', () => {
  const render = engine.compile(`<a href="<%= x %>"></a>\n<%= link_to 'a', x %><script><%= x %></script>`);
  expect(warningsOf(() => [render({ x: SCRIPT }), render({ x: SCRIPT })])[1]).toEqual([
    'eruby: (template):1:14: blocked a URL that could run a script',
    'eruby: (template):2:5: blocked a URL that could run a script',
    'eruby: (template):2:34: text was quoted where a statement starts. If it is code that you trust, print it raw',
  ]);
});

test('a view of another format, and the default mode, escape as ever', () => {
  const source = '<a href="<%= x %>" <b';
  const other = engineWith({ 'a.js.erb': source }, { escape: 'context' }).render('a.js.erb', { x: SCRIPT });
  expect([other, new Engine().renderString(source, { x: SCRIPT })]).toEqual(Array(2).fill(`<a href="${SCRIPT}" <b`));
});

test('the escaper option serves only text and quoted attributes', () => {
  const own = new Engine({ escape: 'context', escaper: (text) => `[${text}]` });
  expect(own.renderString('<a b="<%= x %>" onclick="f(\'<%= x %>\')"><%= x %>', { x: 'x' })).toBe(
    `<a b="[x]" onclick="f('x')">[x]`,
  );
});

test.each([
  "number_to_currency(x, unit: '')",
  'truncate(x)',
  'strip_tags(x)',
  'sanitize(x)',
  'safe_join([x])',
  'escape_once(x)',
  'to_sentence([x])',
  'class_names(x)',
  't(:none_html, default: x)',
  'capture { x }',
  'link_to_if(false, x)',
  "h('') + x",
  'j(h(x))',
])('%s is still data where HTML escaping is not enough', (code) => {
  const view = `<% v = ${code} %><script>a = <%= v %></script><b onclick="f(<%= v %>)" <%= v %> style="a: <%= v %>"><a href="?q=<%= v %>">`;
  expect(page(view, 'url(a=b)')).toBe(
    '<script>a = "url(a=b)"</script><b onclick="f(&quot;url(a=b)&quot;)" data-blocked style="a: unset"><a href="?q=url(a%3Db)">',
  );
});

test.each([
  ['<a href="?q=<%= truncate x %>">', 'R&D', '<a href="?q=R%26D">'],
  [
    '<b style="width: <%= number_with_delimiter x %>px" <%= class_names("hidden") %>>',
    5,
    '<b style="width: 5px" hidden>',
  ],
  ['<script>a = <%= number_with_delimiter x %></script>', 5, '<script>a = 5</script>'],
  [
    '<script>a.innerHTML = <%= tag.b x %></script>',
    '<',
    '<script>a.innerHTML = "\\u003cb\\u003e\\u0026lt;\\u003c/b\\u003e"</script>',
  ],
  ['<% v = raw x %><script><%= v %></script>', 'go()', '<script>go()</script>'],
  ['<% v = h(truncate(x).html_safe) %><script><%= v %></script>', 'go()', '<script>go()</script>'],
  ['<b <%= safe_join [tag.attributes(id: x), raw("a=b")], " " %>>', '"', '<b id="&quot;" a=b>'],
])('what the app marked as raw is trusted, and ordinary text keeps its meaning: %s', (source, x, html) => {
  expect(page(source, x)).toBe(html);
});

test.each(['capture do %>f(<%= x %>)<% end', "raw('f(') + x", 'content_for(:a, x) || content_for(:a)'])(
  "the view's own text with data in it is refused in a script, through a variable too: %s",
  (code) => {
    expect(failure(() => page(`<% v = ${code} %><script><%= v %></script>`, 'go()')).reason).toBe(
      'this HTML was escaped as text, which is not enough here. If you trust all that is in it, print it raw',
    );
  },
);
