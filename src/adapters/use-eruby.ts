// Sets an Express app up whole: the look-up of names, the request and the content type.

import type { Application } from 'express';
import { extensionOf } from '../engine/base/paths.js';
import type { Engine } from '../engine/engine.js';
import type { FileStore } from '../engine/files/file-store.js';
import { isTemplateName } from '../engine/render/lookup/lookup.js';
import { type Callback, enginesByRoot } from './express-call.js';
import { type ExpressCallback, followResponses, renderView } from './express-response.js';
import { liveReloadFrom, type ReloadOption } from './live-reload.js';
import { type AdapterOptions, engineFrom } from './options.js';
import { checkCallback } from './request-facts.js';

export type ExpressOptions = AdapterOptions &
  ReloadOption & {
    /** Gives the facts that only the app knows. */
    request?: ExpressCallback | undefined;
  };

interface View {
  path?: string;
  render(options: object, callback: Callback): void;
}
type ViewClass = new (name: string, options: ViewOptions) => View;
interface ViewOptions {
  root: string | string[];
  defaultEngine?: string;
  engines: Record<string, unknown>;
}

/** A view of another engine, if the name means one. */
function otherView(Usual: ViewClass, name: string, options: ViewOptions): View | undefined {
  const extension = extensionOf(name) || `.${options.defaultEngine?.replace(/^\./, '')}`;
  const isNamed = extensionOf(name) !== '';
  const isOthers = options.engines[extension] !== undefined || (!isNamed && options.defaultEngine !== undefined);
  if (!isOthers || (isTemplateName(`x${extension}`) && (extension !== '.ejs' || !options.engines[extension])))
    return undefined;
  const view = new Usual(name, options);
  return view.path ? view : undefined;
}

/** A mounted app keeps each view that Express finds for it, since it may have an engine of its own. */
function foundView(Usual: ViewClass, name: string, options: ViewOptions): View | undefined {
  try {
    const view = new Usual(name, options);
    return view.path ? view : undefined;
  } catch (error) {
    // Express takes the end of `card.v2` or `page.erb` for the name of a package.
    if ((error as { code?: string }).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

const MOST_NAMES = 1000;
const LONGEST_NAME = 200;

/** Express keeps a View for each name that it is given, and a visitor may choose names. */
function boundingCacheOf(app: Application): (name: string) => void {
  const { cache } = app as unknown as { cache: Record<string, unknown> };
  const names = new Set<string>();
  return (name) => {
    if (names.has(name)) return;
    if (name.length > LONGEST_NAME) delete cache[name];
    else if (names.add(name).size > MOST_NAMES) {
      for (const old of names) delete cache[old];
      names.clear();
    }
  };
}

/** The apps whose View class is eruby's. */
const takenOver = new WeakSet<Application>();

/** Gives an app a View class that leaves the look-up to eruby, for each name that `findOther` does not take. */
function takeOverLookup(
  app: Application,
  findOther: typeof otherView,
  engineAt: (root: ViewOptions['root']) => Engine,
): void {
  const Usual = app.get('view') as ViewClass;
  const noteName = boundingCacheOf(app);
  class ErubyView implements View {
    readonly path: string;
    private readonly other: View | undefined;
    constructor(
      private readonly name: string,
      private readonly settings: ViewOptions,
    ) {
      this.other = findOther(Usual, name, settings);
      this.path = this.other?.path ?? name;
    }
    render(data: object, callback: Callback): void {
      noteName(this.name);
      if (this.other) this.other.render(data, callback);
      else renderView(data, callback, () => [engineAt(this.settings.root), this.name]);
    }
  }
  app.set('view', ErubyView);
  takenOver.add(app);
}

export function takeOverViews(app: Application, { request, liveReload, ...options }: ExpressOptions = {}): Engine {
  checkCallback(request);
  const given = engineFrom(options);
  const engineFor = enginesByRoot(given);
  const followsExpress = given.options.cache === undefined && !options.engine && !given.options.precompiled;
  const engineAt = (root: ViewOptions['root']) => {
    const engine = engineFor(root);
    if (followsExpress) (engine.pages.store as FileStore).caches = app.enabled('view cache');
    return engine;
  };
  takeOverLookup(app, otherView, engineAt);
  const live = liveReloadFrom(liveReload, () => app.get('env'));
  followResponses(app, request, live, (inner) => {
    const inheritsViews = !takenOver.has(inner) && inner.get('view engine') === app.get('view engine');
    if (inheritsViews) takeOverLookup(inner, foundView, engineAt);
  });
  return engineFor(app.get('views'));
}
