import { backslashed, lead, linesOf, newlineAfter, octalEscape, stripped } from './source-text.js';
import type { Target, TargetContext } from './target.js';

/** A second `?` is escaped, as two of them may start a trigraph. */
const literal = (text: string) =>
  `"${backslashed(text, /["\\]|[^ -~\x80-\uffff]|(?<=\?)\?/g, (code) => (code === 63 ? '\\?' : octalEscape(code)))}"`;

const streamOf = ({ options }: TargetContext) => options.out ?? 'stdout';

export const c: Target = {
  name: 'c',
  escapeFunc: 'escape',
  properties: ['indent', 'out'],
  lineComment: '//',
  preamble: ({ options }) => (options.filename ? `#line 1 ${literal(options.filename)}\n` : ''),
  text: (text, context) => {
    const lines = linesOf(text)
      .map(literal)
      .join(`\n${context.options.indent ?? ''}      `);
    const call = text.includes('\0') ? `fwrite(${lines}, 1, ${Buffer.byteLength(text)}` : `fputs(${lines}`;
    return `${lead(context)}${call}, ${streamOf(context)});${newlineAfter(text)}`;
  },
  statement: (code) => code,
  expression: (code, context) => `${lead(context)}fprintf(${streamOf(context)}, ${stripped(code)});`,
  escapedExpr: (code, context) => `${context.options.escapeFunc}(${stripped(code)}, ${streamOf(context)})`,
  escaped: (code, context) => `${lead(context)}${code};`,
  debug: (code, context) =>
    `${lead(context)}fputs(${literal(`*** debug: ${code.trim()}=`)}, stderr); fprintf(stderr, ${stripped(code)}); fputc('\\n', stderr);`,
};
