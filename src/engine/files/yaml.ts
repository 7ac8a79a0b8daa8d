// YAML, read as Ruby's Psych reads it.

import type * as Yaml from 'yaml';
import { loadPackage } from '../base/packages.js';
import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { send } from '../dispatch/send.js';
import { update } from '../library/collections/hash.js';
import { strictFloat, strictInteger } from '../library/numbers/parsing.js';
import { parseLoosely } from '../library/time/parsing.js';
import { timeFrom } from '../library/time/time.js';
import { classNamed } from '../values/classes.js';
import { isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { float } from '../values/numbers.js';

/** A scalar with no quotes or tag, by the rules of Ruby's Psych, which are not quite those of any YAML version. */
function plainScalar(text: string, symbol: (name: string) => unknown = String): unknown {
  if (/^(|~|null)$/i.test(text)) return null;
  if (/^(yes|true|on|no|false|off)$/i.test(text)) return /^(yes|true|on)$/i.test(text);
  if (/^[-+]?(0b[01_,]+|0[0-7_,]+|0|[1-9](\d|[,_]\d)*|0x[\da-fA-F_,]+)$/.test(text))
    return strictInteger(text.replace(/[,_]/g, ''));
  if (/^[-+]?(\d[\d_,]*\.\d*|\.\d+)(e[-+]\d+)?$/i.test(text)) return float(Number(text.replace(/[,_]/g, '')));
  if (/^\.nan$/i.test(text)) return NaN;
  if (/^[-+]?\.inf$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  if (/^[-+]?\d[\d_]*(:[0-5]?\d){1,2}$/.test(text))
    return text.split(':').reduce((total, part, index) => total + Number(part) * 60 ** (2 - index), 0);
  const date = /^\d{4}-\d\d?-\d\d?(?:$|([Tt]|\s+)\d\d?:\d\d:\d\d)/.exec(text);
  try {
    if (date?.[1]) return timeFrom({ ...parseLoosely(text), zone: parseLoosely(text)?.zone ?? 'UTC' });
    if (date) return send(classNamed('Date'), 'parse', [text]);
  } catch {
    // Psych keeps a date that does not exist as a string.
  }
  return /^:./.test(text) ? symbol(text.slice(1).replace(/^(["'])(.*)\1$/, '$2')) : text;
}

const TEXT_TAG = /^(!?str|!ruby\/sym(bol)?)$/;

/** Psych passes over an application's own tag, such as `!Ref`. One for a Ruby object or for bytes changes the value. */
const isReadable = (tag: string) => TEXT_TAG.test(tag) || !/^!?(ruby\/|binary$|map:|seq:|str:)/.test(tag);

export function parseYaml(origin: SourceFile, symbolizes: boolean, symbol?: (name: string) => unknown): unknown {
  const yaml = loadPackage('yaml') as typeof Yaml;
  const fail = (offset: number, message: string) => failAt(origin, offset, 'SyntaxError', message);
  const [document] = yaml.parseAllDocuments(origin.source, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document?.errors ?? [];
  if (error) fail(error.pos[0], error.message + (error.code === 'TAB_AS_INDENT' ? '. Use -t to expand them' : ''));
  const anchors = new Map<string, unknown>();
  const read = (node: unknown): unknown => {
    if (yaml.isAlias(node))
      return anchors.has(node.source)
        ? anchors.get(node.source)
        : fail(node.range?.[0] ?? 0, `no anchor is named ${node.source}`);
    // The parser gives the entries of an `!!omap` or of `!!pairs` bare.
    if (yaml.isPair(node)) return new Hash().set(read(node.key), read(node.value));
    if (!yaml.isNode(node)) return null;
    const named = <Value>(value: Value) => {
      if (node.anchor) anchors.set(node.anchor, value);
      return value;
    };
    const tag = node.tag?.replace('tag:yaml.org,2002:', '');
    if (tag && !isReadable(tag)) fail(node.range?.[0] ?? 0, `the tag ${node.tag} is not supported`);
    if (yaml.isSeq(node) && /^!?omap$/.test(tag ?? ''))
      return update(named(new Hash()), undefined, ...node.items.map(readEntry));
    if (yaml.isSeq(node)) return Object.assign(named<unknown[]>([]), node.items.map(read));
    if (yaml.isMap(node)) return readMap(node, named(new Hash()));
    const text = String((node as Yaml.Scalar).value ?? '');
    const isText = tag ? TEXT_TAG.test(tag) : (node as Yaml.Scalar).type !== 'PLAIN';
    if (isText) return named(text);
    return named(/^!?float$/.test(tag ?? '') ? strictFloat(plainScalar(text)) : plainScalar(text, symbol));
  };
  const readEntry = (node: unknown) => {
    const entry = read(node);
    return isHash(entry)
      ? entry
      : fail((node as Yaml.Node).range?.[0] ?? 0, 'an entry of an omap must be a key and its value');
  };
  const readMap = (node: Yaml.YAMLMap, hash: Hash) => {
    for (const pair of node.items) {
      const [key, value] = [read(pair.key), read(pair.value)];
      if (key === '<<' && [value].flat().every(isHash)) update(hash, undefined, ...[value].flat().reverse());
      else hash.set(key, value);
    }
    return symbolizes ? Object.assign(hash, { symbolKeys: [...hash.keys()] }) : hash;
  };
  return read(document?.contents);
}
