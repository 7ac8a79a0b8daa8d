const SPECIAL = /[&<>"']/;

/** Escapes `& < > " '`. Clean text comes back as the same string. */
export function escapeMarkup(text: string, doubleQuote = '&quot;'): string {
  const length = text.length;
  let index = 0;
  // A regexp costs more to start than a short loop does, and less for each character.
  if (length > 12) {
    if (!SPECIAL.test(text)) return text;
  } else {
    for (; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code <= 62 && (code === 62 || code === 60 || code === 38 || code === 34 || code === 39)) break;
    }
    if (index === length) return text;
  }
  return replaceSpecials(text, index, doubleQuote);
}

function replaceSpecials(text: string, from: number, doubleQuote: string): string {
  let escaped = '';
  let copied = 0;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 62) continue;
    let entity: string;
    if (code === 60) entity = '&lt;';
    else if (code === 62) entity = '&gt;';
    else if (code === 38) entity = '&amp;';
    else if (code === 34) entity = doubleQuote;
    else if (code === 39) entity = '&#39;';
    else continue;
    escaped += copied === index ? entity : text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}
