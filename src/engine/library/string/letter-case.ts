import { unitsAt } from '../../base/code-points.js';
import { argumentError } from '../../base/errors.js';
import { toS } from '../../values/text.js';
import { charsOf } from './characters.js';

/** JavaScript writes a final sigma at the end of a word, and Ruby does not. */
export const downcase = (text: string): string => (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();

/** The few letters whose title case is not their upper case. */
const DIGRAPHS = ['Ǆǅǆ', 'Ǉǈǉ', 'Ǌǋǌ', 'Ǳǲǳ'];

export function capitalize(text: string): string {
  if (text.charCodeAt(0) < 128) return text.charAt(0).toUpperCase() + downcase(text.slice(1));
  const width = unitsAt(text, 0);
  const letter = text.slice(0, width);
  const digraph = letter >= 'Ǆ' ? DIGRAPHS.find((forms) => forms.includes(letter)) : undefined;
  const [first = '', ...expansion] = digraph?.[1] ?? letter.toUpperCase();
  return first + downcase(expansion.join('') + text.slice(width));
}

export const swapcase = (text: string) =>
  charsOf(text)
    .map((char) => (downcase(char) === char ? char.toUpperCase() : downcase(char)))
    .join('');

export const foldCase = (text: string): string => downcase(text.toUpperCase());

const MAPPINGS = { upcase: (text: string) => text.toUpperCase(), downcase, capitalize, swapcase };

/** A mapping under which some letters have a rule of their own. */
function mapLetters(
  name: keyof typeof MAPPINGS,
  text: string,
  own: (char: string, goesUp: boolean) => string | undefined,
) {
  const letters = charsOf(text).map((char, index) => {
    const goesUp = { upcase: true, downcase: false, capitalize: index === 0, swapcase: downcase(char) === char }[name];
    return own(char, goesUp) ?? (goesUp ? MAPPINGS[name](char) : downcase(char));
  });
  return letters.join('');
}

const asciiOnly = (char: string) => (char > '\x7f' ? char : undefined);
const turkic = (char: string, goesUp: boolean) => (goesUp ? { i: 'İ' }[char] : { I: 'ı', İ: 'i' }[char]);

/** `upcase` or one of its kin, with Ruby's options. As in Ruby, `:lithuanian` changes nothing. */
export const caseMapping =
  (name: keyof typeof MAPPINGS) =>
  (text: string, ...given: unknown[]): string => {
    if (given.length === 0) return MAPPINGS[name](text);
    const options = given.map(toS).sort().join(' ');
    if (options === 'ascii') return mapLetters(name, text, asciiOnly);
    if (options === 'turkic' || options === 'lithuanian turkic') return mapLetters(name, text, turkic);
    if (options === 'fold' && name === 'downcase') return foldCase(text);
    return options === 'lithuanian' ? MAPPINGS[name](text) : argumentError(`invalid option for ${name}: ${options}`);
  };
