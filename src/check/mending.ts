// Changes a view that does not compile into one that may, so that the rest of it can be checked and completed. Every
// other character keeps its offset.

import type { Language } from '../engine/render/output.js';

const TAG = /(<%(?!%)[-=_]*)((?:(?!<%).)*?)([-_]?%>)/gs;

const blanked = (text: string) => text.replace(/[^\r\n]/g, ' ');

/** Code that opens or closes the same block as a broken tag does, and declares the same variables. */
function rubyStandIn(code: string): string {
  const block = /(\bdo|\{)\s*(\|[\w\s,()*]*\|)?\s*$/.exec(code);
  if (block) return `_ ${block[1]}${block[2] ?? ''}`;
  const [, word = '', name = ''] = /^\s*(\w+)\s*([\w?!]*)/.exec(code) ?? [];
  if (/^(end|else|rescue|ensure)$/.test(word)) return word;
  if (/\bend\s*$/.test(code)) return '';
  if (/^(if|unless|while|until|for)$/.test(word)) return 'if _';
  if (/^(elsif|when|case)$/.test(word)) return `${word} _`;
  if (word === 'def') return `def ${name} *_`;
  return /^\s*[a-z_]\w*\s*=[^=~]/.test(code) ? `${word}=_` : '';
}

function javaScriptStandIn(code: string): string {
  if (!/\{\s*$/.test(code)) return /^\s*\}[\s)]*/.exec(code)?.[0] ?? '';
  const callback = /\(\s*(?:function\s*(\([\w\s,]*\))|(\([\w\s,]*\)|\w+)\s*=>)\s*\{\s*$/.exec(code);
  if (callback) return `_(${callback[1] ?? callback[2]}=>{`;
  return /^\s*\}/.test(code) ? '}{' : '{';
}

export class Mending {
  private text: string;
  private closers = '';
  private readonly changes: [start: number, end: number][] = [];

  constructor(
    source: string,
    private readonly lang: Language,
  ) {
    this.text = source;
  }

  get source(): string {
    return this.closers ? `${this.text}<% ${this.closers} %>` : this.text;
  }

  private replace(start: number, old: string, standIn: string): boolean {
    const fitted = standIn.length <= old.length ? standIn : '';
    const code = fitted + blanked(old.slice(fitted.length));
    this.text = this.text.slice(0, start) + code + this.text.slice(start + old.length);
    this.changes.push([start, start + old.length]);
    return code !== old;
  }

  hasChanged(offset: number): boolean {
    return this.changes.some(([start, end]) => start <= offset && offset <= end);
  }

  /** Takes one error out of the way. False if it knows no way to. */
  mend(offset: number, message: string): boolean {
    const closer = /is never closed: its `(.+)` is missing/.exec(message)?.[1];
    if (closer) {
      this.closers += this.lang === 'ruby' ? `${closer};` : closer;
      return true;
    }
    if (/^this <%\S* is (never|not) closed/.test(message)) {
      const line = /^.[^\n]*?(?=<%|\n|$)/s.exec(this.text.slice(offset))?.[0] ?? '';
      return this.replace(offset, line, '');
    }
    const tag = [...this.text.matchAll(TAG)].findLast(({ index }) => index <= offset);
    if (!tag) return false;
    const [, opening = '', code = ''] = tag;
    const standIn = (this.lang === 'ruby' ? rubyStandIn : javaScriptStandIn)(code);
    // An output tag cannot be empty, and a tag that is its own stand-in is one too many.
    const isRemoved = standIn === '' || standIn.trim() === code.trim();
    return isRemoved ? this.replace(tag.index, tag[0], '') : this.replace(tag.index + opening.length, code, standIn);
  }
}

/** Such an error may be the work of an earlier mend. */
export const isAboutNesting = (message: string): boolean =>
  /is never closed: its|unexpected ('(end|else|elsif|when|rescue|ensure|\})'|end-of-input)|^Unexpected token$/.test(
    message,
  );
