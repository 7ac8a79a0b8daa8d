// What Ruby's methods do with types, as far as the check follows them.

import { words } from '../../engine/base/words.js';
import { METHOD_TABLES } from '../../engine/link/method-tables.js';
import { ownMethods } from '../../engine/values/method-lookup.js';
import { isLackedMethod } from '../../engine/values/missing/gaps.js';
import type { Shadow } from './shadow.js';
import { ANY } from './shadow.js';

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
const SAME = names('presence itself dup clone freeze');
const TEXT = names('to_s inspect to_json join strftime iso8601 to_sentence to_fs');
const COUNT = names('size length count to_i to_f');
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

let known: Set<string> | undefined;

/** Whether any value has such a method. One that this value lacks is left for the render to find. */
export function isRubyMethod(name: string): boolean {
  known ??= new Set(
    Object.keys(METHOD_TABLES)
      .filter((owner) => !/^(Rails)?View$|^(Action|Turbo|URI|IPAddr|Gem|Digest|OpenStruct)|\.$/.test(owner))
      .flatMap((owner) => [...ownMethods(owner).keys()]),
  );
  return known.has(name) || isLackedMethod(name) || !/^[\p{L}_]/u.test(name);
}

export interface Call {
  receiver: string;
  name: string;
  argumentCount: number;
  /** The type of the block's value, if the call has a block. */
  block: string | undefined;
}

export function resultOf({ receiver, name, argumentCount, block }: Call, shadow: Shadow): string {
  const item = () => shadow.of('Item', receiver);
  const listed = (type: string) => shadow.of('Listed', receiver, type);
  if (TEXT.has(name)) return 'string';
  if (COUNT.has(name)) return 'number';
  if (SAME.has(name)) return receiver;
  if (FIND.has(name)) return item();
  if (PICK.has(name) && argumentCount === 0) return item();
  if (KEEPS_ITEMS.has(name) || PICK.has(name)) return listed(shadow.listOf(item()));
  if (MAP.has(name) && block !== undefined) return listed(shadow.listOf(block));
  if (name === 'group_by' && block !== undefined) return listed(shadow.type(`Record<string, ${item()}[]>`));
  if (name === 'values') return shadow.listOf(shadow.of('ValueOf', receiver));
  if (TEXTS_OF_TEXT.has(name)) return shadow.of('IfText', receiver, 'string[]');
  return TEXT_OF_TEXT.has(name) || (name === 'gsub' && argumentCount === 2)
    ? shadow.of('IfText', receiver, 'string')
    : ANY;
}
