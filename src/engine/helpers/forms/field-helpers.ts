// The helpers for one field. Each is a method of the builder, `f.text_field :title`, and a helper of the view,
// `text_field :post, :title`.

import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import type { Role } from '../../values/call-facts.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { isWrittenHash } from '../../values/collections/written.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { take } from '../holes.js';
import { optionsOf } from '../markup.js';
import { choiceList } from './choices.js';
import { type Field, fieldOf } from './field.js';
import { checkBox, fileInput, INPUT_TYPES, input, label, radioButton, textArea } from './inputs.js';
import { groupsFromCollection } from './option-tags.js';
import { Scope } from './scope.js';
import { collectionOptions, select, selectField, weekdaySelect } from './selects.js';
import { zoneSelect } from './zone-options.js';

type FieldHelper = (field: Field, block: Block | undefined, ...args: unknown[]) => SafeHtml;

/**
 * `min` and `max` count the arguments after the attribute. A helper with `roles` for those has a stencil, when it is
 * called on a builder.
 */
type Entry = [names: string, min: number, max: number, run: FieldHelper, roles?: Role[]];

const helpers = (): Entry[] => [
  ...Object.entries(INPUT_TYPES).map(
    ([name, type]): Entry => [name, 0, 1, (field, _, html) => input(field, type, html), ['options']],
  ),
  ['file_field', 0, 1, (field, _, html) => fileInput(field, html), ['options']],
  ['text_area textarea', 0, 1, (field, _, html) => textArea(field, html), ['options']],
  [
    'check_box checkbox',
    0,
    3,
    (field, _, html, ticked, unticked) => checkBox(field, html, ticked, unticked),
    ['options', 'text', 'text'],
  ],
  ['radio_button', 1, 2, (field, _, value, html) => radioButton(field, value, html), ['value', 'options']],
  ['label', 0, 2, label, ['value', 'options']],
  ['select', 0, 3, select, ['value', 'options', 'options']],
  ['time_zone_select', 0, 3, (field, _, priority, keywords, html) => zoneSelect(field, priority, keywords, html)],
  ['weekday_select', 0, 2, (field, _, keywords, html) => weekdaySelect(field, keywords, html)],
  [
    'collection_select',
    3,
    5,
    (field, _, list, value, text, keywords, html) =>
      selectField(field, keywords, html, (marks) =>
        collectionOptions(list, value, text, marks.selected, marks.disabled),
      ),
    ['value', 'value', 'value', 'options', 'options'],
  ],
  [
    'grouped_collection_select',
    5,
    7,
    (field, _, groups, ...rest) =>
      selectField(field, rest[4], rest[5], (marks) => groupsFromCollection(groups, rest, marks).html),
  ],
  ['collection_check_boxes collection_checkboxes', 3, 5, choiceList('check_box')],
  ['collection_radio_buttons', 3, 5, choiceList('radio_button')],
];

const hasPlaceholder = (names: string) => names in INPUT_TYPES || names.startsWith('text_area');

/** The helpers as a table, for a receiver whose first `count` arguments say which field is meant. */
export const fieldMethods = <Self>(
  count: number,
  fieldIn: (self: Self, args: unknown[], helper: string) => Field,
): HelperTable<Self> => ({
  maybeBlock: Object.fromEntries(
    helpers().map(([names, min, max, run, roles]) => [
      `${names}(${min + count}..${max + count})`,
      {
        ...(count === 1 && roles && { roles: ['value', ...roles] satisfies Role[], hasStencil: true }),
        ...(hasPlaceholder(names) && { keywordRoles: { placeholder: 'field' as const } }),
        run: (self: Self, block: Block | undefined, ...args: unknown[]) =>
          run(fieldIn(self, args, names), block, ...args.slice(count)),
      },
    ]),
  ),
});

/** The row is the `object:` option, or else the instance variable of that name. */
function fieldInView(view: ViewContext, args: unknown[]): Field {
  const at = args.findIndex((arg) => isWrittenHash(arg) && arg.has('object'));
  if (at >= 0) args[at] = optionsOf(args[at]);
  const row = at >= 0 ? take(args[at] as Hash, 'object') : null;
  return fieldOf(new Scope(view, { name: toS(args[0]), row }), toS(args[1]));
}

export const fieldHelpers = (): HelperTable => fieldMethods(2, fieldInView);
