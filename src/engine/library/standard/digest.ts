// `Digest`, by the platform's hashes.

import { argumentError, unsupported } from '../../base/errors.js';
import type { RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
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
  constructor(
    readonly className: string,
    readonly algorithm = ALGORITHMS[className.slice('Digest::'.length)] as string,
  ) {
    super();
  }
  as(encoding: 'hex' | 'base64', text: unknown = this.text): string {
    const hashes = globalThis.process?.getBuiltinModule?.('crypto') ?? unsupported('Digest on this platform');
    return hashes.createHash(this.algorithm).update(str(text)).digest(encoding);
  }
  inspect() {
    return this.className === 'Digest::SHA2'
      ? `#<Digest::SHA2:${this.algorithm.slice(3)} ${this}>`
      : `#<${this.className}: ${this}>`;
  }
  override equals(other: unknown): boolean {
    return (other instanceof Digest || isString(other)) && toS(this) === toS(other);
  }
  override duplicate() {
    return Object.assign(new Digest(this.className, this.algorithm), { text: this.text });
  }
  override toString() {
    return this.as('hex');
  }
}

function finish(self: Digest, encoding: 'hex' | 'base64', text?: unknown): string {
  const result = self.as(encoding, text);
  self.text = '';
  return result;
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
    'hexdigest(0..1)': (self, text) => (text === undefined ? self.as('hex') : finish(self, 'hex', text)),
    'base64digest(0..1)': (self, text) => (text === undefined ? self.as('base64') : finish(self, 'base64', text)),
    'hexdigest!': (self) => finish(self, 'hex'),
    'base64digest!': (self) => finish(self, 'base64'),
    new: ({ className, algorithm }) => new Digest(className, algorithm),
    'digest(0..1)': rawDigest,
    'digest_length length size': (self) => self.as('hex').length / 2,
    block_length: (self) => (self.as('hex').length > 64 ? 128 : 64),
  },
});

export const sha2Constructors = (): Methods<RubyClass> => ({
  plain: {
    'new(0..1)': ({ name }, bits = 256) =>
      new Digest(
        name,
        bits === 256 || bits === 384 || bits === 512
          ? `sha${bits}`
          : argumentError(`unsupported bit length: ${toS(bits)}`),
      ),
  },
});
