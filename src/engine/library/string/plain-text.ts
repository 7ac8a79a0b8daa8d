// JavaScript's own `split` and `replaceAll` leave compiled code, which on a short text costs more than the work.

const SHORT = 200;

/** `separator` is not empty. */
export function splitAt(text: string, separator: string): string[] {
  if (text.length > SHORT) return text.split(separator);
  const fields: string[] = [];
  let copied = 0;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, copied)) {
    fields.push(text.slice(copied, at));
    copied = at + separator.length;
  }
  fields.push(text.slice(copied));
  return fields;
}

export function replaceText(text: string, part: string, by: string): string {
  if (part === '' || text.length > SHORT) return text.replaceAll(part, () => by);
  let replaced = '';
  let copied = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, copied)) {
    replaced += text.slice(copied, at) + by;
    copied = at + part.length;
  }
  return replaced + text.slice(copied);
}

const WORDS = /[^ \t-\r]+/g;

/** The parts of a text between its blanks. */
export function wordsOf(text: string): string[] {
  if (text.length > SHORT) return text.match(WORDS) ?? [];
  const words: string[] = [];
  for (let start = 0, at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32;
    if (code !== 32 && (code < 9 || code > 13)) continue;
    if (at > start) words.push(text.slice(start, at));
    start = at + 1;
  }
  return words;
}
