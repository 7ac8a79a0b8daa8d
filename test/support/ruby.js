// Tests whose expected text came from real Ruby.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { render } from './helpers.js';

/** A test for each generated template that `scripts/ruby-diff` recorded on a topic. */
export function testRecorded(topic) {
  const lines = readFileSync(new URL(`../recorded/${topic}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  test.each(lines.map((line) => JSON.parse(line)))('$template', ({ template, options, output }) => {
    expect(render(template, {}, { escape: false, ...options })).toBe(output);
  });
}

/** A test for each pair of Ruby code and the `inspect` of its value. */
export function testInspected(pairs, data = () => ({})) {
  test.each(pairs)('%s', (code, inspected) => {
    expect(render(`<%= begin; ${code}; end.inspect %>`, data(), { escape: false })).toBe(inspected);
  });
}
