// What the stencils in compiled code call. `helpers/holes.ts` says what a step is.

import { escapeMarkup } from '../base/escape-markup.js';
import { assetUrl, inCdata, nonceOf } from '../helpers/assets/tags.js';
import {
  ariaValue,
  attributeHtml,
  checkedUrl,
  dataAttributes,
  dataValue,
  spacedClasses,
  withoutFirst,
} from '../helpers/attributes.js';
import { isoText, timeText } from '../helpers/dates.js';
import { builderField, buttonBlockHtml, submitText } from '../helpers/forms/builder.js';
import {
  fieldValue,
  givenId,
  idHtml,
  isInvalid,
  keepMarkup,
  keptMarkup,
  labelHtml,
  movedField,
  nameHtml,
} from '../helpers/forms/field.js';
import {
  editsSavedRow,
  encodingOf,
  formAction,
  formContent,
  formForName,
  formTarget,
  newBuilder,
  paramInputs,
  tokenInput,
} from '../helpers/forms/form.js';
import { FormBuilder } from '../helpers/forms/form-builder.js';
import {
  colorOf,
  isForcedOn,
  isIncremental,
  isSameText,
  isTicked,
  labelBlockHtml,
  momentLimit,
  momentValue,
  placeholderOf,
} from '../helpers/forms/inputs.js';
import { blankOption } from '../helpers/forms/option-tags.js';
import {
  blankChoice,
  blankOfRequired,
  choiceOptions,
  collectionOptions,
  promptChoice,
  selectBlockHtml,
} from '../helpers/forms/selects.js';
import { idFor, labelTarget, radioId, waitText } from '../helpers/forms/tags.js';
import type { StepFunction } from '../helpers/holes.js';
import { contactUrl, isHere, remoteMark } from '../helpers/links.js';
import { blockHtml, isPresent, textHtml, textOf } from '../helpers/markup.js';
import { areNewNames, TagBuilder, withClassNames } from '../helpers/tags.js';
import { targetUrl } from '../helpers/urls.js';
import type { Template } from '../render/template.js';
import { isPromise } from '../values/js-objects.js';
import { isNil } from '../values/ruby-object.js';

/**
 * A built module holds the markup and the steps of the release that built it. Count this up when either changes. The
 * stencils of older modules then give way to the helpers themselves, so those modules stay right.
 */
export const STENCIL_EDITION = 1;

const STEPS = {
  assetUrl,
  nonceOf,
  inCdata,
  checkedUrl,
  attributeHtml,
  spacedClasses,
  withoutFirst,
  dataValue,
  ariaValue,
  dataAttributes,
  timeText,
  isoText,
  builderField,
  submitText,
  buttonBlockHtml,
  fieldValue,
  isInvalid,
  movedField,
  nameHtml,
  idHtml,
  givenId,
  labelHtml,
  editsSavedRow,
  tokenInput,
  formAction,
  formTarget,
  newBuilder,
  formContent,
  encodingOf,
  formForName,
  paramInputs,
  momentValue,
  momentLimit,
  placeholderOf,
  colorOf,
  isForcedOn,
  isIncremental,
  isTicked,
  isSameText,
  labelBlockHtml,
  blankOption,
  blankChoice,
  promptChoice,
  choiceOptions,
  collectionOptions,
  selectBlockHtml,
  idFor,
  radioId,
  labelTarget,
  waitText,
  contactUrl,
  isHere,
  textHtml,
  textOf,
  blockHtml,
  isPresent,
  withClassNames,
  remoteMark,
  blankOfRequired,
  areNewNames,
  targetUrl,
};

const BASICS = {
  escapeText: escapeMarkup,
  keptMarkup,
  keepMarkup,
  isPlain: (value: unknown) =>
    typeof value === 'number' ||
    (typeof value === 'object' && !(Array.isArray(value) || value instanceof Map || isPromise(value) || isNil(value))),
  isTagBuilder: (value: unknown) => value instanceof TagBuilder,
  isPlainBuilder: (value: unknown) => value instanceof FormBuilder && !value.scope.skipsIds,
  hasUsualAssets: ({ settings }: Template) => settings.assetPath === undefined,
};

export type StepName = keyof typeof STEPS | keyof typeof BASICS;

const FUNCTIONS = Object.fromEntries(Object.entries(STEPS).map(([name, { run }]) => [name, run]));

const NAMES = new Map(Object.entries(FUNCTIONS).map(([name, run]) => [run as StepFunction, name as StepName]));

export const nameOfStep = (run: StepFunction): StepName | undefined => NAMES.get(run);

const ALL = { ...BASICS, ...FUNCTIONS };

export const stencilSteps = (edition: number): object | undefined => (edition === STENCIL_EDITION ? ALL : undefined);
