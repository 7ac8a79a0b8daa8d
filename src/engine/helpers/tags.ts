// Rails's helpers that build HTML elements.

import { checkArity, raise } from '../base/errors.js';
import { words } from '../base/words.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { flatten } from '../library/collections/nesting.js';
import { split } from '../library/string/search.js';
import { capturedHtml } from '../render/output.js';
import type { RenderState } from '../render/render-state.js';
import type { SpecialForm } from '../render/special-form.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { isHash } from '../values/collections/hash-access.js';
import { listOf } from '../values/collections/iteration.js';
import { Responder, truthy } from '../values/ruby-object.js';
import { joinedFrom, RawHtml, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { attributes, element, joinHtml, safeName, tokensOf } from './markup.js';
import { popAttributes } from './roles.js';
import { isHole, stenciled } from './stencils.js';

const VOID_ELEMENTS = new Set(words('area base br col embed hr img input keygen link meta param source track wbr'));

/** `tag.div 'text', class: 'note'`. */
class TagBuilder extends Responder {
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
    if (VOID_ELEMENTS.has(name) && !block && args[0] == null)
      return new SafeHtml(`<${safeName(name)}${attributes(given, toS(name))}>`);
    return element(name, block ? capturedHtml(this.render, block, [this]) : htmlOf(args[0]), given);
  }
}

const SPACES = /\s+/;

function classNames(_: ViewContext, ...values: unknown[]): SafeHtml {
  const names = new Set<string>();
  for (const token of tokensOf(values)) {
    const text = toS(token);
    if (/\s/.test(text)) for (const name of split(text, SPACES)) names.add(name);
    else if (text !== '') names.add(text);
  }
  return joinHtml([...names], ' ');
}

/** `tag.div`. Any other value of `tag` is sent the call as usual. */
const tagBuilderForm: SpecialForm = (call) => {
  const last = call.parts.at(-1);
  const count = call.parts.length - (last && 'pairs' in last ? 1 : 0);
  const quick = count <= 1 && call.name !== 'attributes' ? stenciled(() => true, true)(call) : undefined;
  return (
    quick &&
    ((render, self, leaves, block) =>
      self instanceof TagBuilder ? quick(render, self, leaves, block) : call.general(render, self, leaves, block))
  );
};

const hasFixedName = ([name]: unknown[]) => !isHole(name);

export const tagHelpers = (): HelperTable => ({
  plain: {
    'tag(0..3)': {
      isDefined: true,
      roles: ['element', 'options'],
      form: stenciled(hasFixedName),
      methodForm: tagBuilderForm,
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
    'class_names token_list(0..)': { isDefined: true, form: stenciled((args) => !args.some(isHole)), run: classNames },
  },
  maybeBlock: {
    'content_tag(1..4)': {
      isDefined: true,
      roles: ['element', 'text', 'options'],
      form: stenciled(hasFixedName, true),
      run: ({ render }, block, name, content, given, escapes = true) =>
        block
          ? element(name, capturedHtml(render, block, []), isHash(content) ? content : given)
          : element(name, truthy(escapes) ? htmlOf(content) : toS(content), given),
    },
  },
});
