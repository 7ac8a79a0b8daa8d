// Tests whose expected text came from real Ruby.
import { readFileSync } from 'node:fs';
import { TemplateError } from 'eruby';
import { expect, test } from 'vitest';
import { failure, render } from './helpers.js';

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

/** A test for each pair of Ruby code and the class of the error that it raises. */
export function testRaised(pairs) {
  test.each(pairs)('%s raises %s', (code, name) => {
    const error = failure(() => render(`<%= begin; ${code}; end %>`));
    expect([error.name, error instanceof TemplateError]).toEqual([name, true]);
  });
}
