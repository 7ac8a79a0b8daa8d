// The tags and comments of HTML, as htmlparser2's tokeniser finds them. Each range leaves out its `end`.

import type * as Html from 'htmlparser2';
import { loadBundled } from '../../base/packages.js';
import { matchAt } from '../../scan/segments.js';
import { ForeignContent } from './foreign-content.js';

export interface Attribute {
  name: string;
  start: number;
  nameEnd: number;
  value?: { start: number; end: number; quote: string };
}

export interface Token {
  kind: 'tag' | 'comment' | 'raw text';
  /** For a tag, the start of its name. */
  start: number;
  /** For a tag, its `>`. Infinity if nothing ends the token. */
  end: number;
  /** The name and the attributes of the tag, or of the element that holds the text. */
  name: string;
  attributes: Attribute[];
}

const HOLDS_RAW_TEXT = /^(script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/;
const OPEN_SCRIPT_OR_STYLE = /[^<]*<(script|style)\b[^>]*(?<!\/)>/iy;
const EQUALS = /\s*=\s*["']?/y;

function tokenize(
  chunks: Iterable<string>,
  decodeEntities: boolean,
  callbacks: Partial<Html.TokenizerCallbacks>,
): void {
  const { Tokenizer } = loadBundled('htmlparser2') as typeof Html;
  const all = new Proxy(callbacks, { get: (given, name) => Reflect.get(given, name) ?? (() => {}) });
  const tokenizer = new Tokenizer({ decodeEntities }, all as Html.TokenizerCallbacks);
  for (const chunk of chunks) tokenizer.write(chunk);
  tokenizer.end();
}

/** The text that part of an attribute's value stands for. */
export function decodeAttribute(value: string): string {
  if (!value.includes('&')) return value;
  const html = `<a b="${value.replaceAll('"', '&quot;')}">`;
  let text = '';
  tokenize([html], true, {
    onattribdata: (start, end) => (text += html.slice(start, end)),
    onattribentity: (code) => (text += String.fromCodePoint(code)),
  });
  return text;
}

/** In HTML, `<![CDATA[` starts a comment that ends at the first `>`. The tokeniser reads it so once it is misspelt. */
function* chunksOf(html: string, foreign: ForeignContent): Iterable<string> {
  for (const chunk of html.split(/(?=<!\[CDATA\[)/))
    yield foreign.isInside ? chunk : chunk.replace('<![CDATA[', '<!_CDATA[');
}

export function tokensOfHtml(html: string): Token[] {
  const tokens: Token[] = [];
  let last: Token;
  const foreign = new ForeignContent();
  let isRaw = false;
  let read = 0;
  const add = (kind: Token['kind'], start: number, end: number, name = '', attributes: Attribute[] = []) => {
    last = { kind, start, end, name, attributes };
    tokens.push(last);
    read = end;
  };
  const endTag = (end: number, isSelfClosing: boolean) => {
    last.end = read = end;
    foreign.start(last.name, isSelfClosing);
    if (isRaw && HOLDS_RAW_TEXT.test(last.name)) add('raw text', end + 1, Infinity, last.name, last.attributes);
  };
  const comment = (start: number, end: number, closer = 0) => add('comment', start, end - closer);
  tokenize(chunksOf(html, foreign), false, {
    // In svg no text is raw, but a script or a style is still in its own language.
    isInForeignContext() {
      isRaw = !foreign.isInside || matchAt(OPEN_SCRIPT_OR_STYLE, html, read) !== '';
      return !isRaw;
    },
    ontext: (_, end) => (read = end),
    onopentagname: (start, end) => add('tag', start, Infinity, html.slice(start, end).toLowerCase()),
    onattribname(start, nameEnd) {
      const equals = matchAt(EQUALS, html, nameEnd);
      const value = { start: nameEnd + equals.length, end: Infinity, quote: /["']$/.exec(equals)?.[0] ?? '' };
      const name = html.slice(start, nameEnd).toLowerCase();
      last.attributes.push({ name, start, nameEnd, value: equals ? value : undefined });
    },
    onattribend(_, end) {
      const value = last.attributes.at(-1)?.value;
      if (value) value.end = end - value.quote.length;
    },
    onopentagend: (end) => endTag(end, false),
    onselfclosingtag: (end) => endTag(end, true),
    onclosetag(start, end) {
      if (last?.kind === 'raw text') last.end = start - 2;
      const closer = html.indexOf('>', end);
      add('tag', start, closer < 0 ? Infinity : closer, html.slice(start, end).toLowerCase());
      foreign.end(last.name);
    },
    oncomment: comment,
    oncdata: comment,
    ondeclaration: comment,
    onprocessinginstruction: comment,
  });
  return tokens;
}
