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
const MAGIC_COMMENT = /^(?:#!.*\n)?<%-?\s?#[^\n]*?coding\s*[=:]\s*([\w.-]+)/;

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

/** A byte-order mark wins over a `coding:` comment, and that over the option. `none` makes each byte one character. */
export function decode(bytes: Buffer, file: string, option?: string): string {
  if (option === 'none') return bytes.toString('latin1');
  const name = markedEncoding(bytes) ?? MAGIC_COMMENT.exec(bytes.toString('latin1', 0, 500))?.[1] ?? option ?? 'UTF-8';
  const decoder =
    decoderFor(name) ??
    failAt({ file, source: '' }, 0, 'EncodingError', `the encoding ${name} is not supported. Save the file as UTF-8`);
  try {
    // Streaming keeps Node 20 off a shortcut that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  } catch {
    const source = new TextDecoder(decoder.encoding).decode(bytes);
    const cure =
      'Save it as UTF-8, or name its encoding: with the `encoding` option, with -K, or in a first line <%# coding: windows-1252 %>';
    return failAt(
      { file, source },
      Math.max(0, source.indexOf('\ufffd')),
      'EncodingError',
      `this file is not valid ${name}. ${cure}`,
    );
  }
}
