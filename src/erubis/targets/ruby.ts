import { endLine, outsideStrings, stripped } from './source-text.js';
import type { Target, TargetContext } from './target.js';

const BUFFERS: Record<string, [preamble: string, postamble: string]> = {
  ArrayBuffer: ['_out = [];', '_out.join\n'],
  StringBuffer: ["_out = '';", '_out\n'],
  Array: ['_out = [];', '_out\n'],
  Stdout: ['_out = $stdout;', "''\n"],
  PrintOut: ['', ''],
};

/** Where the text goes. Of several enhancers that decide this, one that prints wins, then Array. */
export const bufferOf = (enhancers: string[]): string =>
  Object.keys(BUFFERS).findLast((name) => enhancers.includes(name)) ?? 'ArrayBuffer';

const prints = ({ enhancers }: TargetContext) => bufferOf(enhancers) === 'PrintOut';
const write = (code: string, context: TargetContext) => (prints(context) ? ` print ${code};` : ` _out << ${code};`);

/** Ruby reads a CRLF in its source as LF, so a carriage return needs an escape. */
const literal = (text: string) => `'${text.replace(/['\\]/g, '\\$&').replaceAll('\r', `' "\\r" '`)}'`;

export const opensBlock = (code: string): boolean =>
  /(?:\bdo|\{)\s*(?:\|[^|]*\|)?\s*$/.test(outsideStrings(code).replace(/#.*/g, ''));

export const ruby: Target = {
  name: 'ruby',
  escapeFunc: 'Erubis::XmlHelper.escape_xml',
  lineComment: '#',
  preamble: (context) => {
    const [start = ''] = BUFFERS[bufferOf(context.enhancers)] ?? [];
    const redirects = context.enhancers.includes('PrintEnabled') && !prints(context);
    return redirects
      ? `${start} define_singleton_method(:print) { |*_values| _values.each { |_value| _out << _value.to_s }; nil };`
      : start;
  },
  text: (text, context) => write(literal(text), context),
  statement: (code) => (code.endsWith('\n') ? code : `${code};`),
  check: (code, { fail }) => {
    if (opensBlock(code)) fail("an expression tag that opens a block renders, but has no form in Erubis's Ruby source");
  },
  expression: (code, context) => (prints(context) ? ` print((${code}).to_s);` : write(`(${code}).to_s`, context)),
  escapedExpr: (code, { options }) => {
    // An argument cannot be a whole statement, as in `a if b`, unless it is in parentheses of its own.
    const isStatement = /\b(?:if|unless|while|until|rescue|and|or|not)\b|;|\S\s*\n\s*\S|^\s*$|\w\s+[\w"@:]/.test(
      outsideStrings(code),
    );
    return `${options.escapeFunc}(${isStatement ? `(${code})` : code})`;
  },
  escaped: (code, context) => write(code, context),
  debug: (code) =>
    ` $stderr.puts("*** debug: ${code.trim().replace(/["\\#]/g, '\\$&')}=#{(${stripped(code)}).inspect}");`,
  postamble: (context) => endLine(context) + (BUFFERS[bufferOf(context.enhancers)]?.[1] ?? ''),
};
