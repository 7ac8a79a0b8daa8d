// The scheme, the host and the port of a `_url`. They are the request's, unless options give others.

import { argumentError } from '../../base/errors.js';
import { cgiEscape } from '../../library/standard/url-encoding.js';
import type { RenderState } from '../../render/render-state.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { truthy } from '../../values/ruby-object.js';
import { brief, toS } from '../../values/text.js';
import { urlOf } from '../request/request.js';
import { paramOf } from './escaping.js';

const NO_REQUEST =
  "this render has no request, so a route's URL starts with http://example.com. For a mail, pass { request: { url: 'https://your.site' } }";

function requestUrl(render: RenderState): URL {
  if (render.requestFacts.url === undefined) render.settings.warnings?.once('origin', NO_REQUEST);
  return urlOf(render);
}

export const requestOrigin = (render: RenderState): string => requestUrl(render).origin;

function schemeOf(protocol: unknown): string {
  if (protocol === false || protocol === '//') return '//';
  const [, name] = /^([^:]+)(?::(?:\/\/)?)?$/.exec(toS(protocol ?? 'http')) ?? [];
  return name ? `${name}://` : argumentError(`Invalid :protocol option: ${brief(protocol)}`);
}

function withSubdomain(host: string, options: Hash): string {
  const subdomain = options.has('subdomain') ? options.get('subdomain') : true;
  if (/^[\d.]+$/.test(host)) return host;
  const labels = host.split('.');
  const domain = labels.splice(-1 - Number(options.get('tld_length') ?? 1)).join('.');
  const start = subdomain === true ? labels : [truthy(subdomain) ? paramOf(subdomain) : ''];
  return [...start, toS(options.get('domain') ?? domain)].filter(Boolean).join('.');
}

export function originWith(render: RenderState, options: Hash): string {
  const url = options.has('host') ? urlOf(render) : requestUrl(render);
  const option = (name: string, usual: unknown) => (options.has(name) ? options.get(name) : usual);
  const given = option('host', url.hostname) ?? argumentError('Missing host to link to!');
  // As in Rails, the request's scheme and port win over those in the text of a host. A mail has no request.
  const [, ownScheme, host = '', ownPort] = /^([^:]+:\/\/)?(\[[^\]]+\]|[^:]*)(?::(\d+$))?/.exec(toS(given)) ?? [];
  const hasRequest = render.requestFacts.url !== undefined;
  const scheme = schemeOf(option('protocol', hasRequest ? url.protocol : null) ?? ownScheme);
  const port = toS(option('port', hasRequest ? url.port : ownPort) || null);
  const isUsualPort = port === '' || (scheme !== '//' && port === (scheme === 'https://' ? '443' : '80'));
  const [user, password] = [options.get('user'), options.get('password')];
  const login = truthy(user) && truthy(password) ? `${cgiEscape(toS(user))}:${cgiEscape(toS(password))}@` : '';
  return scheme + login + withSubdomain(host, options) + (isUsualPort ? '' : `:${port}`);
}
