// Reads the directives of a format string, with the checks that Ruby makes of them.

import { argumentError } from '../../base/errors.js';

/** Which argument to take: a position from 0, or a key of the only Hash. */
export type Source = number | string;

export interface Directive {
  flags: string;
  width?: number | { from: number };
  precision?: number | { from: number };
  source: Source;
  type: string;
}

const SETTING = String.raw`[-+ #0]|[1-9]\d*\$?|\.?\*(?:\d+\$)?|\.\d*|<[^>]*>`;
const DIRECTIVE = new RegExp(String.raw`%((?:${SETTING})*)(\{[^}]*\}|[\s\S]?)`, 'g');

/** Hands out the arguments. One format takes them in turn, by number or by name, and never in two ways. */
class Sources {
  private next = 0;
  private manner: string | undefined;

  private take<Taken>(manner: string, source: Taken): Taken {
    this.manner ??= manner;
    return this.manner === manner ? source : argumentError(`${manner} argument mixed with ${this.manner}`);
  }
  at(position: string): number {
    return position ? this.take('numbered', sizeIn(position) - 1) : this.take('unnumbered', this.next++);
  }
  named(bracketed: string): string {
    return this.take('named', bracketed.slice(1, -1));
  }
}

function sizeIn(text: string): number {
  const size = Number.parseInt(text || '0', 10);
  return size < 2 ** 31 ? size : argumentError('width or precision too big');
}

function directiveOf(settings: string, type: string, sources: Sources): Directive {
  const found: Partial<Directive> & { flags: string } = { flags: '' };
  const set = <Key extends keyof Directive>(key: Key, value: Directive[Key]) => {
    if (found[key] !== undefined) argumentError(`${key === 'source' ? 'value' : key} given twice`);
    found[key] = value;
  };
  const amount = (text: string) => (text[0] === '*' ? { from: sources.at(text.slice(1)) } : sizeIn(text));
  for (const [part] of settings.matchAll(new RegExp(SETTING, 'g'))) {
    if (part[0] === '<') set('source', sources.named(part));
    else if (part[0] === '.') set('precision', amount(part.slice(1)));
    else if (/^\d+\$/.test(part)) set('source', sources.at(part));
    else if (found.precision !== undefined) argumentError('flag or width after precision');
    else if (/^[*1-9]/.test(part)) set('width', amount(part));
    else if (found.width !== undefined) argumentError('flag after width');
    else found.flags += part;
  }
  const isName = type.length > 1;
  if (isName) set('source', sources.named(type));
  else if (!'diuxXobBfeEgGaAspc'.includes(type)) argumentError(`malformed format string - %${type}`);
  return { ...found, source: found.source ?? sources.at(''), type: isName ? 's' : type };
}

export function parseFormat(template: string): (string | Directive)[] {
  const parts: (string | Directive)[] = [];
  const sources = new Sources();
  let copied = 0;
  for (const { 0: all, 1: settings = '', 2: type = '', index } of template.matchAll(DIRECTIVE)) {
    if (index > copied) parts.push(template.slice(copied, index));
    copied = index + all.length;
    if (type === '') argumentError('incomplete format specifier; use %% (double %) instead');
    if (all === '%%') parts.push('%');
    else parts.push(all === '%\n' || all === '%\0' ? all : directiveOf(settings, type, sources));
  }
  if (copied < template.length) parts.push(template.slice(copied));
  return parts;
}
