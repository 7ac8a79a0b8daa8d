// The code of three everyday views is kept beside them, so that a review sees what a change does to it.
// `npx vitest run test/generated -u` writes it again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder } from '../support/helpers.js';

const VIEWS = ['cart', 'card', 'form'];

test('the code of everyday views', async () => {
  const sources = VIEWS.map((name) => [`views/${name}.eruby`, readFileSync(new URL(`${name}.eruby`, import.meta.url))]);
  const root = folder({ ...Object.fromEntries(sources), 'config.json': '{ "escape": "context" }' });
  command(['build', 'views', '-o', 'views.mjs', '--config', 'config.json'], root);
  const { templates } = (await import(join(root, 'views.mjs'))).default;
  const built = readFileSync(join(root, 'views.mjs'), 'utf8');
  const codes = [...built.matchAll(/link\(\$api, \$template\) \{\n(.*?\n)\} \},\n/gs)].map(([, code]) => code);
  for (const name of VIEWS) {
    const code = codes[Object.keys(templates).indexOf(`/views/${name}.eruby`)];
    await expect(code).toMatchFileSnapshot(`${name}.txt`);
  }
});
