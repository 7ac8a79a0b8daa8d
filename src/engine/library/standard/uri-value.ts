// `URI.parse` and `URI.join`, by RFC 3986. The platform's URL would change the text, and has no relative form.

import { argumentError, raise } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import type { RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { urlEncode } from './url-encoding.js';

const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443, ftp: 21, ws: 80, ldap: 389, ldaps: 636 };
const CLASSES: Record<string, string> = {
  http: 'HTTP',
  https: 'HTTPS',
  ftp: 'FTP',
  file: 'File',
  mailto: 'MailTo',
  ldap: 'LDAP',
  ws: 'WS',
};

const PARTS = (() => {
  const chars = (more: string) => String.raw`(?:%[\da-f]{2}|[\w.~!$&'()*+,;=${more}-])*`;
  const authority = String.raw`//(?:(?<userinfo>${chars(':')})@)?(?<host>\[[\da-f:.]+\]|${chars('')})(?::(?<port>\d*))?(?=[/?#]|$)`;
  const rest = String.raw`(?<path>${chars(':@/')})(?:\?(?<query>[^#\x80-\uffff]*))?(?:#(?<fragment>${chars(':@/?')}))?`;
  return `^(?:(?<scheme>[a-z][a-z\\d+.-]*):|(?![^/?#]*:))(?:${authority}|(?!//))${rest}$`;
})();

const FIELDS = words('scheme userinfo host port path opaque query fragment');
type Parts = { [Field in 'scheme' | 'userinfo' | 'host' | 'path' | 'opaque' | 'query' | 'fragment']?: string } & {
  port?: number;
};

class Uri extends RubyObject {
  readonly className: string;
  constructor(readonly parts: Parts) {
    super();
    this.className = `URI::${Object.hasOwn(CLASSES, parts.scheme ?? '') ? CLASSES[parts.scheme ?? ''] : 'Generic'}`;
    parts.port ??= this.defaultPort;
  }
  get defaultPort(): number | undefined {
    return Object.hasOwn(DEFAULT_PORTS, this.parts.scheme ?? '') ? DEFAULT_PORTS[this.parts.scheme ?? ''] : undefined;
  }
  get authority(): string {
    const { host = '', port } = this.parts;
    return host + (port === undefined || port === this.defaultPort ? '' : `:${port}`);
  }
  inspect() {
    return `#<${this.className} ${this}>`;
  }
  override toString() {
    const { scheme, userinfo, host, path = '', opaque, query, fragment } = this.parts;
    const marked = (text: string | undefined, before: string, after = '') =>
      text === undefined ? '' : before + text + after;
    const slashes = host !== undefined || scheme === 'file' || scheme === 'postgres' ? '//' : '';
    const rest = opaque ?? slashes + marked(userinfo, '', '@') + this.authority + path + marked(query, '?');
    return marked(scheme, '', ':') + rest + marked(fragment, '#');
  }
  get normalized(): Uri {
    const { host, path } = this.parts;
    return new Uri({ ...this.parts, host: host?.toLowerCase(), path: path === '' ? '/' : path });
  }
  override identity() {
    return [this.normalized.toString()];
  }
  override duplicate() {
    return new Uri({ ...this.parts });
  }
  override toJs() {
    return this.toString();
  }
}

const queryText = (text: string) => text.replace(/[\t\r\n]/g, '').replace(/[^!$-&(-;=?-_a-~]/gu, urlEncode);

function parseUri(given: unknown): Uri {
  if (given instanceof Uri) return given;
  const groups = isString(native(given)) ? new RegExp(PARTS, 'i').exec(str(given))?.groups : undefined;
  if (!groups) return raise('URI::InvalidURIError', `bad URI(is not URI?): ${inspect(given)}`);
  const { scheme, userinfo, host, port, path = '', query, fragment } = groups;
  const common = { scheme: scheme?.toLowerCase(), fragment };
  if (scheme && host === undefined && /^[^/]/.test(path))
    return new Uri({ ...common, opaque: query === undefined ? path : `${path}?${query}` });
  return new Uri({
    ...common,
    userinfo,
    host: host || (common.scheme === 'file' ? '' : undefined),
    port: port ? Number(port) : undefined,
    path,
    query: query && queryText(query),
  });
}

function mergedPath(base: string, relative: string): string {
  const segments = (relative.startsWith('/') ? relative : `${base.replace(/[^/]*$/, '') || '/'}${relative}`)
    .split('/')
    .slice(1);
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return `/${[...kept, ...(/^\.\.?$/.test(segments.at(-1) as string) ? [''] : [])].join('/')}`;
}

function merge(base: Uri, given: unknown): Uri {
  const other = parseUri(given);
  const { scheme, userinfo, host, port, path = '', query, fragment } = other.parts;
  if (scheme) return other;
  if (!base.parts.scheme) raise('URI::BadURIError', 'both URI are relative');
  if (host)
    return new Uri({
      ...base.parts,
      userinfo: userinfo ?? base.parts.userinfo,
      host,
      port: port ?? base.parts.port,
      path,
      query,
      fragment,
    });
  if (path === '' && query === undefined) return new Uri({ ...base.parts, fragment: fragment ?? base.parts.fragment });
  if (path === '') return new Uri({ ...base.parts, query, fragment });
  return new Uri({ ...base.parts, path: mergedPath(base.parts.path ?? '', path), query, fragment });
}

const PART_FORMS: Record<string, RegExp> = {
  scheme: /^[a-z][a-z\d+.-]*$/i,
  userinfo: /^(?:%[\da-f]{2}|[\w.~!$&'()*+,;=:-])*$/i,
  host: /^(?:\[[\da-f:.]+\]|(?:%[\da-f]{2}|[\w.~!$&'()*+,;=-])*)$/i,
  port: /^\s*\d*\s*$/,
  path: /^(?:%[\da-f]{2}|[\w.~!$&'()*+,;=:@/-])*$/i,
};

const STORED_AS: Record<string, (text: string) => unknown> = {
  scheme: (text) => text.toLowerCase(),
  port: (text) => (text ? Number(text) : undefined),
  query: queryText,
  fragment: (text) => text.replace(/[^!-~]/gu, urlEncode),
};

function checkPart({ scheme, opaque, host, path }: Parts, field: string, text: string): void {
  const conflicts =
    field === 'opaque'
      ? (host ?? path) !== undefined
      : opaque !== undefined && field !== 'scheme' && field !== 'fragment';
  if (conflicts)
    raise('URI::InvalidURIError', `can not set ${field}, as a URI is either opaque or has a host and a path`);
  const isRelative = field === 'path' && scheme !== undefined && /^[^/]/.test(text);
  if (isRelative || PART_FORMS[field]?.test(text) === false)
    raise(
      'URI::InvalidComponentError',
      `bad component(expected ${isRelative ? 'absolute ' : ''}${field} component): ${text}`,
    );
}

function setPart(uri: Uri, field: string, value: unknown): unknown {
  const text = Array.isArray(value) ? value.filter(truthy).join(':') : toS(value);
  if (value != null) checkPart(uri.parts, field, text);
  const stored = STORED_AS[field] ?? String;
  Object.assign(uri.parts, { [field]: value == null ? undefined : stored(text) });
  return value;
}

function setPassword(uri: Uri, password: unknown): unknown {
  const [user] = credentials(uri);
  if (password != null && user == null) raise('URI::InvalidURIError', 'password component depends user component');
  return setPart(uri, 'userinfo', user && [user, password]);
}

const credentials = ({ parts }: Uri) =>
  /^([^:]*)(?::(.*))?$/
    .exec(parts.userinfo ?? '')
    ?.slice(1)
    .map((text) => text || null) ?? [];

export const uriMethods = (): Methods<Uri> => ({
  plain: {
    ...Object.fromEntries(
      FIELDS.flatMap((field) => [
        [field, ({ parts }: Uri) => parts[field as keyof Parts] ?? null],
        [`${field}=(1)`, (uri: Uri, value: unknown) => setPart(uri, field, value)],
      ]),
    ),
    'select(0..)': (uri, ...names) =>
      names.map((name) =>
        FIELDS.includes(str(name))
          ? send(uri, str(name), [])
          : argumentError(`expected of components of ${uri.className}`),
      ),
    hostname: ({ parts }) => parts.host?.replace(/^\[(.*)\]$/, '$1'),
    user: (uri) => credentials(uri)[0],
    password: (uri) => credentials(uri)[1],
    'user=(1)': (uri, user) => setPart(uri, 'userinfo', user && [user, credentials(uri)[1]]),
    'password=(1)': setPassword,
    'hostname=(1)': (uri, name) => setPart(uri, 'host', /^[^[].*:|^:/.test(toS(name)) ? `[${name}]` : name),
    default_port: ({ defaultPort }) => defaultPort,
    'absolute? absolute': ({ parts }) => parts.scheme !== undefined,
    'relative?': ({ parts }) => parts.scheme === undefined,
    'merge +(1)': merge,
    normalize: ({ normalized }) => normalized,
  },
});

export const httpUriMethods = (): Methods<Uri> => ({
  plain: {
    request_uri: ({ parts: { path, query } }) => (path || '/') + (query === undefined ? '' : `?${query}`),
    authority: ({ authority }) => authority,
    origin: ({ parts, authority }) => `${parts.scheme}://${authority}`,
  },
});

export const httpUriConstructors = (): Methods<RubyClass> => ({
  plain: {
    'build(1)': ({ name }, keywords) => {
      const uri = new Uri({ scheme: name.slice('URI::'.length).toLowerCase(), path: '' });
      for (const [field, value] of Object.entries(options(keywords, ...FIELDS)))
        if (value != null) setPart(uri, field, value);
      return uri;
    },
  },
});

export const uriParsers = (): Methods<unknown> => ({
  plain: {
    'parse(1)': (_, text) => parseUri(text),
    'join(1..)': (_, first, ...rest) => rest.reduce(merge, parseUri(first)),
  },
});

export const uriHelpers = (): Methods<unknown> => ({
  plain: {
    'URI(1)': (_, text) =>
      text instanceof Uri || isString(native(text))
        ? parseUri(text)
        : argumentError('bad argument (expected URI object or URI string)'),
  },
});

/** An FTP path is relative to the user's folder, unless it starts with an encoded slash. */
export const ftpUriMethods = (): Methods<Uri> => ({
  plain: {
    path: ({ parts }) => parts.path?.replace(/^\//, '').replace(/^%2F/, '/'),
    'path=(1)': (uri, path) => setPart(uri, 'path', `/${str(path).replace(/^\//, '%2F')}`),
  },
});
