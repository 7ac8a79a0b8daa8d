// The options of a number helper: its own, over the locale's, over Rails's.

import { argumentError } from '../base/errors.js';
import { words } from '../base/words.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import type { Data } from '../render/data.js';
import { currentRender, type RenderState } from '../render/render-state.js';
import { textAt } from '../render/settings/locales.js';
import { hashLike, isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { type Pair, pairsOf } from '../values/collections/pairs.js';
import { options } from '../values/keywords.js';
import { brief, toS } from '../values/text.js';
import { byCatalog, type Catalog, catalogOf } from './i18n/catalog.js';
import { englishTexts } from './i18n/english.js';

export interface Marks {
  delimiter: string;
  separator: string;
}

/** The options in one shape, which V8 reads quickly. */
export class Style {
  readonly precision: unknown;
  readonly significant: unknown;
  readonly strip_insignificant_zeros: unknown;
  readonly round_mode: unknown;
  readonly locale: unknown;
  readonly unit: unknown;
  readonly units: unknown;
  readonly format: unknown;
  readonly negative_format: unknown;
  readonly marks: Marks;
  /** For a currency, the text around its number: for one that is not negative, and one that is. */
  layouts: string[][] | undefined = undefined;

  constructor(all: Data) {
    this.precision = all.precision;
    this.significant = all.significant;
    this.strip_insignificant_zeros = all.strip_insignificant_zeros;
    this.round_mode = all.round_mode;
    this.locale = all.locale;
    this.unit = all.unit;
    this.units = all.units;
    this.format = all.format;
    this.negative_format = all.negative_format;
    this.marks = { delimiter: toS(all.delimiter), separator: toS(all.separator) };
  }
}

const COMMON = words('precision delimiter separator significant strip_insignificant_zeros round_mode locale raise');

/** For each kind of helper, its section in the locale and the options that it takes. */
const KINDS = {
  '': ['', COMMON],
  precision: ['precision', COMMON],
  currency: ['currency', [...COMMON, 'unit', 'format', 'negative_format']],
  percentage: ['percentage', [...COMMON, 'format']],
  human: ['human', [...COMMON, 'units', 'format']],
  human_size: ['human', COMMON],
} as const;

type Kind = keyof typeof KINDS;

/** What the locale and Rails say, and the key of a precision that is wrongly a text. */
function defaultsIn(catalog: Catalog, section: string): { all: Data; badKey: string | undefined } {
  const keys = section ? ['number.format', `number.${section}.format`] : ['number.format'];
  const english = keys.map((key) => textAt(englishTexts(), key.split('.')));
  const local = keys.map((key) => catalog.found.get(key)?.text as Data | undefined);
  const badKey = keys.find((_, index) => typeof local[index]?.precision === 'string');
  return { all: Object.assign({}, ...english, ...local), badKey };
}

function styleIn(render: RenderState, kind: Kind, keywords: unknown): Style {
  const [section, known] = KINDS[kind];
  const given = options(keywords, ...known);
  const catalog = catalogOf(render, given.locale);
  const { all, badKey } = catalog.noted(KINDS[kind], () => defaultsIn(catalog, section));
  if (badKey && given.precision === undefined) {
    const precision = catalog.found.get(`${badKey}.precision`)?.text;
    argumentError(
      `${badKey}.precision in the locale files is the text ${brief(precision)}. Write a number, with no quotes`,
    );
  }
  return new Style({ ...all, ...given });
}

const PRINTED = new Set(words('format negative_format separator delimiter unit'));

function escapedOption([name, value]: Pair): Pair {
  if (name === 'units' && isHash(value))
    return [name, Hash.of(pairsOf(value).map(([key, unit]) => [key, htmlOf(unit)]))];
  return [name, value != null && PRINTED.has(toS(name)) ? htmlOf(value) : value];
}

/** A helper gives HTML. Its options may hold data, where a locale's formats are trusted as its `_html` texts are. */
export const escapedOptions = (keywords: unknown): unknown =>
  keywords == null ? keywords : Hash.of(pairsOf(hashLike(keywords)).map(escapedOption));

/** The options that a call writes as literals. They never change, so each locale's style is worked out once. */
export class FixedOptions {
  private style: ((render: RenderState) => Style) | undefined = undefined;

  constructor(private readonly keywords: unknown) {}

  styleOf(kind: Kind): Style {
    this.style ??= byCatalog(() => styleIn(currentRender(), kind, escapedOptions(this.keywords)));
    return this.style(currentRender());
  }
}

const NO_OPTIONS = new Map(Object.keys(KINDS).map((kind) => [kind, new FixedOptions(undefined)]));

export function styleOf(kind: Kind, keywords: unknown): Style {
  const fixed = keywords ?? NO_OPTIONS.get(kind);
  return fixed instanceof FixedOptions ? fixed.styleOf(kind) : styleIn(currentRender(), kind, keywords);
}
