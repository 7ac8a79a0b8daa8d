import {
  backslashed,
  endLine,
  lead,
  linesOf,
  newlineAfter,
  octalEscape,
  stripped,
  unicodeEscape,
} from './source-text.js';
import type { Target, TargetContext } from './target.js';

/** Non-ASCII is escaped, because javac before 18 reads source in the encoding of the machine. */
const literal = (text: string) =>
  `"${backslashed(text, /["\\]|[^ -~]/g, (code) => (code < 128 ? octalEscape(code) : unicodeEscape(code)))}"`;

const bufferName = ({ options }: TargetContext) => options.out ?? '_out';

/** A constant of a class file holds 65,535 bytes, at up to three for each character. */
const CONSTANTS = /[\s\S]{1,20000}/g;

export const java: Target = {
  name: 'java',
  escapeFunc: 'escape',
  properties: ['indent', 'out', 'outclass'],
  lineComment: '//',
  preamble: (context) => {
    const { outclass = 'StringBuffer', indent = '' } = context.options;
    return `${indent}${outclass} ${bufferName(context)} = new ${outclass}();`;
  },
  text: (text, context) => {
    const plus = `\n${context.options.indent ?? ''}${' '.repeat(bufferName(context).length + 6)}+ `;
    const calls = (text.match(CONSTANTS) ?? []).map(
      (part) => `${bufferName(context)}.append(${linesOf(part).map(literal).join(plus)});`,
    );
    return lead(context) + calls.join(' ') + newlineAfter(text);
  },
  statement: (code) => code,
  expression: (code, context) => `${lead(context)}${bufferName(context)}.append(${stripped(code)});`,
  debug: (code, context) =>
    `${lead(context)}System.err.println(${literal(`*** debug: ${code.trim()}=`)} + (${stripped(code)}));`,
  postamble: (context) =>
    `${endLine(context)}${context.options.indent ?? ''}return ${bufferName(context)}.toString();\n`,
};
