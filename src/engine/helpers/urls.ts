// The URL that a target stands for. A row is a call of the helper that Rails would call.

import { argumentError, raise } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { words } from '../base/words.js';
import { toQuery } from '../library/active-support/hash.js';
import { isWordCode } from '../library/active-support/inflections.js';
import { filterHash } from '../library/collections/hash.js';
import { splat } from '../library/collections/splat.js';
import { urlEncode } from '../library/standard/url-encoding.js';
import type { Data } from '../render/data.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { isHash } from '../values/collections/hash-access.js';
import type { Hash } from '../values/collections/hash-table.js';
import { isWrittenHash } from '../values/collections/written.js';
import { ownText } from '../values/foreign/own-text.js';
import {
  asModel,
  isNewEntity,
  isPersisted,
  isRow,
  isSaved,
  modelNameOf,
  modelOfRow,
  type Row,
} from '../values/foreign/rows.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import { routeHint } from '../values/missing/left-out.js';
import { truthy } from '../values/ruby-object.js';
import { isString } from '../values/safe-html.js';
import { SymbolText } from '../values/symbol-text.js';
import { brief, toS } from '../values/text.js';
import { step, take } from './holes.js';
import { optionsOf } from './markup.js';
import { methodOf, pathOf, urlOf } from './request/request.js';
import { checkRouteTarget } from './roles.js';
import { isUrlOption, LOGIN_OPTIONS, URL_OPTIONS, withSentKeysAsQuery } from './routes/url-options.js';
import { nameOf, paramKey, routeKey } from './rows/naming.js';

type RouteKind = 'path' | 'url';

function callRoute(view: ViewContext, name: string, args: unknown[]): string {
  const route = view.template.callable(name);
  if (route) return toS(route(view.render, undefined, ...args));
  if (!view.knows(name)) raise('NoMethodError', `undefined method '${name}'${routeHint(name)}`);
  return toS(view.call(name, args));
}

const memberRoutes = new Memo((model: string) => `${paramKey(model)}_path`);

/** `post_path(post)`, as `routeTo` would find for a saved row alone. */
function pathOfRow(view: ViewContext, row: Row): string {
  const model = modelOfRow(row);
  if (model === undefined || !isSaved(row)) return routeTo(view, row, 'path');
  // A row that is named by its class is none that a visitor sent.
  if (row.model_name !== undefined) checkRouteTarget(view.render, row);
  return callRoute(view, memberRoutes.get(model), [row]);
}

/** `[:edit, post]` is `edit_post_path(post)`, and `[post, draft]` is `post_comments_path(post)`. */
export function routeTo(view: ViewContext, target: unknown, kind: RouteKind, given?: unknown): string {
  checkRouteTarget(view.render, target);
  const query = given == null ? undefined : optionsOf(given);
  const action = query && take(query, 'action');
  const suffix = (query && take(query, 'routing_type')) ?? kind;
  const parts = (Array.isArray(target) ? target : [target])
    .filter((part) => part != null && !isWrittenHash(part))
    .map(asModel);
  if (parts.length === 0) argumentError("Nil location provided. Can't build URI.");
  const members: unknown[] = [];
  let name = action == null ? '' : splat(action).reduce<string>((start, word) => `${start}${toS(word)}_`, '');
  for (const [index, part] of parts.entries()) {
    const isMember = !isString(part) && (index < parts.length - 1 || isPersisted(part));
    if (isMember) members.push(part);
    const keyOf = isMember || action === 'new' ? paramKey : routeKey;
    name += `${isString(part) ? toS(part) : keyOf(nameOf(part))}_`;
  }
  if (query?.size) members.push(query);
  return callRoute(view, name + toS(suffix), members);
}

/** The referer comes from the client, so it must not be able to run. */
function backUrl({ requestFacts: { referer } }: RenderState): string {
  const base = 'http://example.com';
  const isPlace =
    referer && URL.canParse(referer, base) && !/^(javascript|vbscript|data):$/.test(new URL(referer, base).protocol);
  return isPlace ? referer : 'javascript:history.back()';
}

const ROUTING_KEYS = words('controller action id format host subdomain domain protocol port script_name use_route');

const PAGE_KEYS = words('anchor only_path params');

export const takeUrlOption = (view: ViewContext, hash: Hash, key: string): unknown =>
  isUrlOption(view.render, hash, key) ? take(hash, key) : undefined;

/** The keys with which a visitor could choose a route or a host. */
const GUARDED_KEYS = ['controller', 'action', ...URL_OPTIONS, ...LOGIN_OPTIONS];

/** A Hash that names no route is this page with another query. Any other is the app's to route. */
function urlForHash(view: ViewContext, target: unknown, asksApp: boolean): string {
  const query = optionsOf(target);
  const isData = target != null && !isWrittenHash(target);
  if (isData && (view.knows('url_for') || ROUTING_KEYS.some((name) => query.has(name))))
    argumentError(
      `${brief(target)} is data, so it cannot choose a route. For this page with that query, write params: hash`,
    );
  const guarded = (...more: string[]) => withSentKeysAsQuery(view.render, query, [...GUARDED_KEYS, ...more]);
  if (asksApp && view.knows('url_for')) return toS(view.call('url_for', [guarded()]));
  const routed = isData ? undefined : view.template.settings.routes?.urlFor(view.render, guarded('id', 'format'));
  if (routed !== undefined) return routed;
  const key = ROUTING_KEYS.find((name) => isUrlOption(view.render, query, name));
  if (key)
    raise(
      'NotImplementedError',
      `a URL with ${key}: needs the table of \`rails routes\` as the option routes, or url_for as a helper`,
    );
  if (view.render.requestFacts.url === undefined)
    argumentError('no URL was given, and this render has no request whose own URL could stand for it');
  const { origin, pathname } = urlOf(view.render);
  const [anchor, onlyPath, params] = PAGE_KEYS.map((name) => takeUrlOption(view, query, name));
  const search = toQuery(filterHash(optionsOf(params, query), (_, value) => value != null));
  // A path that starts with two slashes would name another host.
  const path = (onlyPath === false ? origin : '') + pathname.replace(/^\/+/, '/');
  return path + (search && `?${search}`) + (anchor == null ? '' : `#${urlEncode(anchor)}`);
}

/** `asksApp` is false for the helper `url_for` itself, which the app's own one may reach by `super`. */
export function urlFor(view: ViewContext, target: unknown, asksApp = true): unknown {
  if (typeof target === 'string') return target;
  if (isRow(target)) return pathOfRow(view, target);
  if (isString(native(target))) return target;
  if (target instanceof SymbolText)
    return target.name === 'back' ? backUrl(view.render) : routeTo(view, target.name, 'path');
  if (Array.isArray(target)) {
    if (!isWrittenHash(target.at(-1))) return routeTo(view, target, 'path');
    const query = optionsOf(target.at(-1));
    const isPath = take(query, 'only_path') ?? !query.has('host');
    return routeTo(view, target, isPath ? 'path' : 'url', query);
  }
  // An object that is no row and has a text of its own, as a URL has, is that text.
  if (modelNameOf(target) !== undefined && !(isNewEntity(target) && ownText(target) !== undefined))
    return routeTo(view, target, 'path');
  if (target == null || isHash(target)) return urlForHash(view, target, asksApp);
  return raise('TypeError', `${brief(target)} is no URL. Give a string, a row, or a list such as [:edit, post]`);
}

export const targetUrl = step(urlFor, { gives: 'value', string: 'kept' });

function comparable(url: string): string {
  const bare = url.endsWith('/') || url.includes('/?') ? url.replace(/\/(?=\?|$)/, '') : url;
  if (!bare.includes('%')) return bare;
  return bare.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`=${run}`).get('') ?? run);
}

const PERCENT = 37;

/** Whether two paths differ in a letter or a digit before any character that `comparable` may change. */
function startsOtherwise(one: string, other: string): boolean {
  const end = Math.min(one.length, other.length);
  for (let at = 1; at < end; at++) {
    const [left, right] = [one.charCodeAt(at), other.charCodeAt(at)];
    if (left !== right || left === PERCENT) return isWordCode(left) && isWordCode(right) && left !== right;
  }
  return end < Math.max(one.length, other.length) && isWordCode((one.length > end ? one : other).charCodeAt(end));
}

export function isCurrentPage(view: ViewContext, target: unknown, keywords?: unknown): boolean {
  const { render } = view;
  const method = methodOf(render);
  if (method !== 'GET' && method !== 'HEAD') return false;
  if (typeof target === 'string' && keywords === undefined && target[0] === '/') {
    const path = pathOf(render);
    if (path === target) return true;
    if (startsOtherwise(path, target)) return false;
  }
  const own = isWrittenHash(target) ? optionsOf(target) : undefined;
  const checksQuery =
    options(keywords, 'check_parameters').check_parameters ?? (own && takeUrlOption(view, own, 'check_parameters'));
  const url = toS(urlFor(view, own ?? target));
  const query = url.includes('?') || truthy(checksQuery) ? urlOf(render).search : '';
  const here = (url[0] !== '/' && /^\w+:\/\//.test(url) ? urlOf(render).origin : '') + pathOf(render) + query;
  return comparable(url) === comparable(here);
}

const polymorphic =
  (kind: RouteKind, fixed?: Data) =>
  (view: ViewContext, target: unknown, given?: unknown): string =>
    routeTo(view, target, kind, optionsOf(given, fixed));

export const urlHelpers = (): HelperTable => ({
  plain: {
    'url_for(0..1)': { roles: ['url'], run: (view, target) => urlFor(view, target, false) },
    'current_page?(1..2)': { roles: ['url'], run: isCurrentPage },
    'polymorphic_path(1..2)': polymorphic('path'),
    'polymorphic_url(1..2)': polymorphic('url'),
    'new_polymorphic_path(1..2)': polymorphic('path', { action: 'new' }),
    'new_polymorphic_url(1..2)': polymorphic('url', { action: 'new' }),
    'edit_polymorphic_path(1..2)': polymorphic('path', { action: 'edit' }),
    'edit_polymorphic_url(1..2)': polymorphic('url', { action: 'edit' }),
  },
});
