// Compiled code keeps one offset into its source. It becomes a line and a column only when something fails.

import { charCount, sliceChars } from './code-points.js';

export interface SourceFile {
  readonly file: string;
  readonly source: string;
}

export function lineAndColumn(source: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let end = source.indexOf('\n'); end >= 0 && end < offset; end = source.indexOf('\n', start))
    [line, start] = [line + 1, end + 1];
  return { line, column: charCount(source.slice(start, offset)) + 1 };
}

const FRAME_WIDTH = 120;
const DOUBLE_WIDTH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;

export function codeFrame(source: string, line: number, column: number): string {
  const first = Math.max(1, line - 2);
  const shown = source.split('\n', line + 1).slice(first - 1);
  if (shown.length > line - first + 1 && shown.at(-1) === '') shown.pop();
  const skipped = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const gutter = `${line + 1}`.length;
  return shown
    .map((whole, index) => {
      const text = sliceChars(whole.replace(/\r$/, ''), skipped, skipped + FRAME_WIDTH);
      const row = `${first + index === line ? '>' : ' '} ${`${first + index}`.padStart(gutter)} | ${text}`.trimEnd();
      if (first + index !== line) return row;
      const indent = sliceChars(text, 0, column - 1 - skipped).replace(/[^\t]/gu, (char) =>
        DOUBLE_WIDTH.test(char) ? '  ' : ' ',
      );
      return `${row}\n  ${' '.repeat(gutter)} | ${indent}^`;
    })
    .join('\n');
}
