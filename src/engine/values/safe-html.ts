import { RubyObject } from './ruby-object.js';

/** Text that is never escaped again. A class, so that parsed data cannot pass for it. */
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

export const isString = (value: unknown): value is string | SafeHtml =>
  typeof value === 'string' || value instanceof SafeHtml;

export const unmarked = (value: unknown): unknown => (value instanceof SafeHtml ? value.html : value);
