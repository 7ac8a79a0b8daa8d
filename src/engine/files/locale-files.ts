// Gathers the locale files of some folders into the texts of each locale.

import { raise } from '../base/errors.js';
import { keysOfGroup, type LocaleSource, type Locales, type Texts, textAt } from '../render/settings/locales.js';
import { isPlainObject } from '../values/js-objects.js';
import { decode } from './decode.js';
import { listFiles, readBytes, stampOf, statOf } from './disk.js';
import { LocaleFile, localeOfJson } from './locale-file.js';

function merge(under: Texts, over: Texts): Texts {
  const merged = Object.entries(over).map(([key, value]) => {
    const old = textAt(under, [key]);
    return [key, isPlainObject(old) && isPlainObject(value) && !value.$link ? merge(old, value) : (value ?? old)];
  });
  const keys = (under.$keys || over.$keys) && { $keys: [...new Set([under, over].flatMap(keysOfGroup))] };
  return { ...under, ...Object.fromEntries(merged), ...(keys as Texts) };
}

/** A later file wins, so YAML wins over JSON. */
function pathsIn(folders: string[]): string[] {
  const paths = folders.flatMap((folder) => {
    if (!statOf(folder)?.isDirectory()) raise('IOError', `the locales folder ${folder} does not exist`);
    return listFiles(folder).map((name) => `${folder}/${name}`);
  });
  return [...paths.filter(localeOfJson), ...paths.filter((path) => /\.ya?ml$/i.test(path))];
}

/** A locale's files are parsed and merged when its texts are first read. */
function localesOf(files: LocaleFile[]): Locales {
  const locales: Locales = {};
  for (const name of new Set(files.flatMap(({ localeNames }) => localeNames))) {
    const own = files.filter(({ localeNames }) => localeNames.includes(name));
    let texts: Texts | undefined;
    const get = () => (texts ??= own.map((file) => file.locales[name] ?? {}).reduce(merge));
    Object.defineProperty(locales, name, { get, enumerable: true });
  }
  return locales;
}

/** A file is read again only when its stamp has changed, and parsed again only when its text has. */
function currentFile(path: string, old: LocaleFile | undefined): LocaleFile {
  const stamp = stampOf(path);
  if (stamp !== '' && stamp === old?.stamp) return old;
  const source = decode(readBytes(path), path, undefined, 'config');
  if (source !== old?.source) return new LocaleFile(path, source, stamp);
  old.stamp = stamp;
  return old;
}

export const localeFilesIn = (folders: string[]): LocaleFile[] =>
  pathsIn(folders).map((path) => currentFile(path, undefined));

export function localesIn(folders: string[]): LocaleSource {
  let known = { epoch: -1, files: [] as LocaleFile[], locales: {} as Locales };
  return (epoch) => {
    if (epoch <= known.epoch) return known.locales;
    const byPath = new Map(known.files.map((file) => [file.file, file]));
    const files = pathsIn(folders).map((path) => currentFile(path, byPath.get(path)));
    const isSame = files.length === known.files.length && files.every((file, index) => file === known.files[index]);
    known = { epoch, files, locales: isSame ? known.locales : localesOf(files) };
    return known.locales;
  };
}
