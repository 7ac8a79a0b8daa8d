// `URI::DEFAULT_PARSER`, which took over `URI.escape` in Ruby 3.

import { send } from '../../dispatch/send.js';
import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { escapeRegexp, makeRegexp } from '../regexp/patterns.js';
import { encodeEveryByte, percentDecode } from './url-encoding.js';

export class UriParser extends RubyObject {
  get className() {
    return 'URI::RFC2396_Parser';
  }
  inspect() {
    return '#<URI::RFC2396_Parser>';
  }
}

const UNSAFE = String.raw`[^\-_.!~*'()a-zA-Z\d;/?:@&=+$,\[\]]`;

/** `unsafe` is a regexp, or a string of the characters to escape. */
function escapeUri(_: UriParser, text: unknown, unsafe: unknown = makeRegexp(UNSAFE, '')): unknown {
  const pattern = unsafe instanceof RegExp ? unsafe : makeRegexp(`[${escapeRegexp(unsafe)}]`, '');
  return send(str(text), 'gsub', [pattern], encodeEveryByte);
}

export const uriParserMethods = (): Methods<UriParser> => ({
  plain: { 'escape(1..2)': escapeUri, 'unescape(1)': (_, text) => percentDecode(str(text)) },
});

export const uriParserConstructors = (): Methods<unknown> => ({ plain: { new: () => new UriParser() } });
