// Writes YAML's scalars where libyaml, and so Psych, breaks and quotes them.

import { hexOf } from '../../../base/code-points.js';
import { charCount } from '../../string/characters.js';

export type Style = 'plain' | 'single' | 'double' | 'literal' | 'folded';

const UNPRINTABLE = /[^\n -~\x85\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/;
const BREAK = /[\n\x85\u2028\u2029]/;
const INDICATOR = /^(---|\.\.\.|[#,[\]{}&*!|>'"%@`]|[?:-](\s|$))|:(\s|$)|\s#/;
const ESCAPES: Record<string, string> = {
  '\0': '0',
  '\x07': 'a',
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\v': 'v',
  '\f': 'f',
  '\r': 'r',
  '\x1b': 'e',
  '"': '"',
  '\\': '\\',
  '\x85': 'N',
  '\u2028': 'L',
  '\u2029': 'P',
};

export const hasBreak = (text: string): boolean => BREAK.test(text);

/** The wanted style, or the nearest that can hold the text. */
function possibleStyle(text: string, wanted: Style, isKey: boolean): Style {
  if (UNPRINTABLE.test(text) || / \n|[\x85\u2028\u2029]/.test(text)) return 'double';
  if (wanted === 'literal' || wanted === 'folded') return isKey || text.endsWith(' ') ? 'double' : wanted;
  const isPlain = !/\n|^ | $/.test(text) && !INDICATOR.test(text) && !(isKey && text === '');
  if (wanted === 'double' || (wanted === 'plain' && isPlain)) return wanted;
  return /\n /.test(text) ? 'double' : 'single';
}

function escaped(char: string): string {
  const code = char.codePointAt(0) as number;
  if (ESCAPES[char]) return `\\${ESCAPES[char]}`;
  if (!UNPRINTABLE.test(char)) return char;
  if (code > 0xffff) return `\\U${hexOf(code, 8)}`;
  return code > 0xff ? `\\u${hexOf(code, 4)}` : `\\x${hexOf(code, 2)}`;
}

export class ScalarWriter {
  text = '';
  /** Whether the last scalar keeps its final line ends, so that the document needs an end mark. */
  isOpenEnded = false;
  /** Whether the line has only indentation and the marks of its collections so far. */
  isIndenting = true;
  private column = 0;
  private isAfterSpace = true;

  constructor(
    readonly step: number,
    private readonly width: number,
  ) {}

  private put(text: string): void {
    this.text += text;
    this.column = text === '\n' ? 0 : this.column + charCount(text);
    this.isAfterSpace = this.isIndenting = text === '\n';
  }

  indent(size: number): void {
    if (!this.isIndenting || this.column > size || (this.column === size && !this.isAfterSpace)) this.put('\n');
    this.put(' '.repeat(size - this.column));
    this.isAfterSpace = this.isIndenting = true;
  }

  mark(text: string, { isSpaced = true, indents = false } = {}): void {
    const isIndenting = this.isIndenting && indents;
    this.put(isSpaced && !this.isAfterSpace ? ` ${text}` : text);
    this.isIndenting = isIndenting;
  }

  scalar(text: string, wanted: Style, size: number, isKey: boolean): void {
    const style = possibleStyle(text, wanted, isKey);
    const width = isKey ? Infinity : this.width;
    this.isOpenEnded = false;
    if (style === 'literal' || style === 'folded') this.block([...text], style, size);
    else if (style === 'double') this.doubleQuoted([...text], size, width);
    else if (text !== '' || style === 'single') this.flowing([...text], style === 'single' ? "'" : '', size, width);
  }

  private flowing(chars: string[], quote: string, size: number, width: number): void {
    this.mark(quote);
    for (const [at, char] of chars.entries()) {
      const [before = ' ', after = ' '] = [chars[at - 1], chars[at + 1]];
      if (char === ' ' && before !== ' ' && after !== ' ' && this.column > width) {
        this.indent(size);
        continue;
      }
      // A single line end would be read as a space.
      if (char === '\n' && before !== '\n') this.put('\n');
      if (char !== '\n' && before === '\n') this.indent(size);
      this.put(char === quote ? quote + quote : char);
    }
    if (chars.at(-1) === '\n') this.indent(size);
    this.put(quote);
  }

  private doubleQuoted(chars: string[], size: number, width: number): void {
    this.mark('"');
    for (const [at, char] of chars.entries()) {
      const folds = char === ' ' && (chars[at - 1] ?? ' ') !== ' ' && at < chars.length - 1 && this.column > width;
      if (folds) this.indent(size);
      if (!folds) this.put(escaped(char));
      else if (chars[at + 1] === ' ') this.put('\\');
    }
    this.put('"');
  }

  private block(chars: string[], style: 'literal' | 'folded', size: number): void {
    const endsInBreak = chars.at(-1) === '\n';
    const keeps = endsInBreak && (chars.at(-2) ?? '\n') === '\n';
    const chomping = endsInBreak ? '+'.repeat(Number(keeps)) : '-';
    this.mark(`${style === 'literal' ? '|' : '>'}${/[ \n]/.test(chars[0] as string) ? this.step : ''}${chomping}`);
    this.put('\n');
    for (const [at, char] of chars.entries()) {
      const before = chars[at - 1] ?? '\n';
      if (char !== '\n' && before === '\n') this.indent(size);
      const folds =
        style === 'folded' && char === ' ' && before !== '\n' && chars[at + 1] !== ' ' && this.column > this.width;
      if (folds) this.indent(size);
      else this.put(char);
    }
    this.isOpenEnded = keeps;
  }
}
