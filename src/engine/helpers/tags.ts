// Rails's helpers that build HTML elements.

import { checkArity, raise, unsupported } from '../base/errors.js';
import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/string.js';
import { flatten } from '../library/collections/array.js';
import { copyHash } from '../library/collections/hash.js';
import { escapeForScript, toJson } from '../library/standard/json.js';
import { split } from '../library/string/search.js';
import type { View } from '../link/name-slot.js';
import { capturedHtml, htmlOf } from '../render/output.js';
import type { Render } from '../render/render-state.js';
import type { Block } from '../values/block.js';
import { describeType } from '../values/coerce.js';
import { remove } from '../values/collections/changes.js';
import { hashLike, isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { listOf } from '../values/collections/iteration.js';
import { pairsOf } from '../values/collections/pairs.js';
import type { Methods } from '../values/method-lookup.js';
import { Responder, truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

const BOOLEAN_ATTRIBUTES = new Set(
  words(`allowfullscreen async autofocus autoplay checked compact controls declare default defer disabled formnovalidate
  hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed
  scoped seamless selected`),
);
const VOID_ELEMENTS = new Set(words('area base br col embed hr img input keygen link meta param source track wbr'));

/** Names can come from data, and no escape exists for them. */
const safeName = (name: unknown) => toS(name).replace(/[^\p{L}\d_:.@-]/gu, '_');

function tokensOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(tokensOf);
  if (isHash(value))
    return pairsOf(value)
      .filter(([key, on]) => truthy(on) && !isBlank(key))
      .map(([key]) => key);
  return isBlank(value) ? [] : [value];
}

const safeJoin = (list: unknown[], separator: unknown) => flatten(list).map(htmlOf).join(htmlOf(separator));

function writeAttribute(name: string, value: unknown): string {
  const isList = Array.isArray(value) || (name === 'class' && isHash(value));
  const text = isList ? safeJoin(name === 'class' ? tokensOf(value) : (value as unknown[]), ' ') : htmlOf(value);
  return ` ${safeName(name)}="${text.replaceAll('"', '&quot;')}"`;
}

function attributes(given: unknown): string {
  const written = pairsOf(hashLike(given ?? {})).map(([key, value]) => {
    const name = toS(key);
    if ((name === 'data' || name === 'aria') && isHash(value)) {
      const text = (item: unknown) =>
        isString(item)
          ? item
          : name === 'aria'
            ? typeof item === 'object'
              ? tokensOf(item)
              : item
            : escapeForScript(toJson(item));
      return pairsOf(value)
        .map(([part, item]) =>
          item == null ? '' : writeAttribute(`${name}-${toS(part).replaceAll('_', '-')}`, text(item)),
        )
        .join('');
    }
    if (BOOLEAN_ATTRIBUTES.has(name)) return truthy(value) ? writeAttribute(name, name) : '';
    return value == null ? '' : writeAttribute(name, value);
  });
  return written.join('');
}

function element(name: unknown, html: string, given: unknown): SafeHtml {
  const tag = safeName(name);
  return new SafeHtml(`<${tag}${attributes(given)}>${tag === 'textarea' ? '\n' : ''}${html}</${tag}>`);
}

/** `tag.div 'text', class: 'note'`. */
export class TagBuilder extends Responder {
  constructor(private readonly render: Render) {
    super();
  }
  get className() {
    return 'Object';
  }
  inspect() {
    return '#<TagBuilder>';
  }
  override toString(): never {
    return raise(
      'NameError',
      "undefined local variable 'tag'. The helper of that name needs an element, as in tag.div",
    );
  }
  takes() {
    return true;
  }
  call(method: string, args: unknown[], block?: Block): SafeHtml {
    const name = method.replaceAll('_', '-');
    const given = args.at(-1) instanceof Hash ? args.pop() : null;
    checkArity(args.length, 0, 1, `tag.${method}`);
    if (VOID_ELEMENTS.has(name) && !block && args[0] == null)
      return new SafeHtml(`<${safeName(name)}${attributes(given)}>`);
    return element(name, block ? capturedHtml(this.render, block, [this]) : htmlOf(args[0]), given);
  }
}

function linkTo({ render }: View, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const [label, url, given = {}] = block ? [new SafeHtml(capturedHtml(render, block, [])), ...args] : args;
  if (!isString(url)) unsupported(`link_to with ${describeType(url)} for a URL, which needs Rails's routes,`);
  const all = copyHash(hashLike(given ?? {}));
  if (truthy(remove(all, 'remote'))) all.set('data-remote', 'true');
  const method = remove(all, 'method');
  if (method != null && toS(method).toLowerCase() !== 'get' && !toS(all.get('rel')).includes('nofollow'))
    all.set('rel', `${toS(all.get('rel'))} nofollow`.trim());
  if (method != null) all.set('data-method', method);
  return element('a', htmlOf(label ?? url), all.set('href', all.get('href') ?? url));
}

export const tagHelpers = (): Methods<View> => ({
  plain: {
    'tag(0..3)': ({ render }, name, given, isOpen) =>
      name === undefined
        ? new TagBuilder(render)
        : new SafeHtml(`<${safeName(name)}${attributes(given)}${truthy(isOpen) ? '>' : ' />'}`),
    'safe_join(1..2)': (_, list, separator) => new SafeHtml(safeJoin(listOf(list), separator)),
    'class_names token_list(0..)': (_, ...values) =>
      new SafeHtml(safeJoin([...new Set(tokensOf(values).flatMap((token) => split(toS(token), /\s+/)))], ' ')),
  },
  maybeBlock: {
    'content_tag(1..4)': ({ render }, block, name, content, given, escapes = true) =>
      block
        ? element(name, capturedHtml(render, block, []), isHash(content) ? content : given)
        : element(name, truthy(escapes) ? htmlOf(content) : toS(content), given),
    'link_to(1..3)': linkTo,
  },
});
