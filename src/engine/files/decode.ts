// Bytes to text, for templates and data files alike.

import { failAt } from '../base/tracing.js';

/** Ruby's and Erubis's names for encodings, where the web's differ. */
const ALIASES: Record<string, string> = {
  euc: 'euc-jp',
  eucjp: 'euc-jp',
  sjis: 'shift_jis',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  'utf-16': 'utf-16le',
};
const FIRST_COMMENT = /^(?:#!.*\n)?<%-?\s?#(.*?)(?:-?%>|[\r\n]|$)/;
const CODING = /\b(?:en|fileen)?coding\s*[=:]\s*([\w.-]+)/;
/** A comment that is there to name an encoding, and is not a sentence such as `Colour coding: red`. */
const DECLARATION = /^\s*(?:(?:en)?coding\s*[=:]\s*[\w.-]+\s*$|-\*-|vim?:)/;

/** Node's decoders for these hand on a byte that they do not know, as a control character. */
const LAX_DECODERS = new Set(['euc-kr', 'euc-jp', 'big5']);
const CONTROL = /[\x80-\x9f]/;

function decoderFor(name: string): InstanceType<typeof TextDecoder> | undefined {
  const label = name.toLowerCase().replace(/-(unix|dos|mac)$/, '');
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, label) ? ALIASES[label] : label, { fatal: true });
  } catch {
    return undefined;
  }
}

export const isEncoding = (name: unknown): boolean =>
  typeof name === 'string' && (name === 'none' || decoderFor(name) !== undefined);

/** The encoding that the first bytes show. Without a mark, UTF-16 shows in the zero bytes of ASCII characters. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return 'UTF-32';
  if (start.startsWith('efbbbf')) return 'UTF-8';
  const isEven = bytes.length % 2 === 0;
  if (start.startsWith('fffe') || (isEven && /^(?!00)..00..00/.test(start))) return 'UTF-16LE';
  return start.startsWith('feff') || (isEven && /^00(?!00)..00/.test(start)) ? 'UTF-16BE' : undefined;
}

function declaredEncoding(bytes: Buffer, file: string): string | undefined {
  const comment = FIRST_COMMENT.exec(bytes.toString('latin1', 0, 500))?.[1] ?? '';
  const name = CODING.exec(comment)?.[1];
  // EJS has no such comments, so there only one that says nothing else can be meant.
  return name && ((decoderFor(name) && !/\.(ejs|html)$/i.test(file)) || DECLARATION.test(comment)) ? name : undefined;
}

const CURES = {
  template:
    'Save it as UTF-8, or name its encoding: with the `encoding` option, with -K, or in a first line <%# coding: windows-1252 %>',
  data: 'Save it as UTF-8, or name its encoding with -K',
  config: 'Save it as UTF-8',
};

/** A byte-order mark wins over a `coding:` comment, and that over the option. `none` makes each byte one character. */
export function decode(bytes: Buffer, file: string, option?: string, kind: keyof typeof CURES = 'template'): string {
  if (option === 'none') return bytes.toString('latin1');
  const name = markedEncoding(bytes) ?? declaredEncoding(bytes, file) ?? option ?? 'UTF-8';
  const decoder =
    decoderFor(name) ??
    failAt({ file, source: '' }, 0, 'EncodingError', `the encoding ${name} is not supported. Save the file as UTF-8`);
  const refuse = (source: string, offset: number) =>
    failAt({ file, source }, Math.max(0, offset), 'EncodingError', `this file is not valid ${name}. ${CURES[kind]}`);
  let text: string;
  try {
    // Streaming keeps Node 20 off a shortcut that reads Windows-1252 as Latin-1.
    text = decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  } catch {
    const source = new TextDecoder(decoder.encoding).decode(bytes);
    return refuse(source, source.indexOf('\ufffd'));
  }
  return LAX_DECODERS.has(decoder.encoding) && CONTROL.test(text) ? refuse(text, text.search(CONTROL)) : text;
}
