// Templates with the output that real Ruby gave. scripts/ruby-diff records them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { render } from './support/helpers.js';

for (const file of ['sample', 'cases']) {
  const lines = readFileSync(new URL(`recorded/${file}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  test.each(lines.map((line) => JSON.parse(line)))('$template', ({ template, options, output }) => {
    expect(render(template, {}, { escape: false, ...options })).toBe(output);
  });
}
