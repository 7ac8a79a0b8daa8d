import { raise } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { Memo } from '../base/memo.js';
import { forgetFacts } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { str } from '../values/coerce.js';
import { isString } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import type { Data } from './data.js';
import { findForLocale } from './lookup/locale-views.js';
import type { Lookup } from './lookup/lookup.js';
import { capturedHtml } from './output.js';
import { PendingIncludes } from './pending-includes.js';
import type { Page, RenderState } from './render-state.js';
import type { Html, Template } from './template.js';

/** How many names one call remembers, as `render "kinds/#{kind}"` has several, and for how many kinds of page. */
const MOST_NAMES = 32;
const MOST_FOLDERS = 200;

type Run = (render: RenderState, locals: Data, block: undefined) => Html;

/** A call to a partial. It remembers the templates that it found, so that a warm render does no lookup. */
export class PartialCall {
  private epoch = -1;
  private name: unknown = null;
  private page: Page | undefined = undefined;
  private target: Template;
  /** What each name gave in this epoch, by the `lookupKey` of the page. */
  private found: Memo<string | undefined, Map<unknown, Template>> | undefined = undefined;
  private crossesLanguages = false;
  /** The function of the target, if nothing needs to be done around it. */
  private run: Run | undefined = undefined;

  constructor(
    readonly owner: Template,
    private readonly kind: Lookup['kind'],
    private readonly offset: number,
    private readonly isLiteral: boolean,
    private readonly format?: string,
  ) {
    this.target = owner;
  }

  /** ejs-mate looks beside the page or the layout, whichever file calls it. */
  private askerIn({ page, depth }: RenderState): string | undefined {
    return this.kind === 'ejs-mate partial' && depth > 0 ? page?.path : this.owner.path;
  }

  private requestFor(render: RenderState, name: unknown): Lookup {
    const { kind, owner } = this;
    if (!isString(name)) raise('TypeError', `the name of a ${kind} must be a string, not ${brief(name)}`);
    const request = {
      name: str(name),
      kind,
      from: kind === 'view' ? undefined : this.askerIn(render),
      anyExtension: kind === 'include' && this.isLiteral,
    };
    const { page } = render;
    const format = this.format ?? owner.format ?? page?.format;
    return kind === 'partial' ? { ...request, format, page: page?.path } : request;
  }

  private link(render: RenderState, name: unknown): void {
    if (this.epoch !== render.epoch || !this.found) this.found = new Memo(() => new Map(), MOST_FOLDERS);
    const names = this.found.get(render.page?.lookupKey);
    let target = names.get(name);
    let followsLocale = false;
    if (!target) {
      const [{ store }, request] = [this.owner, this.requestFor(render, name)];
      followsLocale = store.localesOf(request) !== '';
      target = (followsLocale ? findForLocale(store, request, render) : store.find(request)).prepare(render.epoch);
      if (names.size >= MOST_NAMES) names.clear();
      if (this.kind !== 'ejs-mate partial' && !followsLocale && typeof name === 'string') names.set(name, target);
    }
    this.target = target;
    this.page = render.page;
    this.epoch = render.epoch;
    // No name is equal to this, so the next call looks again.
    this.name = followsLocale ? NaN : name;
    this.crossesLanguages = target.lang !== this.owner.lang;
    this.run = this.crossesLanguages || target.awaits ? undefined : target.run;
  }

  /** Finds the partial, and counts the render one deeper. The caller counts it back when the partial has run. */
  private descend(render: RenderState, name: unknown): void {
    if (this.epoch !== render.epoch || this.name !== name || this.page !== render.page) this.link(render, name);
    if (render.depth >= LIMITS.depth)
      raise('SystemStackError', `partials nest over ${LIMITS.depth} deep. Does '${name}' render itself without end?`);
    render.depth++;
    if (render.views) render.views[render.depth] = this.target;
  }

  /** For compiled code, which calls the function that this gives, and then counts `render.depth` down. */
  enter(render: RenderState, name: unknown): Run {
    this.descend(render, name);
    return this.run ?? ((_, locals) => textOrMarker(render, this.startSlowly(render, locals)));
  }

  /** The text of the partial, or a promise of it when the partial awaits. */
  start(render: RenderState, name: unknown, locals: Data, block?: Block): Html {
    this.descend(render, name);
    try {
      const { run } = this;
      return run && block === undefined ? run(render, locals, block) : this.startSlowly(render, locals, block);
    } finally {
      render.depth--;
    }
  }

  private startSlowly(render: RenderState, locals: Data, block?: Block): Html {
    const { target, crossesLanguages } = this;
    const outer = render.blockTaker;
    if (crossesLanguages) forgetFacts(render);
    try {
      const withBody = block && target.lang === 'js' ? { ...locals, body: capturedHtml(render, block, []) } : locals;
      if (block || target.awaits) render.blockTaker = { template: target, depth: render.depth };
      const text = target.start(render, withBody, block);
      return typeof text === 'string' || this.kind === 'include' ? text : this.traced(text);
    } finally {
      render.blockTaker = outer;
      if (crossesLanguages) forgetFacts(render);
    }
  }

  traced(text: Promise<string>): Promise<string> {
    return text.catch((error) => Promise.reject(this.owner.trace(error, this.offset, 'view')));
  }

  render(render: RenderState, name: unknown, locals: Data, block?: Block): string {
    return textOrMarker(render, this.start(render, name, locals, block));
  }
}

const textOrMarker = (render: RenderState, text: Html) => (typeof text === 'string' ? text : markerFor(render, text));

export function markerFor(render: RenderState, text: Promise<string>): string {
  render.pendingIncludes ??= new PendingIncludes();
  return render.pendingIncludes.markerFor(text);
}
