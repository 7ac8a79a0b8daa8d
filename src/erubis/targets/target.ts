// What a target language has to provide.

import type { ScanOptions } from '../../engine/scan/options.js';

export interface ConvertOptions extends ScanOptions {
  /** The name of a target language, or a target of your own. */
  lang?: string | Target | undefined;
  /** For errors, and for C's `#line`. */
  filename?: string | undefined;
  /** False leaves it out; a string replaces it. */
  preamble?: boolean | string | undefined;
  postamble?: boolean | string | undefined;
  /** The name of the escaping function that the generated program calls. */
  escapeFunc?: string | undefined;
  /** C and Java: what each generated line starts with. */
  indent?: string | undefined;
  /** C: the stream. Java: the variable of the buffer. */
  out?: string | undefined;
  /** Java: the class of the buffer. */
  outclass?: string | undefined;
  /** Perl and Scheme: the function that writes. */
  func?: string | undefined;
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
