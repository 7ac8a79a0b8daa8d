// Which tables make up each class. Each is a function, so that a process builds only the tables that it uses.

import { assetPathHelpers } from '../helpers/assets/paths.js';
import { assetTagHelpers } from '../helpers/assets/tags.js';
import { awaitHelpers } from '../helpers/await.js';
import { captureHelpers } from '../helpers/capture.js';
import { constantNameMethods, moduleConstantMethods } from '../helpers/constant-names.js';
import { dateHelpers } from '../helpers/dates.js';
import { debuggingHelpers } from '../helpers/debugging.js';
import { escapingHelpers } from '../helpers/escaping.js';
import { builderFieldMethods, builderMethods } from '../helpers/forms/builder.js';
import { choiceMethods } from '../helpers/forms/choices.js';
import { fieldHelpers } from '../helpers/forms/field-helpers.js';
import { fieldsForHelpers, nestedFieldMethods } from '../helpers/forms/fields-for.js';
import { formHelpers } from '../helpers/forms/form.js';
import { optionHelpers } from '../helpers/forms/option-tags.js';
import { formTagHelpers } from '../helpers/forms/tags.js';
import { zoneOptionHelpers } from '../helpers/forms/zone-options.js';
import { i18nFunctions, sentenceMethods, translationHelpers } from '../helpers/i18n/translate.js';
import { slugMethods } from '../helpers/i18n/transliterate.js';
import { instanceVariableHelpers } from '../helpers/instance-variables.js';
import { layoutHelpers } from '../helpers/layouts.js';
import { linkHelpers } from '../helpers/links.js';
import { numberFormatMethods, numberHelpers } from '../helpers/numbers.js';
import { partialHelpers } from '../helpers/partials.js';
import { proseHelpers } from '../helpers/prose.js';
import { parameterMethods } from '../helpers/request/params.js';
import { requestHelpers, requestMethods } from '../helpers/request/request.js';
import { errorsMethods } from '../helpers/rows/errors.js';
import { modelMethods, validatorErrorMethods } from '../helpers/rows/model-methods.js';
import { namingHelpers } from '../helpers/rows/naming.js';
import { sanitizeHelpers } from '../helpers/sanitize.js';
import { slotHelpers } from '../helpers/slots.js';
import { tagHelpers } from '../helpers/tags.js';
import { textHelpers } from '../helpers/text.js';
import { streamMethods, turboHelpers } from '../helpers/turbo.js';
import { urlHelpers } from '../helpers/urls.js';
import { railsArrayConstructors, railsArrayMethods } from '../library/active-support/array.js';
import { durationConstructors, durationMethods } from '../library/active-support/durations.js';
import { railsEnumerableMethods } from '../library/active-support/enumerable.js';
import { deepCopyMethods, railsHashMethods } from '../library/active-support/hash.js';
import { railsIntegerMethods } from '../library/active-support/integer.js';
import { railsJsonMethods } from '../library/active-support/json.js';
import { railsObjectMethods } from '../library/active-support/object.js';
import { optionMergerMethods } from '../library/active-support/option-merger.js';
import { safeBufferConstructors, safeHtmlMethods } from '../library/active-support/output-safety.js';
import { railsStringMethods } from '../library/active-support/string.js';
import {
  railsCalendarMethods,
  railsDateConstructors,
  railsTimeConstructors,
  railsTimeMethods,
  stringTimeMethods,
  withDurations,
} from '../library/active-support/time.js';
import { arrayConstructors, arrayMethods } from '../library/collections/array.js';
import { arrayChangeMethods } from '../library/collections/array-changes.js';
import { enumerableMethods } from '../library/collections/enumerable.js';
import {
  chainConstructors,
  enumeratorConstructors,
  enumeratorMethods,
  yielderMethods,
} from '../library/collections/enumerator.js';
import { groupingMethods } from '../library/collections/grouping.js';
import { hashConstructors, hashMethods } from '../library/collections/hash.js';
import { lazyConstructors, lazyMethods } from '../library/collections/lazy.js';
import { rangeConstructors, rangeMethods } from '../library/collections/range.js';
import { setConstructors, setMethods } from '../library/collections/set.js';
import { spreadingMethods } from '../library/collections/several-values.js';
import { structConstructors, structMethods } from '../library/collections/struct.js';
import { comparableMethods } from '../library/kernel/comparable.js';
import { exceptionConstructors, exceptionMethods } from '../library/kernel/exception.js';
import { kernelFunctions } from '../library/kernel/functions.js';
import { instanceVariableMethods } from '../library/kernel/instance-variables.js';
import { moduleMethods } from '../library/kernel/module.js';
import { booleanMethods, nilMethods } from '../library/kernel/nil-and-booleans.js';
import { objectConstructors, objectMethods } from '../library/kernel/object.js';
import { procConstructors, procMethods } from '../library/kernel/proc.js';
import { decimalConversions, decimalMethods } from '../library/numbers/decimal.js';
import { integerFunctions, integerMethods } from '../library/numbers/integer.js';
import { floatMethods, numericMethods } from '../library/numbers/numeric.js';
import { arithmeticSequenceMethods } from '../library/numbers/steps.js';
import { matchMethods } from '../library/regexp/match-data.js';
import { regexpConstructors, regexpMethods } from '../library/regexp/regexp.js';
import { base64Functions } from '../library/standard/base64.js';
import { cgiFunctions } from '../library/standard/cgi.js';
import { digestFunctions, digestMethods, sha2Constructors } from '../library/standard/digest.js';
import { erbUtilFunctions, xmlHelperFunctions } from '../library/standard/erb-util.js';
import { fileNameFunctions } from '../library/standard/file-names.js';
import {
  requirementConstructors,
  requirementMethods,
  versionConstructors,
  versionMethods,
} from '../library/standard/gem-version.js';
import { ipAddressConstructors, ipAddressMethods } from '../library/standard/ip-address.js';
import { jsonFunctions } from '../library/standard/json.js';
import { mathFunctions } from '../library/standard/math.js';
import { openStructConstructors, openStructMethods } from '../library/standard/open-struct.js';
import { rackUtilsFunctions } from '../library/standard/rack-utils.js';
import { secureRandomFunctions } from '../library/standard/secure-random.js';
import { shellArrayMethods, shellStringMethods, shellwordsFunctions } from '../library/standard/shellwords.js';
import { uriFunctions } from '../library/standard/uri.js';
import { uriParserConstructors, uriParserMethods } from '../library/standard/uri-parser.js';
import {
  ftpUriMethods,
  httpUriConstructors,
  httpUriMethods,
  uriHelpers,
  uriMethods,
  uriParsers,
} from '../library/standard/uri-value.js';
import { yamlFunctions, yamlMethods } from '../library/standard/yaml/yaml.js';
import { stringBytesMethods } from '../library/string/bytes.js';
import { stringChangeMethods } from '../library/string/changes.js';
import { encodingMethods } from '../library/string/encoding.js';
import { stringSearchMethods } from '../library/string/search.js';
import { stringConstructors, stringMethods } from '../library/string/string.js';
import { dateConstructors, dateMethods, dateTimeConstructors } from '../library/time/date.js';
import { timeConstructors, timeMethods } from '../library/time/time.js';
import { calendarMethods } from '../library/time/time-and-date.js';
import type { MethodTables } from '../values/method-lookup.js';

/** A name with a dot at its end holds the methods of the class object. `View` and `ViewHelpers` hold what a template
 * calls by a bare name, and `RailsData` what data answers when it has no field of that name. */
export const METHOD_TABLES: MethodTables = {
  Kernel: [objectMethods, railsObjectMethods, railsJsonMethods, yamlMethods, optionMergerMethods],
  Comparable: [comparableMethods],
  NilClass: [booleanMethods, nilMethods, decimalConversions, instanceVariableMethods],
  TrueClass: [booleanMethods],
  FalseClass: [booleanMethods],
  Module: [moduleMethods, moduleConstantMethods],
  Proc: [procMethods],
  Exception: [exceptionMethods],
  String: [
    stringMethods,
    stringSearchMethods,
    stringBytesMethods,
    stringChangeMethods,
    railsStringMethods,
    slugMethods,
    stringTimeMethods,
    decimalConversions,
    shellStringMethods,
    constantNameMethods,
  ],
  SafeHtml: [safeHtmlMethods],
  'ActiveSupport::SafeBuffer.': [safeBufferConstructors],
  Encoding: [encodingMethods],
  Numeric: [numericMethods, decimalConversions, durationConstructors, numberFormatMethods],
  BigDecimal: [decimalMethods],
  Integer: [integerMethods, railsIntegerMethods],
  Float: [floatMethods],
  Enumerable: [enumerableMethods, groupingMethods, railsEnumerableMethods],
  Array: [arrayMethods, arrayChangeMethods, railsArrayMethods, sentenceMethods, shellArrayMethods, deepCopyMethods],
  Hash: [hashMethods, railsHashMethods, deepCopyMethods],
  Range: [rangeMethods],
  Set: [setMethods],
  Struct: [structMethods],
  Enumerator: [enumeratorMethods, spreadingMethods],
  'Enumerator::Lazy': [lazyMethods],
  'Enumerator::ArithmeticSequence': [arithmeticSequenceMethods],
  'Enumerator::Yielder': [yielderMethods],
  Regexp: [regexpMethods],
  MatchData: [matchMethods],
  Time: [calendarMethods, timeMethods, railsCalendarMethods, railsTimeMethods, withDurations(timeMethods)],
  Date: [calendarMethods, dateMethods, railsCalendarMethods, withDurations(dateMethods)],
  View: [kernelFunctions],
  ViewHelpers: [
    instanceVariableHelpers,
    escapingHelpers,
    layoutHelpers,
    captureHelpers,
    slotHelpers,
    awaitHelpers,
    partialHelpers,
    tagHelpers,
    linkHelpers,
    textHelpers,
    numberHelpers,
    namingHelpers,
    requestHelpers,
    translationHelpers,
    dateHelpers,
    sanitizeHelpers,
    proseHelpers,
    urlHelpers,
    assetPathHelpers,
    assetTagHelpers,
    formHelpers,
    formTagHelpers,
    fieldHelpers,
    fieldsForHelpers,
    optionHelpers,
    zoneOptionHelpers,
    uriHelpers,
    debuggingHelpers,
    turboHelpers,
  ],
  'Turbo::Streams::TagBuilder': [streamMethods],
  'ActionView::FormBuilder': [builderMethods, builderFieldMethods, nestedFieldMethods],
  'ActionView::Choice': [choiceMethods],
  ValidatorError: [validatorErrorMethods],
  RailsData: [parameterMethods, modelMethods, instanceVariableMethods],
  'ActiveModel::Errors': [errorsMethods],
  'ActiveSupport::Duration': [durationMethods],
  'I18n.': [i18nFunctions],
  'ActionDispatch::Request': [requestMethods],
  'Rack::Utils.': [rackUtilsFunctions],
  'Time.': [timeConstructors, railsTimeConstructors],
  'Date.': [dateConstructors, railsDateConstructors],
  'DateTime.': [dateTimeConstructors],
  'Regexp.': [regexpConstructors],
  'Struct.': [structConstructors],
  'JSON.': [jsonFunctions],
  'Math.': [mathFunctions],
  'File.': [fileNameFunctions],
  'Object.': [objectConstructors],
  'Exception.': [exceptionConstructors],
  'Proc.': [procConstructors],
  'String.': [stringConstructors],
  'Integer.': [integerFunctions],
  'Array.': [arrayConstructors, railsArrayConstructors],
  'Hash.': [hashConstructors],
  'Set.': [setConstructors],
  'Range.': [rangeConstructors],
  'Enumerator.': [enumeratorConstructors],
  'Enumerator::Lazy.': [lazyConstructors],
  'Enumerator::Chain.': [chainConstructors],
  'CGI.': [cgiFunctions],
  'ERB::Util.': [erbUtilFunctions],
  'Erubis::XmlHelper.': [xmlHelperFunctions],
  'URI.': [uriFunctions, uriParsers],
  'URI::Generic': [uriMethods],
  'URI::HTTP': [httpUriMethods],
  'URI::FTP': [ftpUriMethods],
  'URI::HTTP.': [httpUriConstructors],
  'URI::RFC2396_Parser': [uriParserMethods],
  'URI::RFC2396_Parser.': [uriParserConstructors],
  'Psych.': [yamlFunctions],
  IPAddr: [ipAddressMethods],
  'IPAddr.': [ipAddressConstructors],
  'Gem::Version': [versionMethods],
  'Gem::Version.': [versionConstructors],
  'Gem::Requirement': [requirementMethods],
  'Gem::Requirement.': [requirementConstructors],
  OpenStruct: [openStructMethods],
  'OpenStruct.': [openStructConstructors],
  'Digest::Base': [digestMethods],
  'Digest::Base.': [digestFunctions],
  'Digest::SHA2.': [sha2Constructors],
  'SecureRandom.': [secureRandomFunctions],
  'Kernel.': [kernelFunctions],
  'Base64.': [base64Functions],
  'Shellwords.': [shellwordsFunctions],
};
