// `YAML` and `to_yaml`.

import { raise, unsupported } from '../../../base/errors.js';
import { words } from '../../../base/words.js';
import { ambient } from '../../../values/ambient.js';
import { str } from '../../../values/coerce.js';
import { options } from '../../../values/keywords.js';
import type { Methods } from '../../../values/method-lookup.js';
import { truthy } from '../../../values/ruby-object.js';
import { toS } from '../../../values/text.js';
import { splat } from '../../collections/splat.js';
import { dumpYaml } from './dump.js';

const LOAD_OPTIONS = words('permitted_classes permitted_symbols aliases filename fallback symbolize_names freeze');

/** `YAML.load` also permits Symbols, and `unsafe_load` all that eruby can read. */
const loader =
  (usual: string[] | 'all') =>
  (_: unknown, text: unknown, keywords?: unknown): unknown => {
    const given = options(keywords, ...LOAD_OPTIONS);
    const read = ambient.current.readYaml ?? unsupported('reading YAML with precompiled views alone');
    const permitted = given.permitted_classes == null ? usual : splat(given.permitted_classes).map(toS);
    const admit = (kind: string) => {
      if (usual === 'all' || (kind === 'alias' ? truthy(given.aliases) : permitted.includes(kind))) return;
      if (kind === 'alias') raise('Psych::BadAlias', 'an alias needs aliases: true');
      raise('Psych::DisallowedClass', `Tried to load unspecified class: ${kind}`);
    };
    const value = read(str(text), truthy(given.symbolize_names), admit);
    return value === null && str(text).replace(/#.*/g, '').trim() === ''
      ? (given.fallback ?? (usual === 'all' ? false : null))
      : value;
  };

export const yamlFunctions = (): Methods<unknown> => ({
  plain: {
    'dump safe_dump(1..2)': (_, value, keywords) => dumpYaml(value, keywords),
    'safe_load(1..2)': loader([]),
    'load(1..2)': loader(['Symbol']),
    'unsafe_load(1..2)': loader('all'),
  },
});

export const yamlMethods = (): Methods<unknown> => ({ plain: { 'to_yaml(0..1)': dumpYaml } });
