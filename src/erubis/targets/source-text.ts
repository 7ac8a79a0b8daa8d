// Lines, indents and string literals of generated source.

import type { TargetContext } from './target.js';

const isAtLineStart = ({ tail }: TargetContext): boolean => tail === '' || tail.endsWith('\n');

export const endLine = (context: TargetContext): string => (isAtLineStart(context) ? '' : '\n');

/** What goes before a generated statement: the indent at the start of a line, or else a space. */
export const lead = (context: TargetContext): string => (isAtLineStart(context) ? (context.options.indent ?? '') : ' ');

export const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

export const newlineAfter = (text: string): string => (text.endsWith('\n') ? '\n' : '');

/** The code without the white space around it, but for a line end that closes a comment. */
export const stripped = (code: string): string =>
  code.trim() + (code.endsWith('\n') && /[#;]|\/\//.test(code) ? '\n' : '');

/** The code with the contents of its quoted strings left out. */
export const outsideStrings = (code: string): string => code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, '""');

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

/** The inside of a string literal of C's family. `other` writes each character that `special` finds and that has no short escape. */
export const backslashed = (text: string, special: RegExp, other: (code: number) => string): string =>
  text.replace(special, (char) => SHORT_ESCAPES[char] ?? other(char.charCodeAt(0)));

export const octalEscape = (code: number): string => `\\${code.toString(8).padStart(3, '0')}`;

export const unicodeEscape = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;
