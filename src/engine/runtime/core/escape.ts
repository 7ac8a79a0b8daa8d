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
  return (length > 24 && replaceInBytes(text, doubleQuote)) || replaceSpecials(text, index, doubleQuote);
}

const SCRATCH_SIZE = 48 * 1024;
let scratch: Buffer | undefined;

/** Builds longer text in one piece, with no rope. It gives nothing where there is no Buffer, or the text is not Latin-1. */
function replaceInBytes(text: string, doubleQuote: string): string | undefined {
  scratch ??= globalThis.Buffer?.alloc(SCRATCH_SIZE);
  const bytes = scratch;
  if (!bytes || text.length * 6 > SCRATCH_SIZE) return undefined;
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 255) return undefined;
    if (code === 60 || code === 62) {
      bytes[size++] = 38;
      bytes[size++] = code === 60 ? 108 : 103;
      bytes[size++] = 116;
      bytes[size++] = 59;
    } else if (code === 38 || code === 34 || code === 39) {
      const entity = code === 38 ? '&amp;' : code === 34 ? doubleQuote : '&#39;';
      for (let at = 0; at < entity.length; at++) bytes[size++] = entity.charCodeAt(at);
    } else {
      bytes[size++] = code;
    }
  }
  return bytes.toString('latin1', 0, size);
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
