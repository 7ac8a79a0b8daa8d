import { Engine } from '../engine/engine.js';
import type { EngineOptions } from '../engine/engine-options.js';
import type { AnyViews } from '../engine/render/settings/view-types.js';

/** The engine's options, or an engine that is already made. */
export type AdapterOptions = (EngineOptions & { engine?: undefined }) | { engine: Engine<AnyViews> };

export function engineFrom(options: AdapterOptions): Engine {
  const { engine, liveReload, ...others } = options as AdapterOptions & { liveReload?: unknown };
  // Each adapter that can do it has taken this option out.
  if (liveReload) throw new TypeError("the option 'liveReload' needs the app. Use useEruby(app, { liveReload: true })");
  if (engine === undefined) return new Engine(others);
  if (!(engine instanceof Engine)) throw new TypeError("the option 'engine' must be an Engine");
  const [extra] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (extra) throw new TypeError(`the option '${extra}' cannot go with 'engine'. Give it to the Engine`);
  return engine;
}
