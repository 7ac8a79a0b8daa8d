import { raise } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { forgetFacts } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { str } from '../values/coerce.js';
import { isString } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import type { Data } from './data.js';
import type { Lookup } from './lookup/lookup.js';
import { capturedHtml } from './output.js';
import { PendingIncludes } from './pending-includes.js';
import type { RenderState } from './render-state.js';
import type { Html, Template } from './template.js';

/** How many names one call remembers, as `render "kinds/#{kind}"` has several. */
const MOST_NAMES = 32;

/** A call to a partial. It remembers the templates that it found, so that a warm render does no lookup. */
export class PartialCall {
  private epoch = -1;
  private name: unknown = null;
  private target: Template;
  /** What its other names gave, in this epoch and for this kind of page. */
  private others: Map<unknown, Template> | undefined = undefined;
  private crossesLanguages = false;
  private lookupKey: string | undefined = undefined;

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

  private find(render: RenderState, name: unknown): Template {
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
    return owner.store
      .find(kind === 'partial' ? { ...request, format, page: page?.path } : request)
      .prepare(render.epoch);
  }

  private link(render: RenderState, name: unknown): void {
    const lookupKey = render.page?.lookupKey;
    if (this.epoch !== render.epoch || this.lookupKey !== lookupKey) this.others = undefined;
    else if (this.kind !== 'ejs-mate partial') {
      if (!this.others || this.others.size >= MOST_NAMES) this.others = new Map();
      this.others.set(this.name, this.target);
    }
    this.target = this.others?.get(name) ?? this.find(render, name);
    this.lookupKey = lookupKey;
    this.epoch = render.epoch;
    this.name = name;
    this.crossesLanguages = this.target.lang !== this.owner.lang;
  }

  /** The text of the partial, or a promise of it when the partial awaits. */
  start(render: RenderState, name: unknown, locals: Data, block?: Block): Html {
    if (this.epoch !== render.epoch || this.name !== name || this.lookupKey !== render.page?.lookupKey)
      this.link(render, name);
    const { target } = this;
    const depth = render.depth;
    if (depth >= LIMITS.depth)
      raise('SystemStackError', `partials nest over ${LIMITS.depth} deep. Does '${name}' render itself without end?`);
    render.depth = depth + 1;
    if (this.crossesLanguages) forgetFacts(render);
    try {
      if (target.parts.awaitsAt === undefined && block === undefined) return target.parts.render(render, locals, block);
      return this.startSlowly(render, target, locals, block);
    } finally {
      render.depth = depth;
      if (this.crossesLanguages) forgetFacts(render);
    }
  }

  private startSlowly(render: RenderState, target: Template, locals: Data, block?: Block): Html {
    const withBody = block && target.lang === 'js' ? { ...locals, body: capturedHtml(render, block, []) } : locals;
    const outer = render.blockTaker;
    render.blockTaker = { template: target, depth: render.depth };
    try {
      const text = target.start(render, withBody, block);
      return typeof text === 'string' || this.kind === 'include' ? text : this.traced(text);
    } finally {
      render.blockTaker = outer;
    }
  }

  traced(text: Promise<string>): Promise<string> {
    return text.catch((error) => Promise.reject(this.owner.trace(error, this.offset, 'view')));
  }

  render(render: RenderState, name: unknown, locals: Data, block?: Block): string {
    const text = this.start(render, name, locals, block);
    return typeof text === 'string' ? text : markerFor(render, text);
  }
}

export function markerFor(render: RenderState, text: Promise<string>): string {
  render.pendingIncludes ??= new PendingIncludes();
  return render.pendingIncludes.markerFor(text);
}
