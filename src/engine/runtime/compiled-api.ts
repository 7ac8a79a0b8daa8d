// All that compiled code can reach, besides the methods of Template, Name, Site and Render. Modules that
// `eruby build` wrote call these by name, so within a format version entries are added and never changed.

import { add, divide, modulo, multiply, negate, Rational, subtract } from './core/arithmetic.js';
import { classNamed } from './core/classes.js';
import { constantIn } from './core/constants.js';
import { linkFor, linkMethod, respondsTo, send } from './core/dispatch.js';
import { equal, matches } from './core/equality.js';
import { checkArity, Jump } from './core/exceptions.js';
import { formatFixed } from './core/format.js';
import { lookup, sizeOf } from './core/hash-table.js';
import { toS } from './core/inspect.js';
import { makeProc, toBlock } from './core/interop.js';
import { splat } from './core/iteration.js';
import { yieldTo } from './core/object.js';
import { float, isString, SafeHtml } from './core/objects.js';
import { Range } from './core/range.js';
import { makeRegexp } from './core/regexp.js';
import { Encoding } from './core/string-bytes.js';
import { raiseFrom } from './helpers/kernel.js';
import { chooseLayout } from './helpers/view.js';
import { View } from './names.js';
import { escapeToSafe, jsText, raw } from './output.js';
import { NO_LOCALS } from './render.js';
import { sectionOf } from './sections.js';
import {
  argumentsByName,
  bindPositional,
  destructure,
  keywordsIfAny,
  otherKeywords,
  takeKeywords,
} from './support/arguments.js';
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
} from './support/ejs.js';
import { advance, cursor } from './support/loops.js';
import {
  attribute,
  checkOperand,
  constant,
  debugValue,
  deconstruct,
  deconstructKeys,
  hash,
  index,
  localAssigns,
  matchPart,
  mergeInto,
  noPattern,
  rescues,
  setConstant,
  templateBlock,
  withText,
  yieldValue,
} from './support/operations.js';
import { carryBack, changedArgument, rebindAttribute, rebindIndex } from './support/rebinding.js';
import { ejsToFixed } from './support/to-fixed.js';
import { thrownByView } from './tracing.js';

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
