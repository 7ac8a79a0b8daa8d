import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { folder, printed, run } from './helpers.js';

const TEXT = `<?xml a="b"?> <? 'q' \\ \\\\ \\n \\u0041 $x @y #{z} \${w} %d ??/ ??) </script>\r\n\té😀\u2028 \0 1\n`;

/** Converts a template, runs the program and compares its page. A language whose tool is absent is skipped, by name. */
export function testProgram(lang, { source, steps, options, file = 'main' }) {
  const [tool] = steps[0];
  const isAbsent = run(tool, ['--version']).status === null && !process.env.CI;
  if (isAbsent) console.warn(`skipping the ${lang} target: ${tool} is not installed`);
  test.skipIf(isAbsent)(`a ${lang} program prints the page`, () => {
    const cwd = folder({
      [file]: convert(
        source.replace('TEXT', () => TEXT),
        { lang, escapeFunc: 'esc', ...options },
      ),
    });
    const results = steps.map(([program, ...args]) => run(program, args, { cwd }));
    expect(results.at(-1), results[0].stderr).toEqual(printed(`${TEXT}0\n[a]\n${TEXT}1\n[a]\n`));
  });
}
