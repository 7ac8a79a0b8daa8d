// What the visitor sent. An app may hand its parsed query or body to a view as data, where it looks like the app's own.

import type { RenderState } from '../../render/render-state.js';
import { lookup } from '../../values/collections/hash-access.js';
import { equal } from '../../values/equality.js';
import { isPlainObject } from '../../values/js-objects.js';
import { nestFields } from './query.js';
import { urlOf } from './request.js';

const inputOf = ({ input, data, request }: RenderState): unknown[] => [
  ...(input?.() ?? []),
  data.params,
  input || typeof request === 'function' ? undefined : request?.params,
];

/** Equal for equal values. Undefined for one that could name no route. */
function routeKeyOf(value: object): string | undefined {
  const names = Array.isArray(value) ? value : [lookup(value as never, 'model_name'), lookup(value as never, 'id')];
  return typeof names[0] === 'string' ? names.filter((name) => typeof name !== 'object').join() : undefined;
}

function targetsIn(input: unknown[]): Map<string | undefined, unknown[]> {
  const targets = new Map<string | undefined, unknown[]>();
  // A Set also walks what is added to it on the way.
  const parts = new Set(input);
  for (const part of parts) {
    if (!Array.isArray(part) && !isPlainObject(part)) continue;
    for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner);
    const key = routeKeyOf(part);
    if (key !== undefined && !targets.get(key)?.push(part)) targets.set(key, [part]);
  }
  return targets;
}

/** Whether the request holds this row or list, or its equal. */
export function wasSent(render: RenderState, target: object): boolean {
  render.sentTargets ??= targetsIn(inputOf(render));
  const alike = render.sentTargets.size > 0 ? render.sentTargets.get(routeKeyOf(target)) : undefined;
  return alike?.some((other) => equal(other, target)) ?? false;
}

/** Whether the query or the body has this key with this value. */
export function isSentPair(render: RenderState, key: string, value: unknown): boolean {
  const sources = [nestFields(urlOf(render).searchParams), ...(render.input?.() ?? []).filter(isPlainObject)];
  return sources.some((source) => equal(lookup(source, key), value) && value != null);
}
