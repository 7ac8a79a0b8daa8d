import { endLine, stripped } from './source-text.js';
import type { Target, TargetContext } from './target.js';

/** A carriage return is escaped, so that nothing that changes the line ends of the program can change the text. */
const literal = (text: string) => `'${text.replace(/['\\]/g, '\\$&').replaceAll('\r', `'."\\r".'`)}'`;
const write = (code: string, { options }: TargetContext) => `${options.func ?? 'print'}(${code}); `;

export const perl: Target = {
  name: 'perl',
  escapeFunc: 'escape',
  properties: ['func'],
  lineComment: '(?<!\\$)#',
  text: (text, context) => write(literal(text), context),
  statement: (code) => code,
  expression: (code, context) => write(stripped(code), context),
  debug: (code) => `print STDERR (${literal(`*** debug: ${code.trim()}=`)}, ${stripped(code)}, "\\n"); `,
  postamble: endLine,
};
