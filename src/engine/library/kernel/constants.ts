// Ruby's own constants: its classes, and values such as `Float::INFINITY`.

import { raise } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { words } from '../../base/words.js';
import { isReachable } from '../../dispatch/attributes.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { classes, classNamed, RubyClass } from '../../values/classes.js';
import { hashLike, lookup } from '../../values/collections/hash-access.js';
import { isConstructor } from '../../values/foreign/js-classes.js';
import { isLackedConstant, raiseGap } from '../../values/missing/gaps.js';
import { leftOutHint } from '../../values/missing/left-out.js';
import { float } from '../../values/numbers/numbers.js';
import { ADDRESS_FAMILIES } from '../standard/ip-address.js';
import { UriParser } from '../standard/uri-parser.js';
import { Encoding } from '../string/encoding.js';
import { abbreviate, DAYS, MONTHS } from '../time/calendar.js';

const VALUES = new Map<string, () => unknown>(
  Object.entries({
    'Float::INFINITY': () => Infinity,
    'Float::NAN': () => NaN,
    'Float::EPSILON': () => Number.EPSILON,
    'Float::MAX': () => float(Number.MAX_VALUE),
    'Float::MIN': () => 2 ** -1022,
    'Float::DIG': () => 15,
    'Math::PI': () => Math.PI,
    'Math::E': () => Math.E,
    'Regexp::IGNORECASE': () => 1,
    'Regexp::EXTENDED': () => 2,
    'Regexp::MULTILINE': () => 4,
    'File::SEPARATOR': () => '/',
    'File::PATH_SEPARATOR': () => ':',
    'Encoding::UTF_8': () => new Encoding(),
    'Date::MONTHNAMES': () => [null, ...MONTHS],
    'Date::ABBR_MONTHNAMES': () => [null, ...MONTHS.map(abbreviate)],
    'Date::DAYNAMES': () => [...DAYS],
    'Date::ABBR_DAYNAMES': () => DAYS.map(abbreviate),
    YAML: () => classNamed('Psych'),
    'URI::Parser': () => classNamed('URI::RFC2396_Parser'),
    'URI::DEFAULT_PARSER': () => new UriParser(),
    'Socket::AF_UNSPEC': () => ADDRESS_FAMILIES.AF_UNSPEC,
    'Socket::AF_INET': () => ADDRESS_FAMILIES.AF_INET,
    'Socket::AF_INET6': () => ADDRESS_FAMILIES.AF_INET6,
    'Float::MANT_DIG': () => 53,
    'Float::RADIX': () => 2,
    'Float::MAX_EXP': () => 1024,
    'Float::MIN_EXP': () => -1021,
    'Float::MAX_10_EXP': () => 308,
    'Float::MIN_10_EXP': () => -307,
    Fixnum: () => classNamed('Integer'),
    RUBY_VERSION: () => '3.1.0',
  }),
);

/** A constant of Ruby's by its full name, or undefined. */
export const builtInConstant = (name: string): unknown =>
  name === 'View' || name === 'Iterable' ? undefined : (classes.get(name) ?? VALUES.get(name)?.());

/** A data key wins over these, and `defined?` does not see them. Each new constant belongs here, so that no view changes. */
const GIVING_WAY = new Set(
  words('BigDecimal I18n Rack YAML Psych Gem Digest SecureRandom Socket OpenStruct IPAddr ActiveSupport'),
);
export const givesWay = (name: string): boolean => GIVING_WAY.has(name);

/** `path` is the whole of `A::B`, when `name` is its start. */
export function unknownConstant(name: string, path = name): never {
  if (name === 'ENV')
    raiseGap('NameError', 'uninitialized constant ENV. An Engine has it only as data: pass { ENV: process.env }');
  if (isLackedConstant(name))
    raiseGap(
      'NameError',
      `uninitialized constant ${name}. eruby lacks this part of Ruby, so pass what you need as a helper`,
    );
  const isInBuiltIn = classes.has(name.split('::')[0] as string);
  const hint =
    leftOutHint(name.split('::')[0] as string) ??
    leftOutHint(path) ??
    didYouMean(name, [...classes.keys(), ...VALUES.keys()]);
  return (isInBuiltIn ? raiseGap : raise)('NameError', `uninitialized constant ${name}${hint}`);
}

/** `Owner::Name`. A record can stand in for a module of the application. */
export function constantIn(owner: unknown, name: string): unknown {
  if (isConstructor(owner)) {
    const value = isReachable(owner, name) ? owner[name] : undefined;
    return value === undefined ? unknownConstant(`${owner.name}::${name}`) : value;
  }
  const own = owner instanceof DefinedClass ? owner.inheritedCell(name)?.read() : undefined;
  if (own !== undefined) return own;
  const prefix = owner instanceof RubyClass && owner.name !== 'Object' ? `${owner.name}::` : '';
  const value = owner instanceof RubyClass ? builtInConstant(prefix + name) : lookup(hashLike(owner), name);
  return value === undefined ? unknownConstant(owner instanceof RubyClass ? `${owner.name}::${name}` : name) : value;
}
