// The request, as Rails and Sinatra show it to a view.

import { raise } from '../base/errors.js';
import { words } from '../base/words.js';
import { escapeToSafe } from '../library/active-support/output-safety.js';
import { copyHash } from '../library/collections/hash.js';
import type { RenderState } from '../render/render-state.js';
import type { ViewContext } from '../render/view-context.js';
import { isHash, lookup, valueAt } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { type HashLike, isEmpty, pairsOf } from '../values/collections/pairs.js';
import { equal } from '../values/equality.js';
import type { Methods } from '../values/method-lookup.js';
import { RubyObject, truthy } from '../values/ruby-object.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { voidElement } from './markup.js';

function parseUrl(url = 'http://example.com/'): URL {
  // A client chooses the Host header, and it may be no host at all.
  return new URL(URL.canParse(url) ? url : url.replace(/^\w+:\/\/[^/]*/, ''), 'http://example.com');
}

export function urlOf(render: RenderState): URL {
  render.url ??= parseUrl(render.requestFacts.url);
  return render.url;
}

export const methodOf = (render: RenderState): string => (render.requestFacts.method ?? 'GET').toUpperCase();

/** `a[b]=1&c[]=2` as nested Hashes and Arrays. */
export function parseQuery(query: URLSearchParams): Hash {
  const all = new Hash();
  for (const [name, value] of query) {
    const keys = name.replaceAll(']', '').split('[').slice(0, 32);
    const isList = keys.length > 1 && keys.at(-1) === '' && keys.pop() === '';
    const last = keys.pop();
    const owner = keys.reduce(
      (hash, key) => (hash.get(key) instanceof Hash ? hash : hash.set(key, new Hash())).get(key) as Hash,
      all,
    );
    const known = owner.get(last);
    if (isList && Array.isArray(known)) known.push(value);
    else owner.set(last, isList ? [value] : value);
  }
  return all;
}

export function csrfToken(render: RenderState): string | null {
  const facts = render.requestFacts;
  if (typeof facts.csrfToken !== 'function') return facts.csrfToken ?? null;
  render.csrfToken ??= facts.csrfToken();
  return render.csrfToken;
}

class Request extends RubyObject {
  readonly url: URL;
  constructor(readonly render: RenderState) {
    super();
    this.url = urlOf(render);
  }
  get className() {
    return 'ActionDispatch::Request';
  }
  inspect() {
    return `#<${this.className} ${methodOf(this.render)} ${this.url}>`;
  }
  override toJs() {
    return this.render.requestFacts;
  }
}

const paramsOf = (render: RenderState) => render.requestFacts.params ?? {};
const flashOf = (render: RenderState) => (render.requestFacts.flash ?? {}) as HashLike;
const isSecure = ({ url }: Request) => url.protocol === 'https:';

export const requestMethods = (): Methods<Request> => ({
  plain: {
    'path path_info': ({ url }) => url.pathname,
    'fullpath original_fullpath': ({ url }) => url.pathname + url.search,
    'url original_url': ({ url }) => url.origin + url.pathname + url.search,
    base_url: ({ url }) => url.origin,
    host: ({ url }) => url.hostname,
    host_with_port: ({ url }) => url.host,
    domain: ({ url }) => url.hostname.split('.').slice(-2).join('.'),
    subdomain: ({ url }) => url.hostname.split('.').slice(0, -2).join('.'),
    port: (request) => Number(request.url.port) || (isSecure(request) ? 443 : 80),
    protocol: ({ url }) => `${url.protocol}//`,
    scheme: ({ url }) => url.protocol.slice(0, -1),
    'ssl? secure?': isSecure,
    script_name: () => '',
    query_string: ({ url }) => url.search.slice(1),
    'query_parameters GET': ({ url }) => parseQuery(url.searchParams),
    'params parameters': ({ render }) => paramsOf(render),
    session: ({ render }) => render.requestFacts.session ?? {},
    flash: ({ render }) => flashOf(render),
    'referer referrer': ({ render }) => render.requestFacts.referer,
    'request_method method': ({ render }) => methodOf(render),
    ...Object.fromEntries(
      words('get post put patch delete head').map((verb) => [
        `${verb}?`,
        ({ render }: Request) => methodOf(render) === verb.toUpperCase(),
      ]),
    ),
  },
});

/** The page's file stands for the controller and the action. */
function controllerOf({ page }: RenderState) {
  const folders = (page?.shortName ?? '').split('/');
  const action_name = folders.pop();
  return { action_name, controller_name: folders.at(-1) ?? '', controller_path: folders.join('/') };
}

const meta = (name: string, content: string) => voidElement('meta', { name, content }).html;

function sinatraUrl({ render }: ViewContext, path?: unknown, isAbsolute: unknown = true): unknown {
  if (path === undefined && !render.request) raise('NameError', "undefined local variable or method 'url'");
  const { origin, pathname } = urlOf(render);
  const address = toS(path ?? pathname);
  return /^[a-z][a-z\d+.-]*:/i.test(address)
    ? address
    : `${truthy(isAbsolute) ? origin : ''}/${address.replace(/^\//, '')}`;
}

export const requestHelpers = (): Methods<ViewContext> => ({
  plain: {
    request: ({ render }) => new Request(render),
    params: ({ render }) => paramsOf(render),
    session: ({ render }) => render.requestFacts.session ?? {},
    flash: ({ render }) => flashOf(render),
    notice: ({ render }) => valueAt(flashOf(render), 'notice'),
    alert: ({ render }) => valueAt(flashOf(render), 'alert'),
    controller: ({ render }) => Hash.of(Object.entries(controllerOf(render))),
    controller_name: ({ render }) => controllerOf(render).controller_name,
    controller_path: ({ render }) => controllerOf(render).controller_path,
    action_name: ({ render }) => controllerOf(render).action_name,
    'form_authenticity_token(0..1)': ({ render }) => csrfToken(render),
    'protect_against_forgery?': ({ render }) => csrfToken(render) !== null,
    request_forgery_protection_token: ({ template }) => template.settings.csrfParam,
    'csrf_meta_tags csrf_meta_tag': ({ render, template }) => {
      const token = csrfToken(render);
      return token && new SafeHtml(`${meta('csrf-param', template.settings.csrfParam)}\n${meta('csrf-token', token)}`);
    },
    content_security_policy_nonce: ({ render }) => render.requestFacts.cspNonce,
    csp_meta_tag: ({ render: { requestFacts: facts } }) =>
      facts.cspNonce && new SafeHtml(meta('csp-nonce', facts.cspNonce)),
    'url(0..2)': sinatraUrl,
    'uri to(1..2)': sinatraUrl,
    'escape_html(1)': (_, text) => escapeToSafe(toS(text)),
  },
});

/** Rails's `params.permit`: a name lets a single value through, `name: []` a list, and `name: [...]` or `name: {}` a Hash. */
function permit(params: HashLike, ...filters: unknown[]): Hash {
  const isSingle = (value: unknown) => value !== undefined && !isHash(value) && !Array.isArray(value);
  const kept = new Hash();
  for (const filter of filters.flat()) {
    if (!isHash(filter) && isSingle(lookup(params, filter))) kept.set(filter, lookup(params, filter));
    for (const [name, inner] of isHash(filter) ? pairsOf(filter) : []) {
      const value = lookup(params, name);
      const nested = (part: unknown) => (isHash(inner) && isEmpty(inner) ? part : permit(part as HashLike, inner));
      if (equal(inner, [])) {
        if (Array.isArray(value) && value.every(isSingle)) kept.set(name, value);
      } else if (isHash(value)) kept.set(name, nested(value));
      else if (Array.isArray(value)) kept.set(name, value.filter(isHash).map(nested));
    }
  }
  return kept;
}

/** They serve any Hash, as `params` may also come with the data. */
export const parameterMethods = (): Methods<unknown> => ({
  plain: {
    'permit(0..)': (params, ...filters) => (isHash(params) ? permit(params, ...filters) : undefined),
    'to_unsafe_h to_unsafe_hash permit!': (params) => (isHash(params) ? copyHash(params) : undefined),
  },
});
