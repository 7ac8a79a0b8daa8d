import { unitsAt } from '../../base/code-points.js';
import { charsOf } from './characters.js';

/** JavaScript writes a final sigma at the end of a word, and Ruby does not. */
export const downcase = (text: string): string => (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();

export function capitalize(text: string): string {
  const width = unitsAt(text, 0);
  const [first = '', ...expansion] = text.slice(0, width).toUpperCase();
  return first + downcase(expansion.join('') + text.slice(width));
}

export const swapcase = (text: string) =>
  charsOf(text)
    .map((char) => (downcase(char) === char ? char.toUpperCase() : downcase(char)))
    .join('');
