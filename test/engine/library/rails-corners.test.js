import { expect, test } from 'vitest';
import { engineWith, folder, render } from '../../support/helpers.js';

const show = (code, data) => render(`<%== ${code} %>`, data, { timeZone: 'America/New_York' });

test.each([
  ['Time.local(2024, 11, 3, 1, 30)', '-0500'],
  ["Time.parse('2024-11-03 01:30')", '-0500'],
  ['Time.local(0, 30, 1, 3, 11, 2024, nil, nil, true, nil)', '-0400'],
  ['Time.local(2024, 11, 3, 3).change(hour: 1, min: 30)', '-0500'],
  ['Time.local(2024, 11, 3, 0).change(hour: 1, min: 30)', '-0400'],
  ['Time.zone.local(2024, 11, 3, 1, 30)', '-0400'],
  ["Time.zone.parse('2024-11-03 01:30')", '-0400'],
  ["Time.zone.parse('2024-11-03 01:30 -0500')", '-0500'],
])('in the hour that repeats, %s is at %s', (code, offset) => {
  expect(show(code)).toBe(`2024-11-03 01:30:00 ${offset}`);
});

test.each([
  [
    "[Time.utc(2000) <=> '2000-01-01 00:00:00 UTC', Time.utc(2000) > '1999-12-31', Time.utc(2000) <=> 'a']",
    '[0, true, nil]',
  ],
  ["'010'.to_time.inspect", 'nil'],
  ['[1.second.eql?(1), 1.minute.eql?(60.seconds), 1.second == 1]', '[false, true, true]'],
  ['[(1..).many?, [1, 2].many?(&:odd?), { a: 1, b: 2 }.many? { |_, count| count > 0 }]', '[true, false, true]'],
  ["options_for_select [Struct.new(:first, :last).new('Krone', 'DKR')]", '<option value="DKR">Krone</option>'],
  [
    'search_field :post, :q, onsearch: true',
    '<input onsearch="true" incremental="true" type="search" name="post[q]" id="post_q" />',
  ],
])('%s', (code, text) => {
  expect(show(code)).toBe(text);
});

test('a Symbol as the placeholder names a text', () => {
  const locales = folder({ 'en.yml': 'en: { helpers: { placeholder: { post: { cost: { uk: Pounds } } } } }' });
  const field = (placeholder) => render(`<%= text_field :post, :cost, placeholder: ${placeholder} %>`, {}, { locales });
  expect(field(':uk')).toBe('<input placeholder="Pounds" type="text" name="post[cost]" id="post_cost" />');
  expect(field("'uk'")).toBe('<input placeholder="uk" type="text" name="post[cost]" id="post_cost" />');
});

test('a reference to an entity has the name of the entity, and an entity with no id has its partial', () => {
  class Author {}
  class Reference {
    id = 5;
    unwrap = () => new Author();
    load = () => Promise.resolve(this.unwrap());
  }
  const engine = engineWith({ 'authors/_author.erb': 'new' });
  const data = { reference: new Reference(), author: new Author() };
  expect(engine.renderString('<%= dom_id reference %> <%= render author %>', data)).toBe('author_5 new');
});

test.each([
  ["debug('a' => ['<'])", '<pre class="debug_dump">---\na:\n- &quot;&lt;&quot;\n</pre>'],
  ['debug(/</)', '<code class="debug_dump">/&lt;/</code>'],
  [
    "with_options(class: 'a', data: { b: 1 }) { |o| o.link_to 'x', '/', data: { c: 2 } }",
    '<a class="a" data-b="1" data-c="2" href="/">x</a>',
  ],
  ["I18n.with_options(default: 'none') { |i18n| i18n.t :a }", 'none'],
  ['[(list = [1, { a: 2 }]).extract_options!, list, [row].extract_options!]', '[{:a=>2}, [1], {}]'],
])('what helper modules use: %s', (code, text) => {
  expect(show(code, { row: { id: 1 } })).toBe(text);
});

test('a block of with_options must take its object', () => {
  expect(() => show("with_options(class: 'a') { link_to 'x', '/' }")).toThrow('that has no parameter');
});

test('render takes the first variant that has a file', () => {
  const engine = engineWith({ '_card.html.erb': 'plain', '_card.html+phone.erb': 'phone <%= card %>' });
  const card = (variants) =>
    engine.renderString("<%= render partial: 'card', object: '<', variants: variants %>", { variants });
  expect([card(['watch', 'phone']), card('watch'), card('../phone')]).toEqual(['phone &lt;', 'plain', 'plain']);
});
