// The source decides the role of an argument, and the type of a value does not. A query or a JSON body can put a Hash
// or a list wherever a string is expected, so every helper asks here before it obeys one.

import { argumentError } from '../base/errors.js';
import { currentRender, type RenderState } from '../render/render-state.js';
import { isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { isWrittenHash, isWrittenList } from '../values/collections/written.js';
import { asNested } from '../values/foreign/lists.js';
import { ownText } from '../values/foreign/own-text.js';
import { isRow } from '../values/foreign/rows.js';
import { isPlainObject } from '../values/js-objects.js';
import { options } from '../values/keywords.js';
import { Responder } from '../values/ruby-object.js';
import { isString } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import { isHoleFor } from './holes.js';
import { optionsOf } from './markup.js';
import { wasSent } from './request/sent.js';

/**
 * Whether an argument that may be either text or options is options. An object from JavaScript and a part of `params`
 * are text there. A Hash that a view parsed or copied could be meant either way.
 */
export function isOptions(value: unknown): value is Hash {
  if (isHoleFor(value, 'noHash')) return false;
  if (isWrittenHash(value)) return true;
  if (!(value instanceof Hash) || value.isData) return false;
  return argumentError(
    `${brief(value)} was made from data, so it is not taken for options here. If you trust its keys, pass it as **hash`,
  );
}

/** Whether a URL is given as a Hash that a view wrote. */
export const isUrlHash = (value: unknown): value is Hash => !isHoleFor(value, 'noHash') && isWrittenHash(value);

/** Takes a helper's options off the end of its arguments, and gives a copy. A block is the text, so then none is. */
export function popAttributes(args: unknown[], block?: unknown): Hash {
  const last = args.at(-1);
  return optionsOf((block ? isBareHash(last) : isOptions(last)) ? args.pop() : null);
}

/** As `popAttributes`, for a helper that knows all its keywords. */
export const popKeywords = (args: unknown[], ...known: string[]): Record<string, unknown> =>
  options(isOptions(args.at(-1)) ? args.pop() : null, ...known);

const isBareHash = (value: unknown) => isHash(value) && ownText(value) === undefined;

function isWritten(list: unknown[]): boolean {
  const render = currentRender();
  return isWrittenList(list) || (render.settings.hasEarlyModule === true && !wasSent(render, list));
}

const endsOf = (choice: unknown) =>
  choice instanceof Responder && choice.takes('first') && choice.takes('last')
    ? [choice.call('first', []), choice.call('last', [])]
    : undefined;

/** Splits a choice such as `['Pear', 2, { class: 'new' }]`. Its first two items are its text and its value. */
export function splitChoice(choice: unknown): { parts: unknown[]; html: Hash } {
  const list = asNested(choice) ?? endsOf(choice);
  if (!list) return { parts: [choice], html: new Hash() };
  const isAttributes = (part: unknown, index: number) => {
    if (isWrittenHash(part)) return true;
    if (index < 2 || isRow(part) || !isBareHash(part)) return false;
    return (
      isWritten(list) ||
      argumentError(
        `the choice ${brief(choice)} is data, so it cannot have attributes. If you trust them, write it out: [text, value, attributes]`,
      )
    );
  };
  const parts: unknown[] = [];
  const layers: unknown[] = [];
  list.forEach((part, index) => {
    if (isAttributes(part, index)) layers.push(part);
    else parts.push(part);
  });
  return { parts, html: optionsOf(...layers) };
}

/** No parser makes an instance of a class. */
const isInstance = (part: unknown) => isRow(part) && !isPlainObject(part);

/** Refuses a row or a list that would let a visitor choose which route helper is called. */
export function checkRouteTarget(render: RenderState, target: unknown): void {
  if (!Array.isArray(target) && !isPlainObject(target)) return;
  const parts = Array.isArray(target) ? target : [target];
  if (Array.isArray(target) && parts.some(isString) && !parts.some(isInstance) && !isWritten(target))
    argumentError(
      `the list ${brief(target)} is data, so it cannot name a route. If you trust it, write it out in the view: [*list]`,
    );
  if (parts.some((part) => isPlainObject(part) && wasSent(render, part)))
    argumentError(`${brief(target)} came with the request, so it cannot name a route`);
}
