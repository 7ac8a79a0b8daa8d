import { Engine } from 'eruby';
import { loadViews } from 'eruby/runtime';
import { expect, test } from 'vitest';
import { command, engineWith, folder } from '../../support/helpers.js';

const views = {
  'main.html.erb': '(<%= yield %>)',
  'main.de.html.erb': '[<%= yield %>]',
  'show.html.erb': "show <%= render 'terms' %>",
  'show.de.html.erb': "zeigen <%= render 'terms' %>",
  '_terms.de.html.erb': 'AGB',
  '_terms.pt-BR.erb': 'termos',
  '_terms.en.html.erb': 'terms',
};

test("a locale's own page, partial and layout win, from files and from a built module", async () => {
  const root = folder(views);
  expect(command(['build', '.', '-o', 'built.mjs'], root).stderr).toBe('');
  const built = loadViews(await import(`${root}/built.mjs`), { layout: 'main' });
  for (const engine of [built, ...[true, false].map((cache) => new Engine({ views: root, layout: 'main', cache }))])
    expect(
      ['de', 'fr', 'de-AT', 'pt_br', '../x'].map((locale) => engine.render('show', {}, { request: { locale } })),
    ).toEqual(['[zeigen AGB]', '(show terms)', '[zeigen AGB]', '(show termos)', '(show terms)']);
});

test('with_locale chooses the partial, and a file of another format does not stand in', () => {
  const engine = engineWith({
    ...views,
    'both.erb': "<%= %w[de en].map { |one| I18n.with_locale(one) { render 'terms' } }.join(' ') %>",
    'mail.text.erb': "<%= render 'sign' %>",
    '_sign.text.erb': 'text',
    '_sign.de.html.erb': '<b>',
  });
  expect(['both', 'mail.text'].map((name) => engine.render(name, {}, { request: { locale: 'de' } }))).toEqual([
    'AGB terms',
    'text',
  ]);
});
