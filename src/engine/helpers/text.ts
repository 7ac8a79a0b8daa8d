// Rails's helpers for text.

import { pluralize } from '../library/active-support/inflections.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { truncate } from '../library/active-support/string.js';
import { capturedHtml } from '../render/output.js';
import type { ViewContext } from '../render/view-context.js';
import { int, str } from '../values/coerce.js';
import { isHash } from '../values/collections/hash-access.js';
import { equal } from '../values/equality.js';
import { options, popOptions } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

function cycle({ render }: ViewContext, ...values: unknown[]): string {
  const { name = 'default' } = popOptions(values, 'name');
  render.cycles ??= new Map();
  const { cycles } = render;
  const known = cycles.get(name);
  const state = known && equal(known.values, values) ? known : { values, turn: 0 };
  cycles.set(name, state);
  return toS(values[state.turn++ % values.length]);
}

export const textHelpers = (): Methods<ViewContext> => ({
  plain: {
    'cycle(1..)': cycle,
    'reset_cycle(0..1)': ({ render }, name = 'default') => (render.cycles?.delete(name) ? null : false),
    'pluralize(2..3)': (_, count, singular, plural) => {
      const word = /^1(\.0+)?$/.test(toS(count))
        ? singular
        : ((isHash(plural) ? options(plural, 'plural').plural : plural) ?? pluralize(str(singular)));
      return `${toS(count ?? 0)} ${toS(word)}`;
    },
  },
  maybeBlock: {
    'truncate(1..2)': ({ render }, block, text, keywords) => {
      const given = options(keywords, 'length', 'omission', 'separator', 'escape');
      if (text == null) return null;
      const short = truncate(str(text), int(given.length ?? 30), given);
      const html = given.escape === false || (short === str(text) && text instanceof SafeHtml) ? short : htmlOf(short);
      return new SafeHtml(block && short !== str(text) ? html + capturedHtml(render, block, []) : html);
    },
  },
});
