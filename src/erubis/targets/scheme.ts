import { backslashed, endLine, newlineAfter, stripped, unicodeEscape } from './source-text.js';
import type { Target, TargetContext } from './target.js';

const literal = (text: string) => `"${backslashed(text, /["\\\r]|\n$/g, unicodeEscape)}"`;
const writerOf = ({ options }: TargetContext) => options.func ?? '_add';
const collects = (context: TargetContext) => writerOf(context) === '_add';

export const scheme: Target = {
  name: 'scheme',
  escapeFunc: 'escape',
  properties: ['func'],
  lineComment: ';',
  preamble: (context) => (collects(context) ? "(let ((_out '())) (define (_add x) (set! _out (cons x _out))) " : ''),
  text: (text, context) => `(${writerOf(context)} ${literal(text)})${newlineAfter(text)}`,
  statement: (code) => code,
  expression: (code, context) => `(${writerOf(context)} ${stripped(code)})`,
  escapedExpr: (code, { options }) => `(${options.escapeFunc} ${stripped(code)})`,
  debug: (code) =>
    `(let ((_port (current-error-port))) (display ${literal(`*** debug: ${code.trim()}=`)} _port) (write ${stripped(code)} _port) (newline _port))`,
  postamble: (context) => (collects(context) ? `${endLine(context)}  (reverse _out))\n` : ''),
};
