// Which tables make up each class. Each is a function, so that a process builds only the tables that it uses.

import {
  railsArrayMethods,
  railsEnumerableMethods,
  railsHashMethods,
  railsObjectMethods,
  railsStringMethods,
} from '../helpers/active-support.js';
import { kernelFunctions } from '../helpers/kernel.js';
import { tagHelpers } from '../helpers/tags.js';
import { textHelpers } from '../helpers/text.js';
import { viewHelpers } from '../helpers/view.js';
import { safeHtmlMethods } from '../output.js';
import { arrayMethods } from './array.js';
import { arrayChangeMethods } from './array-change.js';
import { calendarMethods } from './calendar.js';
import { constructors } from './constructors.js';
import { dateConstructors, dateMethods, dateTimeConstructors } from './date.js';
import { encodingFunctions } from './encodings.js';
import { enumerableMethods } from './enumerable.js';
import { enumeratorMethods, lazyMethods, yielderMethods } from './enumerator.js';
import { fileNameFunctions } from './file-names.js';
import { groupingMethods } from './grouping.js';
import { hashMethods } from './hash.js';
import { jsonFunctions } from './json.js';
import { floatMethods, integerMethods, mathFunctions, numericMethods } from './numeric.js';
import {
  booleanMethods,
  comparableMethods,
  exceptionMethods,
  moduleMethods,
  nilMethods,
  objectMethods,
  procMethods,
} from './object.js';
import type { Methods } from './objects.js';
import { rangeMethods } from './range.js';
import { matchMethods, regexpConstructors, regexpMethods } from './regexp.js';
import { setMethods } from './set.js';
import { stringMethods } from './string.js';
import { stringBytesMethods } from './string-bytes.js';
import { stringChangeMethods } from './string-change.js';
import { stringSearchMethods } from './string-search.js';
import { structConstructors, structMethods } from './struct.js';
import { timeConstructors, timeMethods } from './time.js';

// biome-ignore lint/suspicious/noExplicitAny: each table has its own receiver type
type Table = Methods<any>;

export function tablesOf(owner: string): Table[] {
  const tables: Record<string, (() => Table)[]> = {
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
  };
  return tables[owner]?.map((table) => table()) ?? [constructors()[owner] ?? encodingFunctions()[owner] ?? {}];
}
