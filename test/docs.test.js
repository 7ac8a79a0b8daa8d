// Runs the examples in the docs. A block marked `file=NAME` is a file, and a `console` block has commands and their output.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, printed, project, run } from './support/helpers.js';

test.each(['command', 'enhancers', 'targets'])('docs/%s.md', (name) => {
  const blocks = [
    ...readFileSync(join(project, `docs/${name}.md`), 'utf8').matchAll(/^```(\w+)(?: file=(\S+))?\n([\s\S]*?)^```/gm),
  ];
  const cwd = folder(Object.fromEntries(blocks.filter((block) => block[2]).map((block) => [block[2], block[3]])));
  const examples = blocks
    .filter((block) => block[1] === 'console')
    .flatMap((block) => block[3].split(/^\$ /m).slice(1));
  expect(examples.length).toBeGreaterThan(2);
  for (const example of examples) {
    const [line] = example.split('\n');
    const script = `eruby() { "${process.execPath}" "${join(project, 'dist/main.js')}" "$@"; }; ${line}`;
    expect(run('sh', ['-c', script], { cwd }), line).toEqual(printed(example.slice(line.length + 1)));
  }
});
