import { RubyObject } from './ruby-object.js';

/**
 * Text that is never escaped again in HTML. A class, so that parsed data cannot pass for it. It may hold data that a
 * helper escaped for HTML only, so in a script, in CSS or between attributes it is still data.
 */
export class SafeHtml extends RubyObject {
  constructor(readonly html: string) {
    super();
  }
  get className() {
    return 'String';
  }
  inspect() {
    return JSON.stringify(this.html);
  }
  override toString() {
    return this.html;
  }
  override toJs() {
    return this.html;
  }
  toJSON() {
    return this.html;
  }
}

/** What the app marked as raw, which is trusted in every place. */
export class RawHtml extends SafeHtml {}

/** A view's own text with data in it, as `capture` gives. It can be neither trusted as code nor quoted as data. */
export class RenderedHtml extends SafeHtml {}

/** `html`, which was joined from these parts, with as much trust as they all have. */
export function joinedFrom(html: string, parts: unknown[]): SafeHtml {
  if (!parts.some((part) => part instanceof RawHtml || part instanceof RenderedHtml)) return new SafeHtml(html);
  const isTrusted = (part: unknown) =>
    part == null || part instanceof RawHtml || (typeof part === 'string' && /^[\s,]*$/.test(part));
  return parts.every(isTrusted) ? new RawHtml(html) : new RenderedHtml(html);
}

export const isString = (value: unknown): value is string | SafeHtml =>
  typeof value === 'string' || value instanceof SafeHtml;

export const unmarked = (value: unknown): unknown => (value instanceof SafeHtml ? value.html : value);
