// Which tables make up each class. Each is a function, so that a process builds only the tables that it uses.

import { textHelpers } from '../helpers/numbers.js';
import { viewHelpers } from '../helpers/partials.js';
import { tagHelpers } from '../helpers/tags.js';
import {
  railsArrayMethods,
  railsEnumerableMethods,
  railsHashMethods,
  railsObjectMethods,
  railsStringMethods,
} from '../library/active-support/string.js';
import { arrayMethods } from '../library/collections/array.js';
import { arrayChangeMethods } from '../library/collections/array-changes.js';
import { enumerableMethods } from '../library/collections/enumerable.js';
import { enumeratorMethods, lazyMethods, yielderMethods } from '../library/collections/enumerator.js';
import { groupingMethods } from '../library/collections/grouping.js';
import { hashMethods } from '../library/collections/hash.js';
import { rangeMethods } from '../library/collections/range.js';
import { setMethods } from '../library/collections/set.js';
import { structConstructors, structMethods } from '../library/collections/struct.js';
import { constructors } from '../library/kernel/constructors.js';
import { kernelFunctions } from '../library/kernel/functions.js';
import {
  booleanMethods,
  comparableMethods,
  exceptionMethods,
  moduleMethods,
  nilMethods,
  objectMethods,
  procMethods,
} from '../library/kernel/object.js';
import { floatMethods, integerMethods, mathFunctions, numericMethods } from '../library/numbers/numeric.js';
import { matchMethods, regexpConstructors, regexpMethods } from '../library/regexp/regexp.js';
import { fileNameFunctions } from '../library/standard/file-names.js';
import { jsonFunctions } from '../library/standard/json.js';
import { encodingFunctions } from '../library/standard/url-encoding.js';
import { stringBytesMethods } from '../library/string/bytes.js';
import { stringChangeMethods } from '../library/string/changes.js';
import { stringSearchMethods } from '../library/string/search.js';
import { stringMethods } from '../library/string/string.js';
import { calendarMethods } from '../library/time/calendar.js';
import { dateConstructors, dateMethods, dateTimeConstructors } from '../library/time/date.js';
import { timeConstructors, timeMethods } from '../library/time/time.js';
import { safeHtmlMethods } from '../render/output.js';
import type { MethodTables } from '../values/method-lookup.js';

/** A name with a dot at its end holds the methods of the class object. `View` holds what a template calls by a bare name. */
export const METHOD_TABLES: MethodTables = {
  Kernel: [objectMethods, railsObjectMethods],
  Comparable: [comparableMethods],
  NilClass: [booleanMethods, nilMethods],
  TrueClass: [booleanMethods],
  FalseClass: [booleanMethods],
  Module: [moduleMethods],
  Proc: [procMethods],
  Exception: [exceptionMethods],
  String: [stringMethods, stringSearchMethods, stringBytesMethods, stringChangeMethods, railsStringMethods],
  SafeHtml: [safeHtmlMethods],
  Numeric: [numericMethods],
  Integer: [integerMethods],
  Float: [floatMethods],
  Enumerable: [enumerableMethods, groupingMethods, railsEnumerableMethods],
  Array: [arrayMethods, arrayChangeMethods, railsArrayMethods],
  Hash: [hashMethods, railsHashMethods],
  Range: [rangeMethods],
  Set: [setMethods],
  Struct: [structMethods],
  Enumerator: [enumeratorMethods],
  'Enumerator::Lazy': [lazyMethods],
  'Enumerator::Yielder': [yielderMethods],
  Regexp: [regexpMethods],
  MatchData: [matchMethods],
  Time: [calendarMethods, timeMethods],
  Date: [calendarMethods, dateMethods],
  View: [kernelFunctions, viewHelpers, tagHelpers, textHelpers],
  'Time.': [timeConstructors],
  'Date.': [dateConstructors],
  'DateTime.': [dateTimeConstructors],
  'Regexp.': [regexpConstructors],
  'Struct.': [structConstructors],
  'JSON.': [jsonFunctions],
  'Math.': [mathFunctions],
  'File.': [fileNameFunctions],
  'Array.': [() => constructors()['Array.'] ?? {}],
  'Hash.': [() => constructors()['Hash.'] ?? {}],
  'Set.': [() => constructors()['Set.'] ?? {}],
  'String.': [() => constructors()['String.'] ?? {}],
  'Range.': [() => constructors()['Range.'] ?? {}],
  'Integer.': [() => constructors()['Integer.'] ?? {}],
  'Proc.': [() => constructors()['Proc.'] ?? {}],
  'Object.': [() => constructors()['Object.'] ?? {}],
  'Exception.': [() => constructors()['Exception.'] ?? {}],
  'Enumerator.': [() => constructors()['Enumerator.'] ?? {}],
  Encoding: [() => constructors().Encoding ?? {}],
  'CGI.': [() => encodingFunctions()['CGI.'] ?? {}],
  'ERB::Util.': [() => encodingFunctions()['ERB::Util.'] ?? {}],
  'Erubis::XmlHelper.': [() => encodingFunctions()['Erubis::XmlHelper.'] ?? {}],
  'URI.': [() => encodingFunctions()['URI.'] ?? {}],
  'Base64.': [() => encodingFunctions()['Base64.'] ?? {}],
  'Shellwords.': [() => encodingFunctions()['Shellwords.'] ?? {}],
};
