import { Engine } from 'eruby';
import { expect, onTestFinished, test, vi } from 'vitest';
import { command, failure, folder, render, summary } from '../../support/helpers.js';

class Member {
  id = 1;
  get fullName() {
    return 'Ada L';
  }
}
const seed = { id: 1, name: 'Kale', notes: null, latin: undefined, organic: false, inStock: 0, sownAt: null };
const data = { seed, seeds: [seed], member: new Member(), sizes: new Map([['small', 1]]), error: new Error('No') };
const locales = () => folder({ 'en.yml': 'en: { seeds: { title: Seeds }, hello: Hello }' });
const strictly = (source) => render(source, data, { strict: true, locales: locales() });

const lacks = (name, meant) =>
  `undefined method '${name}' for an instance of Hash${meant ? `. Did you mean '${meant}'?` : ''}`;

test.each([
  ['seed.nmae', lacks('nmae', 'name')],
  ['seed&.colour', lacks('colour')],
  ['seed.organc?', lacks('organc?', 'organic?')],
  ['seed.sown_on_day', lacks('sown_on_day')],
  ['seed.zip', lacks('zip')],
  ['seed.downcase', lacks('downcase')],
  ['seed.plural', lacks('plural')],
  ['seeds.map(&:nmae)', lacks('nmae', 'name')],
  ['seeds.lazy.map(&:nmae).to_a', lacks('nmae', 'name')],
  ['seed.public_send(:nmae)', lacks('nmae', 'name')],
  ['seed.send(:nmae)', lacks('nmae', 'name')],
  ['options_from_collection_for_select(seeds, :id, :nmae)', lacks('nmae', 'name')],
  ['member.full_nmae', "undefined method 'full_nmae' for an instance of Member. Did you mean 'fullName'?"],
  ['sizes.smal', lacks('smal', 'small')],
  ["t('seeds.titel')", "Translation missing: en.seeds.titel. Did you mean 'seeds.title'?"],
  ["I18n.t('seed.title')", "Translation missing: en.seed.title. Did you mean 'seeds.title'?"],
  ["t('farewell')", 'Translation missing: en.farewell'],
])('%s is an error', (code, reason) => {
  expect(failure(() => strictly(`<%= ${code} %>`)).reason).toBe(reason);
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(() => render(`<%= ${code} %>`, data, { locales: locales() })).not.toThrow();
});

test('the error has its place', () => {
  expect(summary(failure(() => strictly('\n<%= seed.nmae %>')))).toBe(`NoMethodError 2:10 ${lacks('nmae', 'name')}`);
});

test.each([
  ['[seed.notes, seed.latin, seed.sown_at, seed.organic?, seed.in_stock?]', '[nil, nil, nil, false, false]'],
  ['[seed[:x], seed.try(:x), seed.dig(:x, :y), seed.key?(:x), seed.respond_to?(:x)]', '[nil, nil, nil, false, false]'],
  ['[@unset, flash.notice, defined?(seed.x), seed.empty?, seed.new_record?]', '[nil, nil, nil, false, false]'],
  ['[seeds.map(&:notes), seeds.pluck(:x), member.errors.any?, error.message.size]', '[[nil], [nil], false, 2]'],
  ["[t('x', default: nil), t('x', default: 1), I18n.t('x', raise: false).size]", '[nil, 1, 25]'],
])('%s is no error', (code, text) => expect(strictly(`<%= ${code}.inspect %>`)).toBe(text));

test('a form for a new row is as it is without the option', () => {
  const form = `<%= form_with scope: :seed, url: '/', model: row do |f| %><%= f.label :name %><%= f.text_field :name %>\
<%= f.check_box :organic %><%= f.select :kind, %w[a] %><%= f.text_area :notes %><%= f.submit %><% end %>`;
  expect(render(form, { row: {} }, { strict: true })).toBe(render(form, { row: {} }));
});

test('a built module keeps the option', async () => {
  const root = folder({ 'views/page.eruby': '<%= seed.nmae %>', 'options.json': '{ "strict": true }' });
  expect(command(['build', 'views', '--config', 'options.json', '-o', 'views.mjs'], root).status).toBe(0);
  const engine = new Engine({ precompiled: await import(`${root}/views.mjs`) });
  expect(failure(() => engine.render('page', data)).reason).toBe(lacks('nmae', 'name'));
});
