// The strings in a view that name something: another view, or a text of the locales.

import { relative } from 'node:path';
import type * as Yaml from 'yaml';
import type { Spot } from '../../check/finding.js';
import type { Survey } from '../../check/survey.js';
import { loadPackage } from '../../engine/base/packages.js';
import { folderOf } from '../../engine/base/paths.js';
import type { Reference } from '../../engine/compile/module-writer.js';
import { absolutePaths } from '../../engine/engine-options.js';
import { localeFilesIn } from '../../engine/files/locale-files.js';
import { shortNameIn } from '../../engine/render/lookup/lookup.js';
import { type Texts, textAt } from '../../engine/render/settings/locales.js';
import { isPlainObject } from '../../engine/values/js-objects.js';
import { codeBefore } from './half-typed.js';

export interface Literal {
  kind: Reference['kind'] | 'text';
  /** All of it, with what stands after the cursor. */
  value: string;
  start: number;
}

const KINDS: [RegExp, Literal['kind']][] = [
  [/(?<![.\w])(I18n\.)?(t|translate)[\s(]+$/, 'text'],
  [/(\brender[\s(]+|\bpartial[\s(]+|\b(partial|template|layout|spacer_template):\s*)$/, 'partial'],
  [/\blayout[\s(]+$/, 'layout'],
  [/\b(import[\s(]+|from\s+)$/, 'import'],
  [/\binclude\s*\(\s*$/, 'include'],
];

export function literalAt(text: string, offset: number): Literal | undefined {
  const [, call = '', mark, typed = ''] =
    /^(.*?)(['"`]|(?<=[\s(]):)([^'"`\s:()]*)$/s.exec(codeBefore(text, offset) ?? '') ?? [];
  const kind = KINDS.find(([pattern]) => pattern.test(call.slice(-40)))?.[1];
  if (!kind || (mark === ':' && kind !== 'text')) return undefined;
  const start = offset - typed.length;
  return { kind, start, value: /^[^'"`\s(),%]*/.exec(text.slice(start, start + 500))?.[0] ?? '' };
}

/** The names by which a view can ask for the others. Those that suit the kind come first. */
export function viewNamesFor({ files, roots }: Survey, path: string, kind: Reference['kind']): string[][] {
  const namesOf = (file: string) => {
    const fromHere = relative(folderOf(path), file).replaceAll('\\', '/');
    if (kind === 'include') return [fromHere.replace(/\.ejs$/, '')];
    const name = shortNameIn(roots, file);
    return fromHere.includes('/') ? [name] : [name.replace(/.*\//, ''), name];
  };
  const suits = (file: string) =>
    (kind === 'layout' ? /layout/ : /\/_[^/]*$/).test(file.slice(folderOf(folderOf(file)).length));
  const others = files.filter((file) => file !== path);
  return [others.filter(suits), others.filter((file) => !suits(file))].map((group) => [
    ...new Set(group.flatMap(namesOf)),
  ]);
}

/** The app's own locale comes first. */
function localesOf({ locales = {}, options }: Survey): [string, Texts][] {
  const isOwn = ([name]: [string, Texts]) => Number(name === (options.defaultLocale ?? 'en'));
  return Object.entries(locales).sort((one, other) => isOwn(other) - isOwn(one));
}

/** A key that starts with a dot counts from the name of its view. */
export const pathOfKey = ({ roots }: Survey, view: string, key: string): string[] =>
  (key.startsWith('.') ? shortNameIn(roots, view).replaceAll('/', '.') + key : key).split('.');

/** A group of plural forms is one text. */
function* textsBelow(group: unknown, prefix: string): Iterable<[string, string]> {
  for (const [key, value] of isPlainObject(group) ? Object.entries(group) : []) {
    if (key.startsWith('$')) continue;
    if (isPlainObject(value) && !value.other && !value.$link) yield* textsBelow(value, `${prefix}${key}.`);
    else yield [prefix + key, shown(value)];
  }
}

const shown = (text: unknown) => (typeof text === 'string' ? text : JSON.stringify(text));

/** Each key with its text. */
export function textKeysFor(survey: Survey, view: string, isLazy: boolean): [string, string][] {
  const [[, texts] = []] = localesOf(survey);
  return [
    ...(isLazy ? textsBelow(textAt(texts, pathOfKey(survey, view, '.').slice(0, -1)), '.') : textsBelow(texts, '')),
  ];
}

/** Each locale that has a key, with its text. */
export const textsOfKey = (survey: Survey, path: string[]): [string, string][] =>
  localesOf(survey).flatMap(([name, texts]): [string, string][] =>
    textAt(texts, path) === undefined ? [] : [[name, shown(textAt(texts, path))]],
  );

/** Where the first locale that has a key defines it. Of several files, the last counts. */
export function spotOfKey(survey: Survey, path: string[]): Spot | undefined {
  const [[locale] = []] = textsOfKey(survey, path);
  const { parseDocument, isMap, isScalar } = loadPackage('yaml') as typeof Yaml;
  const keyIn = (node: unknown, [first, ...rest]: string[]): number | undefined => {
    const pair = isMap(node)
      ? node.items.findLast(({ key }) => isScalar(key) && `${key.value}`.replace(/^:/, '') === first)
      : undefined;
    return pair && rest.length > 0 ? keyIn(pair.value, rest) : (pair?.key as Yaml.Scalar | undefined)?.range?.[0];
  };
  const files = locale === undefined ? [] : localeFilesIn(absolutePaths(survey.options.locales ?? [])).reverse();
  for (const origin of files.filter(({ localeNames }) => localeNames.includes(locale as string))) {
    const { contents } = parseDocument(origin.source, { uniqueKeys: false });
    const offset = keyIn(contents, [locale as string, ...path]) ?? keyIn(contents, path);
    if (offset !== undefined) return { origin, offset };
  }
  return undefined;
}
