// EJS's `include`.

import { type Data, NO_LOCALS } from '../../render/data.js';
import { markerFor, type PartialCall } from '../../render/partial-call.js';
import type { RenderState } from '../../render/render-state.js';
import { ambient } from '../../values/ambient.js';
import { isPlainObject } from '../../values/js-objects.js';

/** As a spread of both, which is several times slower in Node 20. */
function merged(locals: Data, data: Data): Data {
  return Object.hasOwn(locals, '__proto__') || Object.hasOwn(data, '__proto__')
    ? { ...locals, ...data }
    : Object.assign({}, locals, data);
}

function localsOfInclude(locals: Data, data: unknown): Data {
  if (data == null) return locals;
  return locals === NO_LOCALS && isPlainObject(data) ? data : merged(locals, data as Data);
}

function startInclude(
  call: PartialCall,
  render: RenderState,
  depth: number,
  locals: Data,
  name: unknown,
  data: unknown,
) {
  const inherited = localsOfInclude(locals, data);
  // After an `await`, the render that is current and its depth may be another's.
  const outer = ambient.current;
  const outerDepth = render.depth;
  ambient.current = render;
  render.depth = depth;
  try {
    return call.start(render, name, inherited);
  } finally {
    ambient.current = outer;
    render.depth = outerDepth;
  }
}

export function ejsInclude(
  call: PartialCall,
  render: RenderState,
  depth: number,
  locals: Data,
  isAwaited: boolean,
  name: unknown,
  data: unknown,
) {
  const text = startInclude(call, render, depth, locals, name, data);
  return typeof text === 'string' || isAwaited ? text : markerFor(render, call.traced(text));
}
