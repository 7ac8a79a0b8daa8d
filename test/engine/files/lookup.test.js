import { join } from 'node:path';
import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, failure, folder } from '../../support/helpers.js';

test('an extension counts in either case', () => {
  expect(engineWith({ 'page.EJS': '<%= [1, 2] %>' }).render('page.EJS')).toBe('1,2');
});

test('a full path outside the views is refused for where it lies', () => {
  const root = folder({ 'views/a.erb': '', 'other/b.erb': '' });
  const [views, path] = [join(root, 'views'), join(root, 'other/b.erb')];
  expect(failure(() => new Engine({ views }).render(path)).message).toBe(
    `the view '${path}' is outside the view folders (${views})`,
  );
});
