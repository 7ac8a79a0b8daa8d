import type { ScanOptions } from '../../engine/scan/segments.js';

export interface ConvertOptions extends ScanOptions {
  /** The name of a target language, or a target of your own. */
  lang?: string | Target;
  /** For errors, and for C's `#line`. */
  filename?: string;
  /** False leaves it out; a string replaces it. */
  preamble?: boolean | string;
  postamble?: boolean | string;
  /** The name of the escaping function that the generated program calls. */
  escapeFunc?: string;
  /** C and Java: what each generated line starts with. */
  indent?: string;
  /** C: the stream. Java: the variable of the buffer. */
  out?: string;
  /** Java: the class of the buffer. */
  outclass?: string;
  /** Perl and Scheme: the function that writes. */
  func?: string;
}

export interface TargetContext {
  options: ConvertOptions & { escapeFunc: string };
  /** The names of the enhancers that are on. */
  enhancers: string[];
  /** The last characters generated so far. */
  tail: string;
  /** Raises an error at the piece of the template that is being converted. */
  fail(message: string): never;
}

/** A language to generate. Each method gives the source for one piece of a template. */
export interface Target {
  name: string;
  /** The escaping function, unless the options name another. */
  escapeFunc: string;
  /** Which of `indent`, `out`, `outclass` and `func` it reads. */
  properties?: string[];
  /** What starts a comment that runs to the end of the line. Code that ends in one is given a line end. */
  lineComment?: string;
  preamble?(context: TargetContext): string;
  text(text: string, context: TargetContext): string;
  statement(code: string, context: TargetContext): string;
  /** Sees the code of each expression first, and may refuse it. */
  check?(code: string, context: TargetContext): void;
  /** Writes the value of the code. */
  expression(code: string, context: TargetContext): string;
  /** The code that escapes the value of the code. By default, a call of `escapeFunc`. */
  escapedExpr?(code: string, context: TargetContext): string;
  /** Writes the result of `escapedExpr`. By default, as any expression. */
  escaped?(code: string, context: TargetContext): string;
  /** `<%=== %>`. A target without it refuses that tag. */
  debug?(code: string, context: TargetContext): string;
  postamble?(context: TargetContext): string;
}

export const isAtLineStart = ({ tail }: TargetContext): boolean => tail === '' || tail.endsWith('\n');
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
