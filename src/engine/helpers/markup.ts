// Writes elements, for the helpers that give HTML.

import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { capturedHtml } from '../render/output.js';
import { hashLike } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { pairsOf } from '../values/collections/pairs.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { attributes, safeName } from './attributes.js';
import { isHole, newOptions, step } from './holes.js';

export const textHtml = step(htmlOf, { gives: 'html', string: 'escaped' });

/** A value as the content of an element. */
export const contentOf = (value: unknown): string =>
  !isHole(value) && value instanceof SafeHtml ? value.html : textHtml(value);

export const textOf = step(toS, { gives: 'string', string: 'kept' });

export const blockHtml = step(capturedHtml, { gives: 'html' });

export function element(name: unknown, html: string, given: unknown): SafeHtml {
  const tag = safeName(name);
  return new SafeHtml(`<${tag}${attributes(given, tag)}>${tag === 'textarea' ? '\n' : ''}${html}</${tag}>`);
}

export const voidElement = (name: string, given: unknown): SafeHtml =>
  new SafeHtml(`<${name}${attributes(given, name)} />`);

/** A copy of a helper's options, to change on the way to a tag. Their order is the order of the attributes. */
export function optionsOf(...layers: unknown[]): Hash {
  const all = newOptions();
  for (const layer of layers) {
    if (layer == null) continue;
    for (const [key, value] of layer instanceof Hash ? layer : pairsOf(hashLike(layer))) all.set(key, value);
    all.adopt(layer);
  }
  return all;
}

export function joinHtml(parts: unknown[], separator = ''): SafeHtml {
  let html = parts.length > 0 ? contentOf(parts[0]) : '';
  for (let index = 1; index < parts.length; index++) html += separator + contentOf(parts[index]);
  return new SafeHtml(html);
}

export const isPresent = step((value: unknown) => !isBlank(value), { gives: 'boolean' });
