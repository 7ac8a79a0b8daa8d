// All that compiled code can reach, besides the methods of Template, Name, Site and Render. Modules that
// `eruby build` wrote call these by name, so within a format version entries are added and never changed.

import { checkArity, Jump } from '../base/errors.js';
import { thrownByView } from '../base/tracing.js';
import { matches } from '../dispatch/case-equality.js';
import { linkFor, linkMethod } from '../dispatch/linked-calls.js';
import { respondsTo, send } from '../dispatch/send.js';
import { toBlock } from '../dispatch/to-block.js';
import { escapeToSafe, raw } from '../library/active-support/output-safety.js';
import { index } from '../library/collections/indexing.js';
import { Range } from '../library/collections/range-value.js';
import { splat } from '../library/collections/splat.js';
import { constantIn } from '../library/kernel/constants.js';
import { raiseFrom } from '../library/kernel/exception.js';
import { add, divide, modulo, multiply, negate, subtract } from '../library/numbers/arithmetic.js';
import { makeRegexp } from '../library/regexp/patterns.js';
import { Encoding } from '../library/string/encoding.js';
import { formatFixed } from '../library/string/format.js';
import { chooseLayout } from '../render/layouts.js';
import { jsText } from '../render/output.js';
import { NO_LOCALS } from '../render/render-state.js';
import { sectionOf } from '../render/sections.js';
import { makeProc, yieldTo } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { lookup } from '../values/collections/hash-access.js';
import { sizeOf } from '../values/collections/pairs.js';
import { equal } from '../values/equality.js';
import { useMethodTables } from '../values/method-lookup.js';
import { float, Rational } from '../values/numbers.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import {
  callable,
  ejsAlias,
  ejsArguments,
  ejsArgumentsByName,
  ejsError,
  ejsInclude,
  ejsLocals,
  ejsOwner,
  ejsRead,
  ejsWithVars,
  keep,
} from './ejs/free-names.js';
import { ejsToFixed } from './ejs/to-fixed.js';
import { METHOD_TABLES } from './method-tables.js';
import { View } from './name-slot.js';
import {
  argumentsByName,
  bindPositional,
  destructure,
  keywordsIfAny,
  otherKeywords,
  takeKeywords,
} from './ruby/arguments.js';
import { advance, cursor } from './ruby/loops.js';
import {
  attribute,
  checkOperand,
  constant,
  debugValue,
  deconstruct,
  deconstructKeys,
  hash,
  localAssigns,
  matchPart,
  mergeInto,
  noPattern,
  rescues,
  setConstant,
  templateBlock,
  withText,
  yieldValue,
} from './ruby/operations.js';
import { carryBack, changedArgument, rebindAttribute, rebindIndex } from './ruby/rebinding.js';

useMethodTables(METHOD_TABLES);

export const compiledApi = {
  add,
  subtract,
  multiply,
  divide,
  modulo,
  negate,
  float,
  equal,
  matches,
  formatFixed,
  toS,
  raw,
  escapeToSafe,
  isString,
  splat,
  toBlock,
  makeProc,
  yieldTo,
  checkArity,
  makeRegexp,
  send,
  linkMethod,
  linkFor,
  respondsTo,
  lookup,
  sizeOf,
  classNamed,
  constantIn,
  attribute,
  index,
  hash,
  mergeInto,
  yieldValue,
  templateBlock,
  withText,
  rescues,
  constant,
  setConstant,
  matchPart,
  deconstruct,
  deconstructKeys,
  noPattern,
  localAssigns,
  debugValue,
  checkOperand,
  sectionOf,
  chooseLayout,
  raiseFrom,
  cursor,
  advance,
  bindPositional,
  destructure,
  takeKeywords,
  otherKeywords,
  keywordsIfAny,
  argumentsByName,
  rebindIndex,
  rebindAttribute,
  changedArgument,
  carryBack,
  jsText,
  ejsRead,
  ejsLocals,
  ejsAlias,
  ejsOwner,
  ejsWithVars,
  ejsToFixed,
  ejsInclude,
  ejsError,
  ejsArguments,
  ejsArgumentsByName,
  callable,
  thrownByView,
  keep,
  Range,
  Rational,
  Jump,
  View,
  Encoding,
  SafeHtml,
  NO_LOCALS,
};
