// Follows each page of the docs as a reader would, and checks the links between the pages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { absentPackages, follow } from './support/docs/follow.js';
import { stepsIn } from './support/docs/steps.js';
import { project } from './support/helpers.js';

const read = (page) => readFileSync(join(project, page), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(project, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

function journeysIn(page) {
  const text = read(page);
  if (text.includes(', with Koa\n'))
    return ['Express', 'Koa'].map((name) => [`${page}, with ${name}`, stepsIn(text, name)]);
  if (page !== 'docs/recipes.md') return [[page, stepsIn(text)]];
  const [start, ...recipes] = text.split(/^## /m);
  return recipes.map((recipe) => [`${page}: ${recipe.split('\n')[0]}`, stepsIn(start + recipe)]);
}

for (const [title, steps] of PAGES.flatMap(journeysIn)) {
  if (steps.every(({ kind }) => kind === 'file')) continue;
  const absent = absentPackages(steps);
  if (absent.length > 0) test.skip(`${title} (needs PACKED=1, for ${absent.join(', ')})`);
  else test(title, () => follow(steps), 400_000);
}

const withoutCode = (text) => text.replace(/^```[\s\S]*?^```$/gm, '');
const anchorsIn = (text) =>
  [...withoutCode(text).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('each link in %s leads somewhere', (page) => {
  const broken = [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^#)]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(project, target)) || (anchor && !anchorsIn(read(target)).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
