// `with_options`, whose block gets an object that adds those options to each call.

import { unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { Hash } from '../../values/collections/hash-table.js';
import { isWrittenHash } from '../../values/collections/written.js';
import { callOwn, type Methods } from '../../values/method-lookup.js';
import { Responder } from '../../values/ruby-object.js';

class OptionMerger extends Responder {
  constructor(
    private readonly receiver: unknown,
    private readonly options: unknown,
  ) {
    super();
  }
  get className() {
    return 'ActiveSupport::OptionMerger';
  }
  inspect() {
    return `#<${this.className}>`;
  }
  takes() {
    return true;
  }
  call(name: string, args: unknown[], block?: Block): unknown {
    const hasOwn = isWrittenHash(args.at(-1));
    const merged = callOwn('Hash', 'deep_merge', this.options, undefined, hasOwn ? args.at(-1) : new Hash()) as Hash;
    return send(
      this.receiver,
      name,
      [...(hasOwn ? args.slice(0, -1) : args), Object.assign(merged, { isKeywords: true })],
      block,
    );
  }
}

export const optionMergerMethods = (): Methods<unknown> => ({
  maybeBlock: {
    'with_options(1)': (self, block, options) => {
      if (block?.length === 0) unsupported('a block of with_options that has no parameter');
      const merger = new OptionMerger(self, options);
      return block ? block(merger) : merger;
    },
  },
});
