// The escaper of HTML text, which is most of the work of most pages.

/** Its `lastIndex` is 0 between calls. */
const NEXT_SPECIAL = /[&<>"']/g;

type DoubleQuote = '&quot;' | '&#34;';

/** Escapes `& < > " '`. Clean text comes back as the same string. */
export function escapeMarkup(text: string, doubleQuote: DoubleQuote = '&quot;'): string {
  const length = text.length;
  // A regexp costs more to start than a short loop does, and less for each character.
  if (length > 12) return NEXT_SPECIAL.test(text) ? replaceFew(text, doubleQuote) : text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 62 && (code === 62 || code === 60 || code === 38 || code === 34 || code === 39))
      return replaceSpecials(text, index, doubleQuote);
  }
  return text;
}

function entityOf(code: number, doubleQuote: DoubleQuote): string | undefined {
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  if (code === 38) return '&amp;';
  if (code === 34) return doubleQuote;
  return code === 39 ? '&#39;' : undefined;
}

/** Prose has a special character here and there, and a regexp is the quickest way to the next. Markup has many. The first has just been found. */
function replaceFew(text: string, doubleQuote: DoubleQuote): string {
  let escaped = '';
  let copied = 0;
  for (let count = 0; count === 0 || NEXT_SPECIAL.test(text); count++) {
    const end = NEXT_SPECIAL.lastIndex;
    const code = text.charCodeAt(end - 1);
    const isDense = (code === 60 && end < 16) || (count > 1 && count * 12 > end);
    if (isDense) {
      NEXT_SPECIAL.lastIndex = 0;
      return (text.length > 24 && replaceInBytes(text, doubleQuote)) || replaceSpecials(text, 0, doubleQuote);
    }
    escaped += text.slice(copied, end - 1) + entityOf(code, doubleQuote);
    copied = end;
  }
  return escaped + text.slice(copied);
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
    const entity = code > 62 ? undefined : entityOf(code, doubleQuote);
    if (entity === undefined) continue;
    escaped += copied === index ? entity : text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}
