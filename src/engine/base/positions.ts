// Compiled code keeps one offset into its source. It becomes a line and a column only when something fails.

import { unicodePattern } from './unicode-pattern.js';

export interface SourceFile {
  readonly file: string;
  readonly source: string;
}

export function lineAndColumn(source: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let end = source.indexOf('\n'); end >= 0 && end < offset; end = source.indexOf('\n', start))
    [line, start] = [line + 1, end + 1];
  return { line, column: [...source.slice(start, offset)].length + 1 };
}

const part = (text: string, from: number, to: number) => [...text.slice(0, 2 * to)].slice(from, to).join('');

const FRAME_WIDTH = 120;
const DOUBLE_WIDTH = unicodePattern(
  String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]`,
);

export function codeFrame(source: string, line: number, column: number): string {
  const first = Math.max(1, line - 2);
  const shown = source.split('\n', line + 1).slice(first - 1);
  if (shown.length > line - first + 1 && shown.at(-1) === '') shown.pop();
  const skipped = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const gutter = `${line + 1}`.length;
  return shown
    .map((whole, index) => {
      const text = part(whole.replace(/\r$/, ''), skipped, skipped + FRAME_WIDTH);
      const row = `${first + index === line ? '>' : ' '} ${`${first + index}`.padStart(gutter)} | ${text}`.trimEnd();
      if (first + index !== line) return row;
      const indent = part(text, 0, column - 1 - skipped).replace(/[^\t]/gu, (char) =>
        DOUBLE_WIDTH().test(char) ? '  ' : ' ',
      );
      return `${row}\n  ${' '.repeat(gutter)} | ${indent}^`;
    })
    .join('\n');
}
