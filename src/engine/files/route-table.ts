// Reads what `rails routes` prints.

import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { parsePattern } from '../helpers/routes/pattern.js';
import type { RouteEntry } from '../render/settings/app.js';
import { decode } from './decode.js';
import { readBytes, stampOf } from './disk.js';

const HEADER = /^\s*Prefix\s+Verb\s+URI Pattern/;
const ROW = /^\s*(?:([a-z_]\w*)\s+)?(?:[A-Z|]+\s+)?([/(]\S*)(?:\s+(.*))?$/;

/** `:id=>/\d+/`, or `format: "atom"` since Ruby 3.4. */
const PAIR = /(?::(\w+)\s*=>\s*|(\w+): )(?:\/((?:\\.|[^\\/])*)\/([mix]*)|"((?:\\.|[^\\"])*)"|(:?[\w.-]+))(?=[,}])/g;

const LITERALS = new Map<string, boolean | null>(Object.entries({ nil: null, true: true, false: false }));

function bareValue(text: string): string | number | boolean | null {
  if (LITERALS.has(text)) return LITERALS.get(text) ?? null;
  return /^-?\d+$/.test(text) ? Number(text) : text.replace(/^:/, '');
}

function entryOf(name: string | undefined, pattern: string, rest: string): RouteEntry {
  const [, controller, action] = /^([\w/:]+)#([\w:]+)(?:\s|$)/.exec(rest) ?? [];
  const entry = { name, pattern, defaults: {}, constraints: {} } as Required<RouteEntry>;
  for (const [key, value] of Object.entries({ controller, action }))
    if (value && !value.startsWith(':')) entry.defaults[key] = value;
  for (const [, old, key = old as string, regexp, flags = '', text, bare] of (
    /\s\{.*\}$/.exec(rest)?.[0] ?? ''
  ).matchAll(PAIR)) {
    if (regexp !== undefined) entry.constraints[key] = [regexp, flags];
    else entry.defaults[key] = text?.replace(/\\(.)/g, '$1') ?? bareValue(bare as string);
  }
  return entry;
}

/** What comes before the table's head is left out, as warnings of gems may stand there. So are the routes of engines. */
function parseTable(origin: SourceFile): RouteEntry[] {
  const lines = [...origin.source.matchAll(/^.*\S/gm)];
  const entries: RouteEntry[] = [];
  for (const { 0: line, index } of lines.slice(lines.findIndex(([text]) => HEADER.test(text)) + 1)) {
    if (line.startsWith('Routes for ')) break;
    if (/^\s*#/.test(line)) continue;
    const [, name, pattern, rest = ''] = ROW.exec(line) ?? [];
    if (!pattern || !parsePattern(pattern))
      failAt(
        origin,
        index,
        'SyntaxError',
        'this is no line of `rails routes`, which has a name, a verb, a pattern and an action',
      );
    entries.push(entryOf(name, pattern, rest));
  }
  return entries.length > 0
    ? entries
    : failAt(origin, 0, 'SyntaxError', 'this file has no routes. Write it with `bin/rails routes`');
}

/** Gives the same list for as long as the file is the same. */
export function routeTableIn(path: string): () => RouteEntry[] {
  let known: { stamp: string; source: string; entries: RouteEntry[] } | undefined;
  return () => {
    const stamp = stampOf(path);
    if (known && stamp !== '' && stamp === known.stamp) return known.entries;
    const source = decode(readBytes(path), path, undefined, 'config');
    known = { stamp, source, entries: source === known?.source ? known.entries : parseTable({ file: path, source }) };
    return known.entries;
  };
}
