// The ways to give Express its views.

import type { Application } from 'express';
import type { Engine } from '../engine/engine.js';
import type { Callback } from './express-call.js';
import { erubyExpress } from './express-engine.js';
import { renderView } from './express-response.js';
import { type AdapterOptions, engineFrom } from './options.js';
import type { ExpressOptions } from './use-eruby.js';
import { takeOverViews } from './use-eruby.js';

export type { ExpressEngine } from './express-call.js';
export { __express, erubyExpress } from './express-engine.js';
export { errorPage } from './express-error-page.js';
export type { AdapterOptions } from './options.js';
export type { ExpressOptions } from './use-eruby.js';

/** Sets an app up whole. It gives back the engine, for pages that are not responses, such as mail. */
export function useEruby(app: Application, options: ExpressOptions = {}): Engine {
  const engine = takeOverViews(app, options);
  // A mounted app inherits these two.
  if (!engine.options.precompiled) app.engine('eruby', erubyExpress({ engine }));
  if (!app.get('view engine')) app.set('view engine', 'eruby');
  return engine;
}

/** For `app.set('view', erubyView({ precompiled }))`: a View class that leaves the lookup to the engine. */
export function erubyView(options: AdapterOptions) {
  const engine = engineFrom(options);
  return class ErubyView {
    readonly path: string;
    constructor(name: string) {
      this.path = name;
    }
    render(renderOptions: object, callback: Callback): void {
      renderView(renderOptions, callback, () => [engine, this.path]);
    }
  };
}
