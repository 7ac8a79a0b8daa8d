// Rails's helpers that build HTML elements.

import { checkArity, raise } from '../base/errors.js';
import { words } from '../base/words.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { flatten } from '../library/collections/nesting.js';
import { unescapeHtml } from '../library/standard/cgi.js';
import { split } from '../library/string/search.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { hashLike, isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { listOf } from '../values/collections/iteration.js';
import { type Pair, pairsOf } from '../values/collections/pairs.js';
import { Responder, truthy } from '../values/ruby-object.js';
import { joinedFrom, RawHtml, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { attributes, safeName, tokensOf, trimmedFirst } from './attributes.js';
import { either, holdsHole, isHole, known, step, take } from './holes.js';
import { blockHtml, contentOf, element, joinHtml } from './markup.js';
import { popAttributes } from './roles.js';

const VOID_ELEMENTS = new Set(words('area base br col embed hr img input keygen link meta param source track wbr'));

const SVG_SHAPES = new Set(
  words('animate animateMotion animateTransform circle ellipse line path polygon polyline rect set stop use view'),
);

const SVG_NAMES = new Map([
  ['animate_motion', 'animateMotion'],
  ['animate_transform', 'animateTransform'],
]);

/** Attributes with each text taken for HTML. A quote is still escaped, so no value can end its attribute. */
function unescaped(value: unknown): unknown {
  if (typeof known(value) === 'string') return new SafeHtml(value as string);
  if (Array.isArray(value)) return value.map(unescaped);
  return value;
}

function withoutEscaping(given: unknown): Hash {
  const names = (list: unknown) => (typeof list === 'string' ? list : tokensOf(list));
  const entry = ([key, value]: Pair): Pair => {
    if (key === 'class' && value != null) return [key, unescaped(names(value))];
    return [key, (key === 'data' || key === 'aria') && isHash(value) ? withoutEscaping(value) : unescaped(value)];
  };
  return Hash.of(pairsOf(hashLike(known(given) ?? {})).map(entry));
}

/** `tag.div 'text', class: 'note'`. */
export class TagBuilder extends Responder {
  constructor(private readonly render: RenderState) {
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
    if (method === 'attributes') return new RawHtml(attributes(args[0]).trim());
    if (method === 'send' || method === 'public_send') return this.call(toS(known(args[0])), args.slice(1), block);
    const name = SVG_NAMES.get(method) ?? method.replaceAll('_', '-');
    const written = popAttributes(args, block);
    checkArity(args.length, 0, 1, `tag.${method}`);
    const escapes = !written.has('escape') || truthy(take(written, 'escape'));
    const given = escapes ? written : withoutEscaping(written);
    const isShape = SVG_SHAPES.has(name);
    if ((isShape || VOID_ELEMENTS.has(name)) && !block && known(args[0]) == null)
      return new SafeHtml(`<${safeName(name)}${attributes(given, toS(name))}${isShape ? ' />' : '>'}`);
    if (block) return element(name, blockHtml(this.render, block, [this]), given);
    return element(name, escapes ? contentOf(args[0]) : toS(known(args[0])), given);
  }
}

const SPACES = /\s+/;

/** With no `&`, which may start an entity. */
const ONE_NAME = /^[!-%'-~]+$/;

/** Adds the names that are new to a list with a space between each two. */
export const withClassNames = step(
  (names: string, value: unknown, isOn: unknown): string => {
    if (!truthy(isOn)) return names;
    if (typeof value === 'string' && ONE_NAME.test(value) && !names.includes(value))
      return names === '' ? value : `${names} ${value}`;
    const all = new Set(names === '' ? [] : names.split(' '));
    for (const token of tokensOf(value)) for (const name of split(unescapeHtml(toS(token)), SPACES)) all.add(name);
    return [...all].join(' ');
  },
  { gives: 'string' },
);

type Entry = [value: unknown, isOn: unknown];

const entriesOf = (value: unknown): Entry[] =>
  !isHole(value) && value instanceof Hash && holdsHole(value) ? [...value] : [[value, true]];

/** Whether each value is one name, and no two are the same or among `others`. */
export const areNewNames = step(
  (values: unknown[], others: string[]): boolean => {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== 'string' || !ONE_NAME.test(value) || others.includes(value)) return false;
      if (index > 0 && values.indexOf(value) < index) return false;
    }
    return true;
  },
  { gives: 'boolean' },
);

/** A stencil need not look for repeats on each call, as long as its values turn out to be new names. */
function classNames(values: unknown[]): string {
  const entries = values.flatMap(entriesOf);
  const carefully = () => contentOf(entries.reduce((names, [value, isOn]) => withClassNames(names, value, isOn), ''));
  if (!holdsHole(values)) return carefully();
  const holes = entries.map(([value]) => value).filter(isHole);
  const written = entries.flatMap(([value]) => (typeof value === 'string' ? value.split(' ') : []));
  const isOpen = entries.every(([value]) => isHole(value) || typeof value === 'string') && areNewNames(written, []);
  if (!isOpen) return carefully();
  const spaced = () => entries.map(([value, isOn]) => either(isOn, () => ` ${contentOf(value)}`)).join('');
  return either(areNewNames(holes, written), () => trimmedFirst(spaced()), carefully);
}

export const tagHelpers = (): HelperTable => ({
  plain: {
    'tag(0..4)': {
      isDefined: true,
      roles: ['element', 'options'],
      hasStencil: true,
      buildsElements: true,
      run: ({ render }, name, given, isOpen, escapes = true) => {
        if (name === undefined || name === null) return new TagBuilder(render);
        const html = attributes(truthy(known(escapes)) ? given : withoutEscaping(given), toS(name));
        return new SafeHtml(`<${safeName(name)}${html}${truthy(isOpen) ? '>' : ' />'}`);
      },
    },
    'safe_join(1..2)': {
      isDefined: true,
      run: (_, list, separator) => {
        const parts = flatten(listOf(list));
        return joinedFrom(joinHtml(parts, htmlOf(separator)).html, [...parts, separator]);
      },
    },
    'class_names token_list(0..)': {
      isDefined: true,
      roles: ['value', 'value', 'value', 'value'],
      gives: 'text',
      hasStencil: true,
      run: (_, ...values) => new SafeHtml(classNames(values)),
    },
  },
  maybeBlock: {
    'content_tag(1..4)': {
      isDefined: true,
      roles: ['element', 'value', 'options'],
      hasStencil: true,
      run: ({ render }, block, name, content, given, escapes = true) =>
        block
          ? element(name, blockHtml(render, block, []), isHash(content) ? content : given)
          : element(
              name,
              truthy(escapes) ? contentOf(content) : toS(content),
              truthy(escapes) ? given : withoutEscaping(given),
            ),
    },
  },
});
