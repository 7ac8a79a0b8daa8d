// Ruby's classes, and which one a value belongs to.

import { TemplateError } from '../base/errors.js';
import { words } from '../base/words.js';
import type { Block } from './block.js';
import { isJsClass, railsClassOf } from './foreign/js-classes.js';
import { type Foreign, kindOf } from './foreign/kinds.js';
import { standIn } from './foreign/stand-ins.js';
import { Responder, RubyObject } from './ruby-object.js';
import { SafeHtml } from './safe-html.js';

export class RubyClass extends Responder {
  /** This class, then its modules and superclasses, in the order that methods are looked up. */
  readonly ancestors: RubyClass[];
  /** All the methods of its instances, once one has been asked for. */
  table: Map<string, unknown> | undefined = undefined;

  constructor(
    public name: string,
    readonly parents: RubyClass[],
    readonly isModule = false,
  ) {
    super();
    this.ancestors = [this, ...parents.flatMap((parent) => parent.ancestors)];
  }
  override get hasTables() {
    return true;
  }
  get className() {
    return this.isModule ? 'Module' : 'Class';
  }
  inspect() {
    return this.name || '#<Class>';
  }
  /** A built-in class has only the methods of its tables. */
  takes(_name: string): boolean {
    return false;
  }
  call(_name: string, _args: unknown[], _block?: Block): unknown {
    return null;
  }
}

const MODULES = `Kernel Comparable Enumerable Math JSON Base64 URI ERB::Util Erubis Erubis::XmlHelper Shellwords I18n Rack Rack::Utils
  Psych Gem Digest SecureRandom Socket ActiveSupport`;

/** Each row: the parents, then the classes that have them. */
const HIERARCHY = [
  ['', 'BasicObject'],
  ['Kernel BasicObject', 'Object'],
  ['Object', 'NilClass TrueClass FalseClass Regexp MatchData Proc Exception Module CGI ERB File Encoding View'],
  ['Object', 'Enumerator::Yielder ActionDispatch::Request ActionView::FormBuilder ActionView::Choice'],
  ['Object', 'ActionView::OutputBuffer Mime::Type ActiveSupport::OptionMerger Turbo::Streams::TagBuilder'],
  ['Object', 'Eruby::Slots Eruby::SlotFiller Eruby::Filling'],
  ['Comparable Object', 'ActiveSupport::Duration'],
  ['Enumerable Object', 'ActiveModel::Errors'],
  ['Module', 'Class'],
  ['Object', 'OpenStruct Gem::Requirement URI::Generic URI::RFC2396_Parser Digest::Base'],
  ['Comparable Object', 'IPAddr Gem::Version'],
  ['URI::Generic', 'URI::HTTP URI::FTP URI::File URI::MailTo URI::LDAP URI::WS'],
  ['URI::HTTP', 'URI::HTTPS'],
  ['Digest::Base', 'Digest::MD5 Digest::SHA1 Digest::SHA2 Digest::SHA256 Digest::SHA384 Digest::SHA512'],
  ['Comparable Object', 'Numeric String Symbol Time Date'],
  ['String', 'ActiveSupport::SafeBuffer'],
  ['Numeric', 'Integer Float Rational BigDecimal'],
  ['Date', 'DateTime'],
  ['Enumerable Object', 'Array Hash Range Set Struct Enumerator Iterable'],
  ['Enumerator', 'Enumerator::Lazy Enumerator::Chain Enumerator::ArithmeticSequence'],
  ['Exception', 'StandardError ScriptError SystemStackError NoMemoryError'],
  ['ScriptError', 'NotImplementedError SyntaxError LoadError'],
  ['StandardError', 'ArgumentError IndexError NameError RangeError RuntimeError TypeError ZeroDivisionError IOError'],
  [
    'StandardError',
    'LocalJumpError RegexpError NoMatchingPatternError EncodingError JSON::JSONError Math::DomainError',
  ],
  ['ArgumentError', 'UncaughtThrowError Date::Error'],
  ['IndexError', 'KeyError StopIteration'],
  ['NameError', 'NoMethodError'],
  ['RangeError', 'FloatDomainError'],
  ['RuntimeError', 'FrozenError'],
  ['NoMatchingPatternError', 'NoMatchingPatternKeyError'],
  ['JSON::JSONError', 'JSON::ParserError JSON::GeneratorError'],
  ['JSON::ParserError', 'JSON::NestingError'],
  ['ArgumentError', 'IPAddr::Error'],
  ['IPAddr::Error', 'IPAddr::InvalidAddressError IPAddr::AddressFamilyError'],
  ['IPAddr::InvalidAddressError', 'IPAddr::InvalidPrefixError'],
  ['StandardError', 'URI::Error'],
  ['URI::Error', 'URI::InvalidURIError URI::InvalidComponentError URI::BadURIError'],
  ['RuntimeError', 'Psych::Exception'],
  ['Psych::Exception', 'Psych::SyntaxError Psych::BadAlias Psych::DisallowedClass'],
] as const;

export const classes = new Map<string, RubyClass>();
export const classNamed = (name: string): RubyClass => classes.get(name) as RubyClass;

for (const name of words(MODULES)) classes.set(name, new RubyClass(name, [], true));
for (const [parents, names] of HIERARCHY) {
  for (const name of words(names)) classes.set(name, new RubyClass(name, words(parents).map(classNamed)));
}

function coreClassName(value: object): string {
  if (value instanceof RubyObject) return value.className;
  if (value instanceof Map) return 'Hash';
  if (value instanceof Date) return 'Time';
  if (value instanceof Set) return 'Set';
  if (value instanceof RegExp) return 'Regexp';
  const { name } = value as Error;
  return classes.has(name) ? name : 'StandardError';
}

export function classNameOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'symbol') return 'String';
  if (typeof value === 'number') return Number.isInteger(value) ? 'Integer' : 'Float';
  if (value == null) return 'NilClass';
  if (typeof value === 'object') {
    if (Array.isArray(value)) return 'Array';
    const kind = kindOf(value);
    if (kind === 'core') return coreClassName(value);
    if (kind === 'value') return classNameOf(standIn(value as Foreign));
    return kind === 'list' ? 'Iterable' : 'Hash';
  }
  if (typeof value === 'boolean') return value ? 'TrueClass' : 'FalseClass';
  if (typeof value === 'bigint') return 'Integer';
  return isJsClass(value) ? 'Class' : 'Proc';
}

export const classOf = (value: unknown): RubyClass =>
  ((value instanceof RubyObject || value instanceof TemplateError) && (value.ownClass as RubyClass | undefined)) ||
  classNamed(classNameOf(value));

export function isA(value: unknown, rubyClass: RubyClass): boolean {
  if (value instanceof SafeHtml && rubyClass.name === 'ActiveSupport::SafeBuffer') return true;
  return (railsClassOf(value) ? classNamed('Object') : classOf(value)).ancestors.includes(rubyClass);
}
