// Renders that can wait: for promises at the top of the data, and for views that `await`.

import { isPromise } from '../values/js-objects.js';
import { isLater } from '../values/later.js';
import type { Data } from './data.js';
import { mergedData } from './data.js';
import type { Lookup } from './lookup/lookup.js';
import type { PageRenderer } from './page-renderer.js';
import type { RenderState } from './render-state.js';
import type { PageCall } from './request.js';
import type { Html } from './template.js';

const isAwaitedFirst = (value: unknown) => isPromise(value) && !isLater(value);

/** Renders at once if nothing has to be awaited. `ready` is awaited along with the data, so neither can fail unheard. */
export function whenDataIsReady(
  pages: PageRenderer,
  data: unknown,
  start: (render: RenderState) => Html,
  ready?: Promise<unknown>,
): Html {
  const run = (settled: unknown) => {
    const render = pages.begin(settled);
    render.canWait = true;
    return start(render);
  };
  const promised =
    typeof data === 'object' && data !== null
      ? Object.keys(data).filter((key) => isAwaitedFirst((data as Data)[key]))
      : [];
  if (promised.length === 0 && !ready) return run(data);
  return Promise.all([...promised.map((key) => (data as Data)[key]), ready]).then((values) => {
    const settled = Object.fromEntries(promised.map((key, index) => [key, values[index]]));
    return run(mergedData({}, data, settled));
  });
}

export const renderSoon = (
  pages: PageRenderer,
  request: Lookup | string,
  data: unknown,
  call: PageCall,
  ready?: Promise<unknown>,
): Html => whenDataIsReady(pages, data, (render) => pages.page(render, request, call), ready);
