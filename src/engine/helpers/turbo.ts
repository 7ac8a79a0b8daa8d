// The tags of Turbo: frames, streams, and the directives of a page.

import { argumentError } from '../base/errors.js';
import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/object.js';
import { capturedHtml } from '../render/output.js';
import { addToSection } from '../render/sections.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import type { Hash } from '../values/collections/hash-table.js';
import { written } from '../values/collections/written.js';
import { isJsClass } from '../values/foreign/js-classes.js';
import { asModel, isRowOrNewEntity } from '../values/foreign/rows.js';
import { options } from '../values/keywords.js';
import { RubyObject, truthy } from '../values/ruby-object.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { attributes } from './attributes.js';
import { take } from './holes.js';
import { element, optionsOf } from './markup.js';
import { headerOf } from './request/headers.js';
import { popAttributes } from './roles.js';
import { domId } from './rows/naming.js';
import { urlFor } from './urls.js';

const hasPartial = (value: unknown) => isRowOrNewEntity(asModel(value));
const hasDomId = (value: unknown) => hasPartial(value) || isJsClass(value);

function frame(view: ViewContext, block: Block | undefined, ...ids: unknown[]): SafeHtml {
  const html = popAttributes(ids);
  const [src, target] = [take(html, 'src'), take(html, 'target')];
  html.set('id', hasDomId(ids[0]) ? domId(ids[0], ids[1]) : ids.flat().map(toS).join('_'));
  html.set('src', isBlank(src) ? src : urlFor(view, src)).set('target', target);
  return element('turbo-frame', block ? capturedHtml(view.render, block, []) : '', html);
}

/** A row, or a row and a prefix, stands for its `dom_id`. */
function idOf(target: unknown, start: string): unknown {
  const parts = Array.isArray(target) ? target : [target];
  return parts.some(hasDomId) ? start + domId(parts[0], parts[1]) : target;
}

/** As in Rails, the content of a stream is HTML, and is not escaped. */
function actionTag(action: unknown, html: Hash): SafeHtml {
  const [target, targets, template] = words('target targets template').map((name) => take(html, name));
  const content = /^(remove|refresh)$/.test(toS(action)) ? '' : `<template>${toS(template)}</template>`;
  html
    .set('action', action)
    .set('target', idOf(target, ''))
    .set('targets', truthy(target) ? null : idOf(targets, '#'));
  return element('turbo-stream', content, html);
}

function refreshTag(keywords: unknown): SafeHtml {
  const html = optionsOf(keywords);
  const id = take(html, 'request_id');
  return actionTag('refresh', optionsOf({ 'request-id': isBlank(id) ? null : id }, html));
}

/** What `turbo_stream` gives. */
class StreamBuilder extends RubyObject {
  constructor(readonly view: ViewContext) {
    super();
  }
  get className() {
    return 'Turbo::Streams::TagBuilder';
  }
  inspect() {
    return `#<${this.className}>`;
  }

  /** The HTML of an action: a row's partial, the text, the block, the partial that is named, or the target's. */
  content(target: unknown, given: unknown, rendering: Hash, block: Block | undefined): unknown {
    const render = (keywords: unknown, inner?: Block) =>
      this.view.call('render', [written(optionsOf({ formats: 'html' }, keywords))], inner);
    if (truthy(given)) return hasPartial(given) ? render({ partial: given }) : given;
    if (block && (rendering.has('partial') || rendering.has('layout'))) return render(rendering, block);
    if (block) return capturedHtml(this.view.render, block, []);
    if (rendering.size > 0) return render(rendering);
    return hasPartial(target) ? render({ partial: target }) : null;
  }
}

const actionOn =
  (key: 'target' | 'targets') =>
  (builder: StreamBuilder, block: Block | undefined, action: unknown, target: unknown, ...args: unknown[]) => {
    const rendering = popAttributes(args);
    const [method, infers] = [take(rendering, 'method'), take(rendering, 'allow_inferred_rendering') !== false];
    const template = action === 'remove' ? null : builder.content(infers && target, args[0], rendering, block);
    return actionTag(action, optionsOf({ method, template, [key]: target }));
  };

export const streamMethods = (): HelperTable<StreamBuilder> => ({
  plain: { 'refresh(0..1)': (_, keywords) => refreshTag(keywords) },
  maybeBlock: Object.fromEntries(
    (['target', 'targets'] as const).flatMap((key) => {
      const [run, suffix] = [actionOn(key), key === 'targets' ? '_all' : ''];
      const named = words('append prepend replace update before after remove').map((action) => [
        `${action}${suffix}(1..3)`,
        (builder: StreamBuilder, block: Block | undefined, target: unknown, ...args: unknown[]) =>
          run(builder, block, action, target, ...args),
      ]);
      return [...named, [`action${suffix}(2..4)`, run]];
    }),
  ),
});

const meta = (name: string, content: unknown) => new SafeHtml(`<meta${attributes({ name, content })}>`);

const choiceTag =
  (name: string, choices: string[]) =>
  (choice: unknown = choices[0]) =>
    choices.includes(toS(choice))
      ? meta(`turbo-refresh-${name}`, choice)
      : argumentError(`'${toS(choice)}' is no ${name} of a refresh. Write :${choices.join(' or :')}`);

const methodTag = choiceTag('method', ['replace', 'morph']);
const scrollTag = choiceTag('scroll', ['reset', 'preserve']);

/** Each has a helper that adds its tag to `:head`, and one that gives the tag. */
const DIRECTIVES = {
  turbo_exempts_page_from_cache: ['turbo-cache-control', 'no-cache'],
  turbo_exempts_page_from_preview: ['turbo-cache-control', 'no-preview'],
  turbo_page_requires_reload: ['turbo-visit-control', 'reload'],
} as const;

export const turboHelpers = (): HelperTable => ({
  plain: {
    turbo_stream: (view) => new StreamBuilder(view),
    'turbo_stream_action_tag(1..2)': (_, action, keywords) => actionTag(action, optionsOf(keywords)),
    'turbo_stream_refresh_tag(0..1)': (_, keywords) => refreshTag(keywords),
    turbo_frame_request_id: ({ render }) => headerOf(render, 'turbo-frame'),
    'turbo_frame_request?': ({ render }) => !isBlank(headerOf(render, 'turbo-frame')),
    'turbo_refresh_method_tag(0..1)': (_, method) => methodTag(method),
    'turbo_refresh_scroll_tag(0..1)': (_, scroll) => scrollTag(scroll),
    'turbo_refreshes_with(0..1)': ({ render }, keywords) => {
      const { method, scroll } = options(keywords, 'method', 'scroll');
      return addToSection(render, 'head', methodTag(method).html + scrollTag(scroll).html);
    },
    ...Object.fromEntries(
      Object.entries(DIRECTIVES).flatMap(([helper, [name, content]]) => [
        [helper, ({ render }: ViewContext) => addToSection(render, 'head', meta(name, content).html)],
        [`${helper}_tag`, () => meta(name, content)],
      ]),
    ),
  },
  maybeBlock: { 'turbo_frame_tag(0..)': { block: 'captured', run: frame } },
});
