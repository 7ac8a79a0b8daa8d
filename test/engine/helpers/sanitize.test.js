import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';

const clean = (html, options = '') => render(`<%= sanitize html${options} %>`, { html });

test.each([
  ['<svg><style><img src=x onerror=go()>', '<svg><style>&lt;img src=x onerror=go()&gt;</style></svg>'],
  ['<svg><textarea><img src=x onerror=go()>', '<svg><textarea>&lt;img src=x onerror=go()&gt;</textarea></svg>'],
  ['<svg><xmp><img src=x onerror=go()>', '<svg><xmp>&lt;img src=x onerror=go()&gt;</xmp></svg>'],
  ['<style>a { color: red }</style>', '<style>a { color: red }</style>'],
  ['<textarea>R&amp;D &lt;/textarea&gt;</textarea>', '<textarea>R&amp;D &lt;/textarea&gt;</textarea>'],
])('the text of an allowed element is escaped: %s', (html, cleaned) => {
  expect(clean(html, ', tags: %w[svg style textarea xmp]')).toBe(cleaned);
});

test.each([
  ['color:red;position:fixed', '<p style="color:red;">x</p>'],
  ['margin-top: 1px; color: rgb(1, 2, 3) !important', '<p style="margin-top:1px;color:rgb(1, 2, 3) !important;">x</p>'],
  ["font-family: 'Open Sans', serif", `<p style="font-family:'Open Sans', serif;">x</p>`],
  ['background: URL(//evil.example)', '<p>x</p>'],
  ["background: red, image-set('a' 1x)", '<p>x</p>'],
  ['background: u\\72l(a)', '<p>x</p>'],
  ['width: calc(expression(go()))', '<p>x</p>'],
  ['a{position:fixed}', '<p>x</p>'],
])('an allowed style is cleaned: %s', (css, cleaned) => {
  expect(clean(`<p style="${css}">x</p>`, ', attributes: %w[style]')).toBe(cleaned);
});

test('the end of another value is not taken for a style', () => {
  expect(clean('<a title="a style=" href="/b">x</a>')).toBe('<a title="a style=" href="/b">x</a>');
});

test('HTML that would take quadratic time is refused', () => {
  const inputs = ['<b>'.repeat(2001), `<a href="${'a<!---->'.repeat(101)}">`];
  expect(inputs.map((html) => failure(() => clean(html)).reason)).toEqual([
    'this HTML is not sanitised, as it has over 2000 tags open at once',
    'this HTML is not sanitised, as it has over 100 comments in one attribute',
  ]);
  const long = '<p>a<br><b>c</b></p>'.repeat(3000);
  expect(clean(long)).toBe(long);
});

test('text with no markup stays as it is, and a no-break space becomes its entity', () => {
  expect(['"a" b\'s\r\n', 'a\xa0b', 'a > b'].map((text) => clean(text))).toEqual([
    '"a" b\'s\r\n',
    'a&nbsp;b',
    'a &gt; b',
  ]);
});

test.each([
  [
    'strip_links',
    '<table><tr><td colspan="2"><a href="/">x</a></td></tr></table>',
    '<table><tr><td colspan="2">x</td></tr></table>',
  ],
  ['strip_links', '<p onclick="go()">x</p><script>go()</script>', '<p>x</p>'],
  ['strip_tags', '<select><option>A</option></select><textarea>B &amp; C</textarea>', 'AB &amp; C'],
  [
    'strip_tags',
    '<textarea><img src=x onerror=go()></textarea><xmp><b></xmp>',
    '&lt;img src=x onerror=go()&gt;&lt;b&gt;',
  ],
  [
    'sanitize',
    '<img src="data:image/png;base64,AAAA" alt="data: a">',
    '<img src="data:image/png;base64,AAAA" alt="data: a">',
  ],
  ['sanitize', '<img src=" da\nta:image/svg+xml,a"><a href="data:image/png,a">x</a>', '<img><a>x</a>'],
])('%s keeps what is harmless of %s', (helper, html, kept) => {
  expect(render(`<%== ${helper} html %>`, { html })).toBe(kept);
});
