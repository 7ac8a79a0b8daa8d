// All that compiled code can reach. Modules that `eruby build` wrote use these by name, so within a format version
// names are added, and none changes its meaning. Whatever is not in this file is free to change.

import { checkArity, Jump, raise } from '../base/errors.js';
import { thrownByView } from '../base/tracing.js';
import { matches } from '../dispatch/case-equality.js';
import { attribute, linkFor, linkMethod, linkOfLiteral, linkOfValues } from '../dispatch/linked-calls.js';
import { respondsTo, send } from '../dispatch/send.js';
import { toBlock } from '../dispatch/to-block.js';
import { collectionOf, renderSubject } from '../helpers/partials.js';
import { asQuery, queryPair, routeValue } from '../helpers/routes/escaping.js';
import { requestOrigin } from '../helpers/routes/origin.js';
import { escapeToSafe, raw } from '../library/active-support/output-safety.js';
import { index } from '../library/collections/indexing.js';
import { Range } from '../library/collections/range-value.js';
import { splat } from '../library/collections/splat.js';
import { constantIn } from '../library/kernel/constants.js';
import { raiseFrom, rescues } from '../library/kernel/exception.js';
import { debugValue } from '../library/kernel/functions.js';
import { add, divide, modulo, multiply, negate, subtract } from '../library/numbers/arithmetic.js';
import { makeRegexp } from '../library/regexp/patterns.js';
import { Encoding } from '../library/string/encoding.js';
import { formatFixed } from '../library/string/format.js';
import { DefinitionText } from '../render/callables.js';
import { NO_LOCALS } from '../render/data.js';
import { runsScript } from '../render/escapers/url.js';
import { chooseLayout } from '../render/layouts.js';
import type { Lookup } from '../render/lookup/lookup.js';
import { jsText } from '../render/output.js';
import type { PartialCall } from '../render/partial-call.js';
import type { RenderState } from '../render/render-state.js';
import { sectionOf } from '../render/sections.js';
import type { Template } from '../render/template.js';
import { ViewContext } from '../render/view-context.js';
import { type Block, makeProc, yieldTo } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { lookup } from '../values/collections/hash-access.js';
import type { Hash } from '../values/collections/hash-table.js';
import { sizeOf } from '../values/collections/pairs.js';
import { writtenList } from '../values/collections/written.js';
import { equal } from '../values/equality.js';
import { isRecord } from '../values/foreign/kinds.js';
import { isRow } from '../values/foreign/rows.js';
import { countStep } from '../values/growth.js';
import { keywordsIfAny } from '../values/keywords.js';
import { useMethodTables } from '../values/method-lookup.js';
import { float, Rational } from '../values/numbers/numbers.js';
import { isNil, truthy } from '../values/ruby-object.js';
import { isString, RenderedHtml, SafeHtml } from '../values/safe-html.js';
import { withSymbols } from '../values/symbol-text.js';
import { toS } from '../values/text.js';
import { ScopedName } from './app/constants.js';
import { declareIn } from './app/declarer.js';
import { ivarOf, linkSelfCall, SuperCall, setIvarOf } from './app/self.js';
import { setConstant } from './constants.js';
import { blockedUrlReporter, escaperAt, misplacedDefinition, urlCheckerAt } from './context-escaping.js';
import { ejsArguments, ejsArgumentsByName } from './ejs/definitions.js';
import { ejsError, keep } from './ejs/errors.js';
import { callable, ejsOwner, ejsRead, ejsWritesThis } from './ejs/free-names.js';
import { ejsInclude } from './ejs/includes.js';
import { ejsAlias, ejsLocals, ejsWithVars } from './ejs/locals.js';
import { ejsWithSources } from './ejs/sources.js';
import { ejsToFixed } from './ejs/to-fixed.js';
import { METHOD_TABLES } from './method-tables.js';
import type { NameSlot } from './name-slot.js';
import { argumentsByName, bindPositional, destructure, otherKeywords, takeKeywords } from './ruby/arguments.js';
import { attributeIn, predicateIn } from './ruby/attribute-reads.js';
import { templateBlock, unusedText, withText, yieldValue } from './ruby/blocks.js';
import { bindingArguments, KeywordCall } from './ruby/keyword-calls.js';
import { hash, inspectAsSymbol, mergeInto } from './ruby/literals.js';
import { advance, cursor, cursorWith } from './ruby/loops.js';
import { deconstruct, deconstructKeys, noPattern } from './ruby/patterns.js';
import { carryBack, changedArgument, rebindAttribute, rebindIndex } from './ruby/rebinding.js';
import { defineMethods } from './ruby/structs.js';
import {
  checkOperand,
  constant,
  hasOnlyLocals,
  localAssigns,
  matchPart,
  setLastMatch,
  strictLocals,
} from './ruby/variables.js';
import { linkHelper, linkHelperCall, linkMethodCall } from './special-forms.js';
import { stencilSteps } from './stencil-steps.js';

useMethodTables(METHOD_TABLES);

/** `$api` in compiled code. */
export const compiledApi = {
  add,
  subtract,
  multiply,
  divide,
  modulo,
  negate,
  float,
  equal,
  truthy,
  isNil,
  matches,
  formatFixed,
  toS,
  raw,
  escapeToSafe,
  isString,
  isRow,
  isRecord,
  runsScript,
  splat,
  toBlock,
  makeProc,
  yieldTo,
  checkArity,
  makeRegexp,
  send,
  linkMethod,
  linkOfValues,
  linkOfLiteral,
  // A method may have changed its style since the module was built.
  linkFor: (className: string, name: string, count: number, hasBlock: boolean) =>
    linkFor(className, name, count, hasBlock) ?? linkMethod(name, count, hasBlock),
  respondsTo,
  lookup,
  sizeOf,
  classNamed,
  constantIn,
  attribute,
  attributeIn,
  predicateIn,
  linkHelper,
  linkHelperCall,
  linkMethodCall,
  stencilSteps,
  index,
  hash,
  writtenList,
  mergeInto,
  inspectAsSymbol,
  withSymbols,
  yieldValue,
  templateBlock,
  withText,
  unusedText,
  rescues,
  constant,
  setConstant,
  matchPart,
  deconstruct,
  deconstructKeys,
  noPattern,
  localAssigns,
  strictLocals,
  hasOnlyLocals,
  collectionOf,
  renderSubject,
  debugValue,
  checkOperand,
  sectionOf,
  chooseLayout,
  raiseFrom,
  cursor,
  cursorWith,
  advance,
  countStep,
  bindPositional,
  bindingArguments,
  KeywordCall,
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
  ejsWritesThis,
  ejsWithVars,
  ejsWithSources,
  ejsToFixed,
  ejsInclude,
  ejsError,
  ejsArguments,
  ejsArgumentsByName,
  callable,
  thrownByView,
  keep,
  escaperAt,
  urlCheckerAt,
  blockedUrlReporter,
  misplacedDefinition,
  defineMethods,
  setLastMatch,
  routeValue,
  queryPair,
  asQuery,
  requestOrigin,
  raise,
  declareIn,
  linkSelfCall,
  ivarOf,
  setIvarOf,
  SuperCall,
  ScopedName,
  Range,
  Rational,
  Jump,
  View: ViewContext,
  Encoding,
  SafeHtml,
  RenderedHtml,
  DefinitionText,
  NO_LOCALS,
};

/** `$template` in compiled code. */
export interface TemplateApi extends Pick<Template, 'file' | 'escape' | 'trace'> {
  /** A name that the code calls or reads. */
  name(
    name: string,
  ): Pick<
    NameSlot,
    | 'fn'
    | 'call'
    | 'read'
    | 'initial'
    | 'isVariable'
    | 'isFunction'
    | 'defined'
    | 'constant'
    | 'definedConstant'
    | 'assignConstant'
  >;
  /** A place in the code that renders another template. */
  site(kind: Lookup['kind'], offset: number, isLiteral: boolean): Pick<PartialCall, 'render' | 'enter'>;
}

/** The members that compiled code uses of the objects that it is handed. */
export interface MembersInUse {
  /** `c` in compiled code. */
  render: Pick<
    RenderState,
    | 'data'
    | 'depth'
    | 'out'
    | 'open'
    | 'close'
    | 'write'
    | 'ivars'
    | 'ivar'
    | 'hasIvar'
    | 'setIvar'
    | 'lastMatch'
    | 'rescued'
    | 'edited'
    | 'globals'
    | 'defs'
    | 'hasBlockedUrl'
    | 'assigned'
    | 'table'
  >;
  superCall: Pick<SuperCall, 'call' | 'isDefined'>;
  scopedName: Pick<ScopedName, 'read' | 'write' | 'isSet'>;
  keywordCall: Pick<KeywordCall, 'to'>;
  jump: Pick<Jump, 'with' | 'value' | 'isOver'>;
  hash: Pick<Hash, 'get' | 'set' | '$ruby'>;
  block: Pick<Block, '$text' | '$proc'>;
}
