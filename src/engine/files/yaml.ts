// YAML, read as Ruby's Psych reads it.

import type * as Yaml from 'yaml';
import { raise } from '../base/errors.js';
import { loadPackage } from '../base/packages.js';
import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { update } from '../library/collections/hash.js';
import { strictFloat } from '../library/numbers/parsing.js';
import { plainScalar } from '../library/standard/yaml/plain-scalar.js';
import type { YamlReader } from '../values/ambient.js';
import { classNameOf } from '../values/classes.js';
import { isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { isMoment } from '../values/time/moments.js';
import { withStandardLayout } from './yaml-leniency.js';

const TEXT_TAG = /^(!?str|!ruby\/sym(bol)?)$/;

/** Psych passes over an application's own tag, such as `!Ref`. One for a Ruby object or for bytes changes the value. */
const isReadable = (tag: string) => TEXT_TAG.test(tag) || !/^!?(ruby\/|binary$|map:|seq:|str:)/.test(tag);

/** YAML counts a lone CR as a line end, and its parser does not. */
export const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

interface Reading {
  symbolizes?: boolean;
  symbol?: (name: string) => unknown;
  admit?: (kind: string) => void;
  cureForTabs?: string;
}

export function parseYaml(
  { file, source }: SourceFile,
  { symbolizes, symbol, admit, cureForTabs = 'Indent with spaces' }: Reading,
): unknown {
  const origin = { file, source: withLineFeeds(source) };
  const yaml = loadPackage('yaml') as typeof Yaml;
  const fail = (offset: number, message: string) => failAt(origin, offset, 'SyntaxError', message);
  const settings = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const;
  let [document] = yaml.parseAllDocuments(origin.source, settings);
  if (document?.errors.length) {
    origin.source = withStandardLayout(origin.source);
    [document] = yaml.parseAllDocuments(origin.source, settings);
  }
  const [error] = document?.errors ?? [];
  if (error) fail(error.pos[0], error.message + (error.code === 'TAB_AS_INDENT' ? `. ${cureForTabs}` : ''));
  const anchors = new Map<string, unknown>();
  const read = (node: unknown): unknown => {
    if (yaml.isAlias(node)) admit?.('alias');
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
    const value = /^!?float$/.test(tag ?? '') ? strictFloat(plainScalar(text)) : plainScalar(text, symbol);
    if (isMoment(value)) admit?.(classNameOf(value));
    return named(value);
  };
  const readEntry = (node: unknown) => {
    const entry = read(node);
    return isHash(entry)
      ? entry
      : fail((node as Yaml.Node).range?.[0] ?? 0, 'an entry of an omap must be a key and its value');
  };
  const isSymbol = (node: unknown) => yaml.isScalar(node) && node.type === 'PLAIN' && /^:./.test(`${node.value}`);
  const readMap = (node: Yaml.YAMLMap, hash: Hash) => {
    for (const pair of node.items) {
      const [key, value] = [read(pair.key), read(pair.value)];
      const merges = key === '<<' && !(yaml.isNode(pair.key) && pair.key.tag);
      if (merges && [value].flat().every(isHash)) update(hash, undefined, ...[value].flat().reverse());
      else hash.set(key, value);
    }
    const symbols = node.items.filter(({ key }) => isSymbol(key)).map(({ key }) => read(key));
    return Object.assign(hash, { symbolKeys: symbolizes ? [...hash.keys()] : symbols });
  };
  return read(document?.contents);
}

/** For `YAML.safe_load`. `admit` is told of each alias, Symbol, Date and Time, and may refuse it. */
export const readYaml: YamlReader = (source, symbolizes, admit) => {
  const symbol = (name: string) => {
    admit('Symbol');
    return name;
  };
  try {
    return parseYaml({ file: '(yaml)', source }, { symbolizes, symbol, admit });
  } catch (error) {
    if ((error as Error).name !== 'SyntaxError') throw error;
    return raise('Psych::SyntaxError', (error as Error).message);
  }
};
