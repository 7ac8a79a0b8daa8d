// A check box or a radio button for each item of a list.

import { words } from '../../base/words.js';
import { filterHash } from '../../library/collections/hash.js';
import { capturedHtml } from '../../render/output.js';
import type { Block } from '../../values/block.js';
import { Hash } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { SafeHtml } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { splitChoice } from '../roles.js';
import { type Field, fieldOf, hiddenInput, identify } from './field.js';
import { choiceId } from './field-names.js';
import { checkBox, label, radioButton } from './inputs.js';
import { readItem, textsOf } from './option-tags.js';

/** What the block of `collection_check_boxes` or `collection_radio_buttons` gets for each item. */
export class Choice extends RubyObject {
  constructor(
    readonly field: Field,
    readonly item: unknown,
    readonly text: unknown,
    readonly value: unknown,
    readonly html: Hash,
  ) {
    super();
  }
  get className() {
    return 'ActionView::Choice';
  }
  inspect() {
    return `#<${this.className} ${inspect(this.value)}>`;
  }
}

const INPUTS = {
  check_box: ({ field, value, html }: Choice, given?: unknown) =>
    checkBox(field, optionsOf(given, html, { multiple: true }), value, null),
  radio_button: ({ field, value, html }: Choice, given?: unknown) => radioButton(field, value, optionsOf(given, html)),
};

function choiceLabel({ field, text, value, html }: Choice, block?: Block, given?: unknown): SafeHtml {
  const all = optionsOf(
    filterHash(html, (key) => key === 'index' || key === 'namespace'),
    given,
  );
  if (truthy(html.get('id')) && all.get('for') == null) all.set('for', html.get('id'));
  return label(
    fieldOf(field.scope, `${field.names.attribute.replace(/\?$/, '')}_${choiceId(value)}`),
    block,
    text,
    all,
  );
}

/** Gives the states that the options give an item, each by a list of values or a lambda. */
function statesBy(settings: Hash): (item: unknown, value: unknown) => Hash {
  const marks = words('checked selected disabled readonly')
    .filter((state) => settings.get(state) != null)
    .map((state) => ({ state, mark: settings.get(state), texts: textsOf(settings.get(state)) }));
  return (item, value) =>
    Hash.of(
      marks.map(({ state, mark, texts }) => [
        state,
        typeof mark === 'function' ? truthy(readItem(item, mark)) : texts.has(toS(value)),
      ]),
    );
}

export const choiceList =
  (kind: keyof typeof INPUTS) =>
  (
    owner: Field,
    block: Block | undefined,
    list: unknown,
    valueReader: unknown,
    textReader: unknown,
    keywords?: unknown,
    html?: unknown,
  ): SafeHtml => {
    // A label needs the id of its input.
    const field = owner.scope.skipsIds ? fieldOf(owner.scope.with({ skipsIds: false }), owner.names.attribute) : owner;
    const settings = optionsOf(keywords);
    const statesOf = statesBy(settings);
    const parts = listOf(list).map((item) => {
      const value = readItem(item, valueReader);
      const own = optionsOf(html, statesOf(item, value), splitChoice(item).html);
      const choice = new Choice(field, item, readItem(item, textReader), value, own);
      return block
        ? capturedHtml(field.scope.view.render, block, [choice])
        : INPUTS[kind](choice).html + choiceLabel(choice).html;
    });
    const name = identify(field, optionsOf(html, { multiple: kind === 'check_box' })).get('name');
    return new SafeHtml((settings.get('include_hidden') === false ? '' : hiddenInput(name, '').html) + parts.join(''));
  };

export const choiceMethods = (): Methods<Choice> => ({
  plain: {
    object: ({ item }) => item,
    text: ({ text }) => text,
    value: ({ value }) => value,
    'check_box checkbox(0..1)': INPUTS.check_box,
    'radio_button(0..1)': INPUTS.radio_button,
  },
  maybeBlock: { 'label(0..1)': choiceLabel },
});
