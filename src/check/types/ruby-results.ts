// What Ruby's methods do with types, as far as the check follows them.

import { words } from '../../engine/base/words.js';
import { classNamed } from '../../engine/values/classes.js';
import { findMethod } from '../../engine/values/method-lookup.js';
import { ANY, FLOAT, type Shadow } from './shadow.js';

const names = (list: string) => new Set(words(list));

/** They give a list of the same items. */
export const KEEPS_ITEMS =
  names(`sort sort_by select filter find_all reject reverse uniq compact compact_blank take drop take_while drop_while
  shuffle rotate to_a entries excluding without each each_with_index reverse_each`);
/** They give one item, or with a count a list. */
const PICK = names('first last second third sample min max min_by max_by');
const FIND = names('find detect');
export const GIVES_ITEM = new Set([...PICK, ...FIND]);
const MAP = names('map collect filter_map');
const SAME = names('itself dup clone freeze');
/** These give the same class whatever their receiver is. */
const CONVERSIONS: Record<string, string> = {
  to_s: 'string',
  inspect: 'string',
  to_json: 'string',
  to_i: 'number',
  to_f: FLOAT,
};
const TEXT = names('join strftime iso8601 to_sentence to_fs');
const COUNT = names('size length count');
const ARITHMETIC = names('+ - * / %');
const ROUNDING = names('round ceil floor');
const COMPARISONS = names('! == != < <= > >=');
const NO_BOOLEANS = names('nonzero? infinite? size?');
const TEXT_OF_TEXT = names(`upcase downcase capitalize swapcase strip lstrip rstrip chomp chop squish titleize humanize
  parameterize pluralize singularize underscore camelize dasherize truncate sub tr delete center ljust rjust`);
const TEXTS_OF_TEXT = names('split chars lines');

/** They give each item to their block, as its first value. */
export const YIELD_ITEMS =
  names(`each each_with_index each_with_object reverse_each map collect flat_map filter_map select filter
  find_all reject find detect find_index sort_by min_by max_by group_by index_by partition uniq sum count any? all? none? one?
  take_while drop_while to_h`);
export const YIELD_LISTS = names('each_slice each_cons');

/** After one of these, a list may hold anything. */
export const CHANGE_ITEMS = names(
  '<< push append unshift prepend insert concat replace fill map! collect! flatten! []= merge! update store',
);

export interface Call {
  receiver: string;
  name: string;
  /** The type of each argument. */
  args: string[];
  /** The type of the block's value, if the call has a block. */
  block: string | undefined;
}

function resultOfList({ receiver, name, args, block }: Call, shadow: Shadow): string | undefined {
  const item = () => shadow.of('Item', receiver);
  const listed = (type: string) => shadow.of('Listed', receiver, type);
  // It gives an Enumerator.
  if (block === undefined && /^(withBlock|sequences)$/.test(findMethod(classNamed('Array'), name)?.style ?? ''))
    return ANY;
  if (FIND.has(name) || (PICK.has(name) && args.length === 0)) return shadow.orNil(item());
  if (KEEPS_ITEMS.has(name) || PICK.has(name)) return shadow.sameItems(receiver);
  if (MAP.has(name) && block !== undefined) return listed(shadow.listOf(block));
  if (name === 'group_by' && block !== undefined) return listed(shadow.type(`Record<string, ${item()}[]>`));
  if (name === 'sum' && args.length === 0) return shadow.of('Computed', block ?? item(), 'number');
  return name === 'values' ? shadow.listOf(shadow.of('ValueOf', receiver)) : undefined;
}

export function resultOf(call: Call, shadow: Shadow): string {
  const { receiver, name, args } = call;
  if (Object.hasOwn(CONVERSIONS, name)) return CONVERSIONS[name] as string;
  if (COMPARISONS.has(name)) return 'boolean';
  if (receiver === ANY) return ANY;
  if (name.endsWith('?')) return NO_BOOLEANS.has(name) ? ANY : shadow.of('IfKnown', receiver, 'boolean');
  if (TEXT.has(name)) return shadow.of('IfKnown', receiver, 'string');
  if (COUNT.has(name)) return shadow.of('IfKnown', receiver, 'number');
  if (SAME.has(name)) return receiver;
  if (name === 'presence') return shadow.orNil(receiver);
  if (ARITHMETIC.has(name) && args.length === 1) return shadow.of('Computed', receiver, args[0] as string);
  if (ROUNDING.has(name) && args.length === 0) return shadow.of('IfNumber', receiver, 'number');
  if (TEXTS_OF_TEXT.has(name)) return shadow.of('IfText', receiver, 'string[]');
  if (TEXT_OF_TEXT.has(name) || (name === 'gsub' && args.length === 2)) return shadow.of('IfText', receiver, 'string');
  return resultOfList(call, shadow) ?? ANY;
}
