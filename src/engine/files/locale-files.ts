// Reads a folder of Rails's YAML locale files.

import { raise } from '../base/errors.js';
import { failAt } from '../base/tracing.js';
import { toJs } from '../dispatch/interop.js';
import { type LocaleSource, type Locales, type Texts, textAt } from '../render/settings/locales.js';
import { Hash } from '../values/collections/hash-table.js';
import type { Pair } from '../values/collections/pairs.js';
import { isPlainObject } from '../values/js-objects.js';
import { toS } from '../values/text.js';
import { isMoment } from '../values/time/moments.js';
import { decode } from './decode.js';
import { listFiles, readBytes, statOf } from './disk.js';
import { parseYaml } from './yaml.js';

function plain(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map((item) => (isPlainObject(item) ? item.$link : plain(item))));
  if (value instanceof Hash) return Object.fromEntries(Array.from(value, ([key, item]) => [keyText(key), plain(item)]));
  return isMoment(value) ? toS(value) : toJs(value);
}

const keyText = (key: unknown) => toS(isPlainObject(key) ? key.$link : key);

function merge(under: Texts, over: Texts): Texts {
  const merged = Object.entries(over).map(([key, value]) => {
    const old = textAt(under, [key]);
    return [key, isPlainObject(old) && isPlainObject(value) && !value.$link ? merge(old, value) : (value ?? old)];
  });
  return { ...under, ...Object.fromEntries(merged) };
}

function readFile(file: string, source: string): Locales {
  const origin = { file, source };
  const top = parseYaml(origin, { symbol: (name) => ({ $link: name }) }) ?? new Hash();
  const isLocale = ([, texts]: Pair) => texts == null || texts instanceof Hash;
  if (!(top instanceof Hash && [...top].every(isLocale)))
    return failAt(
      origin,
      0,
      'SyntaxError',
      'a locale file must start with the name of a locale, such as `en:`, with its texts below it',
    );
  // YAML reads Norwegian's `no` as false.
  return Object.fromEntries(
    Array.from(top, ([name, texts]) => [name === false ? 'no' : keyText(name), plain(texts ?? new Hash()) as Texts]),
  );
}

const sourcesIn = (folders: string[]) =>
  folders.flatMap((folder) => {
    if (!statOf(folder)?.isDirectory()) raise('IOError', `the locales folder ${folder} does not exist`);
    const files = listFiles(folder).filter((name) => /\.ya?ml$/i.test(name));
    return files.map((name) => `${folder}/${name}`);
  });

/** Each file is parsed again only when its text has changed. */
export function localesIn(folders: string[]): LocaleSource {
  const parsed = new Map<string, { source: string; locales: Locales }>();
  let known = { epoch: -1, parts: [] as Locales[], locales: {} as Locales };
  const partOf = (file: string) => {
    const source = decode(readBytes(file), file, undefined, 'config');
    if (parsed.get(file)?.source !== source) parsed.set(file, { source, locales: readFile(file, source) });
    return parsed.get(file)?.locales as Locales;
  };
  return (epoch) => {
    if (epoch <= known.epoch) return known.locales;
    const parts = sourcesIn(folders).map(partOf);
    const isSame = parts.length === known.parts.length && parts.every((part, index) => part === known.parts[index]);
    known = { epoch, parts, locales: isSame ? known.locales : (parts.reduce(merge, {}) as Locales) };
    return known.locales;
  };
}
