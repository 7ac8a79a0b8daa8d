// `post_path` and `post_url`.

import { argumentError, raise } from '../../base/errors.js';
import type { Callable } from '../../render/callables.js';
import type { Data } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isWrittenHash } from '../../values/collections/written.js';
import { ownText } from '../../values/foreign/own-text.js';
import { isRowOrNewEntity } from '../../values/foreign/rows.js';
import { truthy } from '../../values/ruby-object.js';
import { brief } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { routeValue } from './escaping.js';
import { originWith, requestOrigin } from './origin.js';
import { isSegment } from './pattern.js';
import type { Route } from './route.js';
import { fullPath, LOGIN_OPTIONS, URL_OPTIONS, withSentKeysAsQuery } from './url-options.js';

/** The options that a call's values and keywords come to, over the route's defaults. */
function optionsFor(route: Route, values: unknown[], keywords: Hash | undefined): Hash {
  const { segments, required, defaults } = route;
  const isShort = values.length < segments.filter((name) => name !== 'format').length;
  const open = fillsOnlyRequired(route, values, keywords)
    ? required
    : segments.filter((name) => !keywords?.has(name) && !(isShort && defaults.has(name)));
  const options = optionsOf(keywords?.get('path_params'), defaults);
  for (const [index, name] of open.slice(0, values.length).entries()) options.set(name, values[index]);
  return optionsOf(options, keywords);
}

const fillsOnlyRequired = (route: Route, values: unknown[], keywords: Hash | undefined) =>
  !keywords && values.length === route.required.length && route.isPlain;

/** The path of a call with its query and anchor, and the options that may shape its origin. */
export function pathOfCall(
  route: Route,
  helper: string,
  call: { values: unknown[]; keywords: Hash | undefined; recalled: Data },
): [path: string, options: Hash] {
  const options = optionsFor(route, call.values, call.keywords);
  const values = route.valuesFrom(options, fillsOnlyRequired(route, call.values, call.keywords) ? {} : call.recalled);
  const fault = route.faultIn(values);
  if (fault !== undefined) {
    const problem = values.get(fault) ? `cannot take ${brief(values.get(fault))} as` : 'has no value for';
    raise('StandardError', `${helper} ${problem} :${fault} in ${route.entry.pattern}`);
  }
  const isInPath = (key: string) =>
    values.has(key) || route.defaults.has(key) || (!call.keywords?.has(key) && !route.segments.includes(key));
  return [fullPath(route.pathWith(values), options, isInPath), options];
}

const isBareHash = (value: unknown) => isHash(value) && !isRowOrNewEntity(value) && ownText(value) === undefined;

/** Takes the keywords off a call. A Hash from the data can only be the query, and never a segment or an option. */
function popKeywords(render: RenderState, route: Route, helper: string, args: unknown[]): Hash | undefined {
  const last = args.at(-1);
  if (isWrittenHash(last)) return withSentKeysAsQuery(render, args.pop() as Hash, [...URL_OPTIONS, ...LOGIN_OPTIONS]);
  const keywords =
    isBareHash(last) && args.length > route.required.length ? new Hash().set('params', args.pop()) : undefined;
  const misfit = args.find(isBareHash);
  return misfit
    ? argumentError(`${helper} cannot take ${brief(misfit)} as a segment. If you trust its keys, pass it as **hash`)
    : keywords;
}

/** The usual call, with a number, a string or a row for each required segment. Undefined leaves it to the general way. */
function plainPath({ pieces }: Route, args: unknown[]): string | undefined {
  let [path, next] = ['', 0];
  for (const piece of pieces) {
    if (Array.isArray(piece)) continue;
    const text = isSegment(piece) ? routeValue(args[next++], 'segment') : piece;
    if (text === undefined) return undefined;
    path += text;
  }
  return path;
}

/** Whether its path starts with fixed text, and its groups are all left out of a call with no keywords. */
const hasPlainPath = (route: Route): boolean =>
  route.isPlain &&
  typeof route.pieces[0] === 'string' &&
  route.pieces.every((piece) => !Array.isArray(piece) || piece.some(isSegment)) &&
  [...route.defaults.keys()].every((key) => key === 'controller' || key === 'action');

export function routeHelper(route: Route, name: string): Callable {
  const isUrl = name.endsWith('_url');
  const plainCount = hasPlainPath(route) ? route.required.length : -1;
  const helper: Callable = (render, _, ...args) => {
    const plain = args.length === plainCount ? plainPath(route, args) : undefined;
    if (plain !== undefined) return isUrl ? requestOrigin(render) + plain : plain;
    const keywords = popKeywords(render, route, name, args);
    const recalled = { ...render.requestFacts.pathParams };
    const [path, options] = pathOfCall(route, name, { values: args, keywords, recalled });
    return isUrl && !truthy(options.get('only_path')) ? originWith(render, options) + path : path;
  };
  return Object.assign(helper, {
    takesKeywords: true,
    rowsBeforeKeywords: route.required.length,
    route: route.signature,
  });
}
