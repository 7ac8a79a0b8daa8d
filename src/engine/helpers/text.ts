// Rails's helpers for text.

import { escapeMarkup } from '../base/escape-markup.js';
import { words } from '../base/words.js';
import { pluralize } from '../library/active-support/inflections.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { truncate } from '../library/active-support/string.js';
import { charCount, hasSurrogates } from '../library/string/characters.js';
import type { Data } from '../render/data.js';
import { capturedHtml } from '../render/output.js';
import type { RenderState } from '../render/render-state.js';
import type { Part } from '../render/special-form.js';
import { argumentOf, isFixed, readerOf, type SpecialForm, textOfPart } from '../render/special-form.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { int, str } from '../values/coerce.js';
import { equal } from '../values/equality.js';
import { asNested } from '../values/foreign/lists.js';
import { options } from '../values/keywords.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { isOptions, popKeywords } from './roles.js';

function cycle({ render }: ViewContext, ...args: unknown[]): string {
  const { name = 'default' } = typeof args.at(-1) === 'object' ? popKeywords(args, 'name') : {};
  const values = (args.length === 1 && asNested(args[0])) || args;
  render.late?.useCycle(toS(name));
  render.cycles ??= new Map();
  const { cycles } = render;
  const known = cycles.get(name);
  const state =
    known?.values.length === values.length && values.every((value, at) => equal(known.values[at], value))
      ? known
      : { values, turn: 0 };
  cycles.set(name, state);
  return toS(values[state.turn++ % values.length]);
}

const TRUNCATE_OPTIONS = words('length omission separator escape');
const truncateOptions = (keywords: unknown) => options(keywords, ...TRUNCATE_OPTIONS);

function truncated(render: RenderState, text: unknown, given: Data, block?: Block): SafeHtml | null {
  if (text == null) return null;
  const whole = str(text);
  const short = truncate(whole, int(given.length ?? 30), given);
  const html = given.escape === false || (short === whole && text instanceof SafeHtml) ? short : htmlOf(short);
  return new SafeHtml(block && short !== whole ? html + capturedHtml(render, block, []) : html);
}

const truncateForm: SpecialForm = ({ template, parts: [text, keywords], hasBlock }) => {
  const isKnown =
    !keywords ||
    (isFixed(keywords) && 'pairs' in keywords && keywords.pairs.every(([key]) => TRUNCATE_OPTIONS.includes(key)));
  if (hasBlock || !text || !isKnown) return undefined;
  const given = truncateOptions(keywords && argumentOf(keywords, []));
  const { length = 30, omission = '...' } = given;
  const isPlain = typeof length === 'number' && typeof omission === 'string' && !template.settings.escaper;
  const room = isPlain && given.separator == null && given.escape !== false ? length - charCount(omission) : -1;
  const [read, end] = [readerOf(text), escapeMarkup(toS(omission))];
  return (render, _, leaves) => {
    const whole = read(leaves);
    if (room < 0 || typeof whole !== 'string') return truncated(render, whole, given);
    if (whole.length > (length as number) && hasSurrogates(whole)) return truncated(render, whole, given);
    // The omission joins last, since to escape a joined string would copy it.
    return new SafeHtml(
      whole.length > (length as number) ? escapeMarkup(whole.slice(0, room)) + end : escapeMarkup(whole),
    );
  };
};

const pluralizeForm: SpecialForm = ({ parts, hasBlock, isPrinted, general }) => {
  const [singular, given] = [textOfPart(parts[1]), textOfPart(parts[2])];
  if (hasBlock || singular === undefined || (parts[2] && given === undefined) || !('leaf' in (parts[0] as Part)))
    return undefined;
  const [one, many] = [`1 ${singular}`, ` ${given ?? pluralize(singular)}`].map((text) =>
    isPrinted ? escapeMarkup(text) : text,
  );
  return (render, self, leaves, block) => {
    const count = leaves[0];
    if (!Number.isSafeInteger(count)) return general(render, self, leaves, block);
    const text = count === 1 ? (one as string) : `${count}${many}`;
    return isPrinted ? new SafeHtml(text) : text;
  };
};

export const textHelpers = (): HelperTable => ({
  plain: {
    'cycle(1..)': { isDefined: true, run: cycle },
    'reset_cycle(0..1)': {
      isDefined: true,
      run: ({ render }, name = 'default') => (render.cycles?.delete(name) ? null : false),
    },
    'pluralize(2..3)': {
      isDefined: true,
      form: pluralizeForm,
      run: (_, count, singular, plural) => {
        const given = isOptions(plural) ? options(plural, 'plural', 'locale') : { plural };
        // Rails has the rules of no language but English.
        const hasRules = given.locale == null || /^en\b/.test(toS(given.locale));
        const isOne = /^1(\.0+)?$/.test(toS(count));
        const word = isOne ? singular : (given.plural ?? (hasRules ? pluralize(str(singular)) : singular));
        return `${toS(count ?? 0)} ${toS(word)}`;
      },
    },
  },
  maybeBlock: {
    'truncate(1..2)': {
      isDefined: true,
      form: truncateForm,
      run: ({ render }, block, text, keywords) => truncated(render, text, truncateOptions(keywords), block),
    },
  },
});
