// English word forms, with the same results as Rails's defaults.

import { Memo } from '../../base/memo.js';
import { unicodePattern } from '../../base/unicode-pattern.js';
import { capitalize, downcase } from '../string/letter-case.js';
import { replaceText } from '../string/plain-text.js';

type Rules = [RegExp, string][];

const UNCOUNTABLE = /\b(equipment|information|rice|money|species|series|fish|sheep|jeans|police)$/i;
const IRREGULAR = Object.entries({
  person: 'people',
  man: 'men',
  child: 'children',
  sex: 'sexes',
  move: 'moves',
  zombie: 'zombies',
});

/** The first rule that fits is used. */
const PLURALS: Rules = [
  [/(quiz)$/i, '$1zes'],
  [/^(ox)(en)?$/i, '$1en'],
  [/^([ml])(ouse|ice)$/i, '$1ice'],
  [/(matr|vert|ind)[ie]x$/i, '$1ices'],
  [/(x|ch|ss|sh|buffalo|tomato|bus|alias|status)$/i, '$1es'],
  [/([^aeiouy]|qu)y$/i, '$1ies'],
  [/(?:([^f])fe|([lr])f)$/i, '$1$2ves'],
  [/(s|^ax|^test)is$/i, '$1es'],
  [/([ti])(um|a)$/i, '$1a'],
  [/(octop|vir)(us|i)$/i, '$1i'],
  [/s?$/i, 's'],
];

const SINGULARS: Rules = [
  [/(database|shoe|movie|[ht]ive)s$/i, '$1'],
  [/(quiz)zes$/i, '$1'],
  [/(matr)ices$/i, '$1ix'],
  [/(vert|ind)ices$/i, '$1ex'],
  [/^(ox)en/i, '$1'],
  [/(alias|status|bus)(es)?$/i, '$1'],
  [/(octop|vir)(us|i)$/i, '$1us'],
  [/(^ax|cris|test|analys|^bas|diagnos|parenthes|prognos|synops|thes)[ie]s$/i, '$1is'],
  [/(o|x|ch|ss|sh)es$/i, '$1'],
  [/^([ml])ice$/i, '$1ouse'],
  [/(series|news|ss)$/i, '$1'],
  [/([^aeiouy]|qu)ies$/i, '$1y'],
  [/([lr])ves$/i, '$1f'],
  [/([^f])ves$/i, '$1fe'],
  [/([ti])a$/i, '$1um'],
  [/s$/i, ''],
];

function inflect(word: string, rules: Rules, form: 0 | 1): string {
  if (word === '' || UNCOUNTABLE.test(word)) return word;
  const lower = word.toLowerCase();
  for (const forms of IRREGULAR) {
    const ending = forms.find((candidate) => lower.endsWith(candidate));
    if (ending) return word.slice(0, word.length - ending.length + 1) + forms[form].slice(1);
  }
  const rule = rules.find(([pattern]) => pattern.test(word));
  return rule ? word.replace(...rule) : word;
}

/** Every ending that a rule of plurals, or an irregular or uncountable word, may have. */
const MAY_BE_SPECIAL = /(?:[^a-z]|[afhimosxyz]|[cefi]e|ve|ne|se|[aeo]n|ld|nt|ep|le)$|^$/i;

export const pluralize = (word: string): string => (MAY_BE_SPECIAL.test(word) ? inflect(word, PLURALS, 1) : `${word}s`);
export const singularize = (word: string): string => inflect(word, SINGULARS, 0);

export const underscore = (text: string): string =>
  /[A-Z-]|::/.test(text)
    ? downcase(text.replaceAll('::', '/').replace(/(?<=[A-Z\d])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])|-/g, '_'))
    : text;

export function humanize(text: string, capitalizes = true): string {
  const named = text[0] === '_' ? text.replace(/^_+/, '') : text;
  const bare = named.endsWith('_id') ? named.slice(0, -3) : named;
  const lower = /[A-Z]/.test(bare) ? bare.replace(/[A-Z]+/g, downcase) : bare;
  const first = lower.charCodeAt(0);
  if (!capitalizes || !(first >= 97 && first <= 122)) return replaceText(lower, '_', ' ');
  return String.fromCharCode(first - 32) + replaceText(lower.slice(1), '_', ' ');
}

const WORD_START = unicodePattern(String.raw`(?<![\p{L}\p{M}\d_])(?<!\w['\u2019\x60()])[a-z]`, 'g');

/** Words in small letters and digits, with one space or underscore between each two. */
const SMALL_WORDS = /^[a-z\d]{1,50}(?:[ _][a-z\d]{1,50}){0,20}$/;

/** Such words, each with a capital, and `between` in place of each space or underscore. */
function capitalized(words: string, between: string): string {
  let text = '';
  for (let start = 0, at = 1; at <= words.length; at++) {
    if (at < words.length && words[at] !== ' ' && words[at] !== '_') continue;
    const first = words.charCodeAt(start);
    text +=
      (start > 0 ? between : '') + String.fromCharCode(first >= 97 ? first - 32 : first) + words.slice(start + 1, at);
    start = at + 1;
  }
  return text;
}

export const titleize = (text: string): string =>
  SMALL_WORDS.test(text) && !text.endsWith('_id')
    ? capitalized(text, ' ')
    : humanize(underscore(text)).replace(WORD_START(), (first) => first.toUpperCase());

export const camelize = (text: string): string =>
  SMALL_WORDS.test(text) && !text.includes(' ')
    ? capitalized(text, '')
    : text
        .replace(/^[a-z\d]*/, capitalize)
        .replace(/([_/])([a-z\d]*)/gi, (_, sign, word) => (sign === '/' ? '::' : '') + capitalize(word));

const SPELT_OUT: Record<string, string> = {
  Æ: 'AE',
  æ: 'ae',
  Ð: 'D',
  ð: 'd',
  Ø: 'O',
  ø: 'o',
  Þ: 'Th',
  þ: 'th',
  ß: 'ss',
  Đ: 'D',
  đ: 'd',
  Ł: 'L',
  ł: 'l',
  Œ: 'OE',
  œ: 'oe',
  ı: 'i',
  '×': 'x',
  Ħ: 'H',
  ħ: 'h',
};

const plainLetters = new Memo((char: string) => SPELT_OUT[char] ?? char.normalize('NFD').charAt(0));

export const isWordCode = (code: number) =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;

/** The words of Latin-1 text with dashes between, in one pass. Undefined for other text, which may need composing. */
function dashedWords(text: string): string | undefined {
  let [slug, word, start] = ['', '', 0];
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32;
    if (isWordCode(code)) continue;
    if (code > 0xff) return undefined;
    const letter = code >= 0xc0 ? plainLetters.get(text.charAt(at)) : '';
    word += text.slice(start, at);
    start = at + 1;
    if (letter !== '' && isWordCode(letter.charCodeAt(0))) word += letter;
    else if (word !== '') {
      slug = slug === '' ? word : `${slug}-${word}`;
      word = '';
    }
  }
  return slug;
}

export const withPlainLetters = (text: string): string =>
  text.normalize('NFC').replace(/[\xc0-\u017e]/g, (char) => plainLetters.get(char));

export function parameterize(text: string, separator: string): string {
  const dashed = separator === '-' ? dashedWords(text) : undefined;
  if (dashed !== undefined) return dashed;
  const joined = withPlainLetters(text).replace(/[^\w-]+/g, separator);
  return separator === '' ? joined : joined.split(separator).filter(Boolean).join(separator);
}

export const tableize = (text: string): string => pluralize(underscore(text));
