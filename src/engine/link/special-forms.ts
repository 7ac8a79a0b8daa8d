// Links a call of known shape to the special form that its helper has for it.

import { words } from '../base/words.js';
import { send } from '../dispatch/send.js';
import { assetForms } from '../helpers/assets/tags.js';
import { builderForms } from '../helpers/forms/builder-forms.js';
import { formTagForms } from '../helpers/forms/tags.js';
import { translationForms } from '../helpers/i18n/translate.js';
import { linkForms } from '../helpers/links.js';
import { numberForms } from '../helpers/numbers.js';
import { tagBuilderForm, tagForms } from '../helpers/tags.js';
import { textForms } from '../helpers/text.js';
import type { Part, Run, SpecialForm, SpecialForms } from '../render/special-form.js';
import { argumentsFrom } from '../render/special-form.js';
import type { Template } from '../render/template.js';
import { builtInHelper, railsHelper } from '../render/view-context.js';
import type { NameSlot } from './name-slot.js';

const indexed = (...tables: (() => SpecialForms)[]) => {
  let index: Map<string, SpecialForm> | undefined;
  return (name: string) => {
    index ??= new Map(
      tables
        .flatMap((table) => Object.entries(table()))
        .flatMap(([names, form]) => words(names).map((one) => [one, form])),
    );
    return index.get(name);
  };
};

export const helperForm = indexed(
  linkForms,
  tagForms,
  textForms,
  numberForms,
  translationForms,
  formTagForms,
  assetForms,
);
export const builderForm = indexed(builderForms);

const generalCall =
  (slot: NameSlot, parts: Part[]): Run =>
  (render, _, leaves, block) =>
    slot.call(render, block, argumentsFrom(parts, leaves));

export function quickForm(slot: NameSlot, parts: Part[], hasBlock: boolean): Run {
  const { template, name } = slot;
  const general = generalCall(slot, parts);
  const { min = 0, max = 0 } = builtInHelper(name) ?? railsHelper(name) ?? {};
  const fits = parts.length >= min && parts.length <= max;
  return (fits && helperForm(name)?.({ template, name, parts, hasBlock, general })) || general;
}

/** The `self` of its calls is whether the name means the built-in helper. */
export function linkHelperCall(slot: NameSlot, parts: Part[], hasBlock: boolean): Run {
  const [quick, general] = [quickForm(slot, parts, hasBlock), generalCall(slot, parts)];
  return (render, isBuiltIn, leaves, block) =>
    isBuiltIn ? quick(render, null, leaves, block) : general(render, null, leaves, block);
}

export function linkMethodCall(
  template: Template,
  owner: 'tag' | 'form',
  name: string,
  parts: Part[],
  hasBlock: boolean,
): Run {
  const general: Run = (_, self, leaves, block) => send(self, name, argumentsFrom(parts, leaves), block);
  const form = owner === 'tag' ? tagBuilderForm : builderForm(name);
  return form?.({ template, name, parts, hasBlock, general }) ?? general;
}
