// `Digest`, by the platform's hashes.

import { unsupported } from '../../base/errors.js';
import type { RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';

const ALGORITHMS: Record<string, string> = {
  MD5: 'md5',
  SHA1: 'sha1',
  SHA2: 'sha256',
  SHA256: 'sha256',
  SHA384: 'sha384',
  SHA512: 'sha512',
};

class Digest extends RubyObject {
  text = '';
  constructor(readonly className: string) {
    super();
  }
  as(encoding: 'hex' | 'base64', text: unknown = this.text): string {
    const hashes = globalThis.process?.getBuiltinModule?.('crypto') ?? unsupported('Digest on this platform');
    return hashes
      .createHash(ALGORITHMS[this.className.slice('Digest::'.length)] as string)
      .update(str(text))
      .digest(encoding);
  }
  inspect() {
    return `#<${this.className}: ${this}>`;
  }
  override toString() {
    return this.as('hex');
  }
}

const rawDigest = () => unsupported('a digest as bytes (use hexdigest or base64digest)');

export const digestFunctions = (): Methods<RubyClass> => ({
  plain: {
    new: ({ name }) => new Digest(name),
    'hexdigest(1)': ({ name }, text) => new Digest(name).as('hex', text),
    'base64digest(1)': ({ name }, text) => new Digest(name).as('base64', text),
    'digest(1)': rawDigest,
  },
});

export const digestMethods = (): Methods<Digest> => ({
  plain: {
    '<< update(1)': (self, text) => Object.assign(self, { text: self.text + str(text) }),
    reset: (self) => Object.assign(self, { text: '' }),
    'hexdigest(0..1)': (self, text) => self.as('hex', text),
    'base64digest(0..1)': (self, text) => self.as('base64', text),
    'digest(0..1)': rawDigest,
    'digest_length length size': (self) => self.as('hex').length / 2,
    block_length: (self) => (self.as('hex').length > 64 ? 128 : 64),
    '==(1)': (self, other) => toS(self) === toS(other),
  },
});
