// The escaper of HTML text, which is most of the work of most pages.

const SPECIAL = /[&<>"']/;

type DoubleQuote = '&quot;' | '&#34;';

/** Escapes `& < > " '`. Clean text comes back as the same string. */
export function escapeMarkup(text: string, doubleQuote: DoubleQuote = '&quot;'): string {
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
let scratch: { bytes: Buffer; view: DataView } | undefined;

/** What each Latin-1 character becomes: up to eight bytes, held as one number so that one store writes them. */
interface ByteTable {
  words: Float64Array;
  sizes: Uint8Array;
}

/** One for each spelling of the double quote. */
const byteTables: ByteTable[] = [];

function byteTable(doubleQuote: DoubleQuote): ByteTable {
  const table = { words: new Float64Array(256), sizes: new Uint8Array(256) };
  for (let code = 0; code < 256; code++) {
    const word = Buffer.alloc(8);
    table.sizes[code] = word.write(replaceSpecials(String.fromCharCode(code), 0, doubleQuote), 'latin1');
    table.words[code] = word.readDoubleLE();
  }
  return table;
}

/** Builds longer text in one piece, with no rope. It gives nothing where there is no Buffer, or the text is not Latin-1. */
function replaceInBytes(text: string, doubleQuote: DoubleQuote): string | undefined {
  if (text.length * 8 > SCRATCH_SIZE) return undefined;
  if (!scratch) {
    if (!globalThis.Buffer) return undefined;
    const memory = new ArrayBuffer(SCRATCH_SIZE);
    scratch = { bytes: Buffer.from(memory), view: new DataView(memory) };
  }
  const spelling = doubleQuote === '&quot;' ? 0 : 1;
  byteTables[spelling] ??= byteTable(doubleQuote);
  const { words, sizes } = byteTables[spelling];
  const { bytes, view } = scratch;
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 255) return undefined;
    view.setFloat64(size, words[code] as number, true);
    size += sizes[code] as number;
  }
  return bytes.toString('latin1', 0, size);
}

function replaceSpecials(text: string, from: number, doubleQuote: DoubleQuote): string {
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
