import { Engine } from '../engine/engine.js';
import type { EngineOptions } from '../engine/engine-options.js';
import type { AnyViews } from '../engine/render/settings/view-types.js';

/** The engine's options, or an engine that is already made. */
export type AdapterOptions = (EngineOptions & { engine?: undefined }) | { engine: Engine<AnyViews> };

export function engineFrom(options: AdapterOptions): Engine {
  const { engine, ...others } = options;
  if (engine === undefined) return new Engine(others);
  if (!(engine instanceof Engine)) throw new TypeError("the option 'engine' must be an Engine");
  const [extra] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (extra) throw new TypeError(`the option '${extra}' cannot go with 'engine'. Give it to the Engine`);
  return engine;
}
