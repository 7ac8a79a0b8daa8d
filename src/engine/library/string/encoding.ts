import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';

export class Encoding extends RubyObject {
  get className() {
    return 'Encoding';
  }
  inspect() {
    return '#<Encoding:UTF-8>';
  }
  override toString() {
    return 'UTF-8';
  }
  override identity() {
    return [];
  }
}

export const encodingMethods = (): Methods<Encoding> => ({ plain: { name: toS } });
