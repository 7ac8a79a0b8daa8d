// What the headers of a request say: the cookies, the browser and the format.

import { unsupported } from '../../base/errors.js';
import { CONTENT_TYPES } from '../../render/lookup/formats.js';
import type { RenderState } from '../../render/render-state.js';
import { Hash } from '../../values/collections/hash-table.js';
import { Responder } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';

/** Takes `User-Agent` and Rack's `HTTP_USER_AGENT` alike. */
export function headerOf({ requestFacts: { headers = {} } }: RenderState, given: unknown): string | null {
  const name = toS(given)
    .replace(/^HTTP_/, '')
    .replaceAll('_', '-')
    .toLowerCase();
  const value = Object.hasOwn(headers, name) ? headers[name] : undefined;
  return value === undefined ? null : [value].flat().join(', ');
}

export function headersOf(render: RenderState): Hash {
  const names = Object.keys(render.requestFacts.headers ?? {});
  const headers = Hash.of(names.map((name) => [name, headerOf(render, name)]));
  headers.fallbackBlock = (_, name) => headerOf(render, name);
  return Object.freeze(headers);
}

class Cookies extends Hash {
  get signed(): Hash {
    return sealed(this);
  }
  get encrypted(): Hash {
    return sealed(this);
  }
}

/** It is frozen, since a view cannot set a cookie. Of two with one name, the first holds. */
export function cookiesOf(render: RenderState): Hash {
  const cookies = new Cookies();
  for (const [, name = '', value = ''] of (headerOf(render, 'cookie') ?? '').matchAll(/(?:^|;) *([^=;]+)=([^;]*)/g))
    if (!cookies.has(name) && !Object.hasOwn(Cookies.prototype, name))
      cookies.set(name, new URLSearchParams(`=${value.replaceAll('&', '%26')}`).get(''));
  return Object.freeze(cookies);
}

/** `cookies.signed` and `cookies.encrypted`. Only the app has their key, so they can tell only that a cookie is absent. */
function sealed(cookies: Hash): Hash {
  const jar = new Hash();
  jar.fallbackBlock = (_, name) =>
    cookies.has(name) ? unsupported(`reading the signed or encrypted cookie ${toS(name)}`) : null;
  return Object.freeze(jar);
}

/** `request.format`, which is that of the page. */
export class MimeType extends Responder {
  constructor(private readonly format: string) {
    super();
  }
  get className() {
    return 'Mime::Type';
  }
  inspect() {
    return `#<${this.className} ${this}>`;
  }
  override toString() {
    return CONTENT_TYPES[this.format] as string;
  }
  override equals(other: unknown): boolean {
    return (isString(other) || other instanceof MimeType) && [this.format, `${this}`].includes(toS(other));
  }
  takes(name: string): boolean {
    return (
      /^(symbol|to_sym|ref)$/.test(name) || (name.endsWith('?') && Object.hasOwn(CONTENT_TYPES, name.slice(0, -1)))
    );
  }
  call(name: string): unknown {
    return name.endsWith('?') ? name === `${this.format}?` : this.format;
  }
}
