import { backslashed, endLine, lead, linesOf, newlineAfter, stripped, unicodeEscape } from './source-text.js';
import type { Target } from './target.js';

/** `</script` is broken up, since the program may stand in a script element. */
const inside = (text: string) =>
  backslashed(text, /["\\\u2028\u2029]|[^ -\uffff]/g, unicodeEscape).replace(/<(?=\/script|!--)/gi, '\\x3c');

export const js: Target = {
  name: 'js',
  escapeFunc: 'escape',
  lineComment: '//',
  preamble: () => 'var _out = [];',
  text: (text, context) =>
    `${lead(context)}_out.push("${linesOf(text).map(inside).join('\\\n')}");${newlineAfter(text)}`,
  // Without its semicolon, a statement would run into the next one on its line.
  statement: (code) => (/[\n;{}:]\s*$/.test(code) ? code : `${code}\n`),
  expression: (code, context) => `${lead(context)}_out.push(${stripped(code)});`,
  debug: (code, context) =>
    `${lead(context)}console.error("${inside(`*** debug: ${code.trim()}=`)}" + JSON.stringify(${stripped(code)}));`,
  postamble: (context) => `${endLine(context)}document.write(_out.join(""));\n`,
};
