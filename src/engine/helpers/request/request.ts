// The request, as Rails and Sinatra show it to a view.

import { raise } from '../../base/errors.js';
import { afterLast } from '../../base/text-ends.js';
import { words } from '../../base/words.js';
import { openRecords } from '../../dispatch/strict.js';
import { escapeToSafe } from '../../library/active-support/output-safety.js';
import type { RenderState } from '../../render/render-state.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import { valueAt } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { HashLike } from '../../values/collections/pairs.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { quotable } from '../attributes.js';
import { voidElement } from '../markup.js';
import { actionOf, controllerPathOf, pathParametersOf } from './controller.js';
import { cookiesOf, headerOf, headersOf, MimeType } from './headers.js';
import { paramsOf } from './params.js';
import { nestFields } from './query.js';

function parseUrl(url = 'http://example.com/'): URL {
  try {
    return new URL(url, url.startsWith('/') ? 'http://example.com' : undefined);
  } catch {
    // A client chooses the Host header, and it may be no host at all.
    return new URL(url.replace(/^\w+:\/\/[^/]*/, ''), 'http://example.com');
  }
}

export function urlOf(render: RenderState): URL {
  render.url ??= parseUrl(render.requestFacts.url);
  return render.url;
}

/** A URL whose path is just as the parser of URLs would give it. */
const PLAIN_URL = /^(?:https?:\/\/[\w.:-]+)?((?:\/[\w~-][\w.~-]*)+\/?|\/)(?:\?|$)/;

/** To parse a URL takes as long as a small page does, and most views want only its path. */
export function pathOf(render: RenderState): string {
  render.path ??= PLAIN_URL.exec(render.requestFacts.url ?? '/')?.[1] ?? urlOf(render).pathname;
  return render.path;
}

export function methodOf(render: RenderState): string {
  const { method = 'GET' } = render.requestFacts;
  return method === 'GET' ? method : (method ?? 'GET').toUpperCase();
}

export function csrfToken(render: RenderState): string | null {
  const facts = render.requestFacts;
  if (typeof facts.csrfToken !== 'function') return facts.csrfToken ?? null;
  render.csrfToken ??= facts.csrfToken();
  return render.csrfToken;
}

class Request extends RubyObject {
  constructor(readonly render: RenderState) {
    super();
  }
  get url(): URL {
    return urlOf(this.render);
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

function flashOf(render: RenderState): HashLike {
  const flash = (render.requestFacts.flash ?? {}) as HashLike;
  if (render.isStrict && typeof flash === 'object') openRecords.add(flash);
  return flash;
}

const isSecure = ({ url }: Request) => url.protocol === 'https:';

export const requestMethods = (): Methods<Request> => ({
  plain: {
    'path path_info': ({ render }) => pathOf(render),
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
    'query_parameters GET': ({ url }) => nestFields(url.searchParams),
    'params parameters': ({ render }) => paramsOf(render),
    session: ({ render }) => render.requestFacts.session ?? {},
    flash: ({ render }) => flashOf(render),
    'referer referrer': ({ render }) => render.requestFacts.referer,
    path_parameters: ({ render }) => Hash.of(Object.entries(pathParametersOf(render))),
    headers: ({ render }) => headersOf(render),
    cookies: ({ render }) => cookiesOf(render),
    user_agent: ({ render }) => headerOf(render, 'user-agent'),
    'xhr? xml_http_request?': ({ render }) => /XMLHttpRequest/i.test(headerOf(render, 'x-requested-with') ?? ''),
    format: ({ render }) => new MimeType(render.page?.format ?? 'html'),
    'request_method method': ({ render }) => methodOf(render),
    ...Object.fromEntries(
      words('get post put patch delete head').map((verb) => [
        `${verb}?`,
        ({ render }: Request) => methodOf(render) === verb.toUpperCase(),
      ]),
    ),
  },
});

const controllerNameOf = (render: RenderState) => afterLast(controllerPathOf(render), '/');

const csrfMeta = (param: string, token: string) =>
  `<meta name="csrf-param" content="${quotable('', param)}" />\n<meta name="csrf-token" content="${quotable('', token)}" />`;

function sinatraUrl({ render }: ViewContext, path?: unknown, isAbsolute: unknown = true): unknown {
  if (path === undefined && !render.request) raise('NameError', "undefined local variable or method 'url'");
  const { origin, pathname } = urlOf(render);
  const address = toS(path ?? pathname);
  return /^[a-z][a-z\d+.-]*:/i.test(address)
    ? address
    : `${truthy(isAbsolute) ? origin : ''}/${address.replace(/^\//, '')}`;
}

export const requestHelpers = (): HelperTable => ({
  plain: {
    request: ({ render }) => new Request(render),
    params: ({ render }) => paramsOf(render),
    session: ({ render }) => render.requestFacts.session ?? {},
    flash: ({ render }) => flashOf(render),
    cookies: ({ render }) => cookiesOf(render),
    notice: ({ render }) => valueAt(flashOf(render), 'notice'),
    alert: ({ render }) => valueAt(flashOf(render), 'alert'),
    controller: ({ render }) =>
      Hash.of([
        ['action_name', actionOf(render)],
        ['controller_name', controllerNameOf(render)],
        ['controller_path', controllerPathOf(render)],
      ]),
    controller_name: ({ render }) => controllerNameOf(render),
    controller_path: ({ render }) => controllerPathOf(render),
    action_name: ({ render }) => actionOf(render),
    'form_authenticity_token(0..1)': ({ render }) => csrfToken(render),
    'protect_against_forgery?': ({ render }) => csrfToken(render) !== null,
    request_forgery_protection_token: ({ template }) => template.settings.csrfParam,
    'csrf_meta_tags csrf_meta_tag': ({ render, template }) => {
      const token = csrfToken(render);
      return token && new SafeHtml(csrfMeta(template.settings.csrfParam, token));
    },
    content_security_policy_nonce: ({ render }) => render.requestFacts.cspNonce,
    csp_meta_tag: ({ render: { requestFacts: facts } }) =>
      facts.cspNonce && voidElement('meta', { name: 'csp-nonce', content: facts.cspNonce }),
    'url(0..2)': sinatraUrl,
    'uri to(1..2)': sinatraUrl,
    'escape_html(1)': { gives: 'escapedHtml', run: (_, text) => escapeToSafe(toS(text)) },
  },
});
