// Rails's helpers that build HTML elements.

import { checkArity, raise } from '../base/errors.js';
import { words } from '../base/words.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { flatten } from '../library/collections/nesting.js';
import { split } from '../library/string/search.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { listOf } from '../values/collections/iteration.js';
import { Responder, truthy } from '../values/ruby-object.js';
import { joinedFrom, RawHtml, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { attributes, safeName, tokensOf, trimmedFirst } from './attributes.js';
import { either, holdsHole, isHole, known, step } from './holes.js';
import { blockHtml, contentOf, element, joinHtml } from './markup.js';
import { popAttributes } from './roles.js';

const VOID_ELEMENTS = new Set(words('area base br col embed hr img input keygen link meta param source track wbr'));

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
    const name = method.replaceAll('_', '-');
    const given = popAttributes(args, block);
    checkArity(args.length, 0, 1, `tag.${method}`);
    if (VOID_ELEMENTS.has(name) && !block && known(args[0]) == null)
      return new SafeHtml(`<${safeName(name)}${attributes(given, toS(name))}>`);
    return element(name, block ? blockHtml(this.render, block, [this]) : contentOf(args[0]), given);
  }
}

const SPACES = /\s+/;

const ONE_NAME = /^[!-~]+$/;

/** Adds the names that are new to a list with a space between each two. */
export const withClassNames = step(
  (names: string, value: unknown, isOn: unknown): string => {
    if (!truthy(isOn)) return names;
    if (typeof value === 'string' && ONE_NAME.test(value) && !names.includes(value))
      return names === '' ? value : `${names} ${value}`;
    const all = new Set(names === '' ? [] : names.split(' '));
    for (const token of tokensOf(value)) for (const name of split(toS(token), SPACES)) all.add(name);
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
    'tag(0..3)': {
      isDefined: true,
      roles: ['element', 'options'],
      hasStencil: true,
      buildsElements: true,
      run: ({ render }, name, given, isOpen) =>
        name === undefined
          ? new TagBuilder(render)
          : new SafeHtml(`<${safeName(name)}${attributes(given, toS(name))}${truthy(isOpen) ? '>' : ' />'}`),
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
          : element(name, truthy(escapes) ? contentOf(content) : toS(content), given),
    },
  },
});
