// The keys of a URL's Hash that are options, and the URL that they make of a path.

import { words } from '../../base/words.js';
import type { RenderState } from '../../render/render-state.js';
import { isHash } from '../../values/collections/hash-access.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { isWrittenHash } from '../../values/collections/written.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { isSentPair } from '../request/sent.js';
import { escapeAnchor, paramOf, queryOf } from './escaping.js';

export const URL_OPTIONS = words(`host protocol port subdomain domain tld_length trailing_slash anchor params only_path
  script_name original_script_name path_params use_route`);

export const LOGIN_OPTIONS = ['user', 'password'];

/** In `request.query_parameters.merge(page: 2)`, a visitor's `?id=3` is part of the query, and no option. */
export const isUrlOption = (render: RenderState, hash: Hash, key: string): boolean =>
  hash.has(key) && isWrittenHash(hash) && (hash.writtenKeys?.includes(key) || !isSentPair(render, key, hash.get(key)));

/** A copy in which those of these keys that a visitor sent stand under `params:`, where they are only the query. */
export function withSentKeysAsQuery(render: RenderState, given: Hash, keys: string[]): Hash {
  const hash = optionsOf(given);
  const sent = optionsOf();
  for (const key of keys.filter((name) => given.has(name) && !isUrlOption(render, given, name))) {
    sent.set(key, hash.get(key));
    hash.delete(key);
  }
  return sent.size > 0 ? hash.set('params', optionsOf(sent, hash.get('params'))) : hash;
}

/** The path with its query and its anchor. `isInPath` says of a key whether the route has used it. */
export function fullPath(path: string, options: Hash, isInPath: (key: string) => boolean): string {
  const isLogin = (key: string) =>
    LOGIN_OPTIONS.includes(key) && LOGIN_OPTIONS.every((name) => truthy(options.get(name)));
  const query = new Map(
    [...options].filter(([key]) => !URL_OPTIONS.includes(toS(key)) && !isInPath(toS(key)) && !isLogin(toS(key))),
  );
  const [params, anchor] = [options.get('params'), options.get('anchor')];
  for (const [key, value] of optionsOf(isHash(params) ? params : { params })) query.set(key, value);
  const needsSlash = truthy(options.get('trailing_slash')) && !truthy(options.get('format')) && !path.endsWith('/');
  return (
    toS(options.get('script_name')).replace(/\/$/, '') +
    path +
    (needsSlash ? '/' : '') +
    queryOf(query) +
    (truthy(anchor) ? `#${escapeAnchor(paramOf(anchor) ?? '')}` : '')
  );
}
