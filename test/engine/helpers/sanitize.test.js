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
