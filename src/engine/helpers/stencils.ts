// A stencil is the markup of a helper's call, with holes where its values go. To make one, the helper itself is called
// with stand-ins for the values, and its result is cut at them. It is then checked against a second call with other
// values. There is one for each mix of nil, true, false, text, safe HTML and integers.

import { escapeMarkup } from '../base/escape-markup.js';
import { invoke } from '../dispatch/invoke.js';
import { keepingMark } from '../library/active-support/output-safety.js';
import { isUrlAttribute, runsScript } from '../render/escapers/url.js';
import { capturedHtml } from '../render/output.js';
import { RenderState } from '../render/render-state.js';
import { Settings } from '../render/settings/settings.js';
import type { SpecialForm } from '../render/special-form.js';
import { argumentsFrom, type Part } from '../render/special-form.js';
import { builtInHelper, ViewContext } from '../render/view-context.js';
import { Hash } from '../values/collections/hash-table.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

const STAND_IN = /\ue000(\d+)(<|&lt;)("|&quot;)\ue001|900719925474(\d{4})/;
const FIRST_NUMBER = 9007199254740000;
const MOST_VALUES = 16;
const MOST_STENCILS = 64;

function kindOfValue(value: unknown): number {
  if (typeof value === 'string') return 0;
  if (typeof value === 'boolean') return value ? 1 : 2;
  if (value === null) return 3;
  if (value === undefined) return 4;
  if (value instanceof SafeHtml) return 5;
  return Number.isSafeInteger(value) ? 6 : Number.NaN;
}

function standInFor(value: unknown, index: number): unknown {
  const text = `\ue000${index}<"\ue001`;
  if (typeof value === 'number') return FIRST_NUMBER + index;
  return isString(value) ? keepingMark(value, text) : value;
}

/** A value of the same kind that looks nothing like its stand-in. */
function otherValueFor(value: unknown, index: number): unknown {
  if (typeof value === 'number') return 100 + index;
  return isString(value) ? keepingMark(value, `/'Other "text" <${index}> &`) : value;
}

/** Whether an argument of a trial call is a stand-in, so that the helper must not look into it. */
export const isHole = (value: unknown): boolean =>
  (isString(value) || typeof value === 'number') && STAND_IN.test(`${value}`);

export const hasHoleAt = (html: unknown, keys: string[]): boolean =>
  html instanceof Hash && keys.some((key) => isHole(html.get(key)));

interface Hole {
  leaf: number;
  escapes: 'all' | 'quotes' | 'nothing';
  isUrl: boolean;
  /** The markup that follows. */
  text: string;
}

export interface Stencil {
  start: string;
  holes: Hole[];
}

function stencilOf(html: string, checksUrls: boolean): Stencil | null {
  const [start = '', ...rest] = html.split(STAND_IN);
  const holes: Hole[] = [];
  for (let at = 0; at < rest.length; at += 5) {
    const [index, angle, quote, number, text = ''] = rest.slice(at, at + 5);
    const [, attribute = ''] = / ([\w:-]+)="$/.exec(holes.at(-1)?.text ?? start) ?? [];
    const inSafeHtml = quote === '&quot;' ? 'quotes' : 'nothing';
    const isUrl = checksUrls && isUrlAttribute('object', attribute);
    holes.push({ leaf: Number(index ?? number), escapes: angle === '&lt;' ? 'all' : inSafeHtml, isUrl, text });
  }
  return [start, ...holes.map(({ text }) => text)].some((text) => text.includes('\ue000')) ? null : { start, holes };
}

function fill({ start, holes }: Stencil, values: unknown[]): SafeHtml | undefined {
  let html = start;
  for (let index = 0; index < holes.length; index++) {
    const { leaf, escapes, isUrl, text } = holes[index] as Hole;
    const value = values[leaf];
    let written = typeof value === 'string' ? value : toS(value);
    if (escapes === 'all') written = escapeMarkup(written);
    else if (escapes === 'quotes' && written.includes('"')) written = written.replaceAll('"', '&quot;');
    if (isUrl && runsScript(written, '')) return undefined;
    html += written + text;
  }
  return new SafeHtml(html);
}

export class Stencils {
  private readonly cut = new Map<number, Stencil | null>();

  /** `trial` calls the helper with stand-ins, or gives nothing if its markup would depend on what they hold. */
  constructor(private readonly trial: (render: RenderState, standIns: unknown[], self: unknown) => unknown) {}

  stencilFor(render: RenderState, values: unknown[], self?: unknown): Stencil | null {
    let mix = 0;
    for (let index = 0; index < values.length; index++) mix = mix * 7 + kindOfValue(values[index]);
    const known = this.cut.get(mix);
    if (known !== undefined) return known;
    if (Number.isNaN(mix) || values.length > MOST_VALUES || this.cut.size >= MOST_STENCILS) return null;
    const stencil = this.try(render, values, self);
    this.cut.set(mix, stencil);
    return stencil;
  }

  /** Undefined leaves the call to the helper. */
  write(render: RenderState, values: unknown[], self?: unknown): SafeHtml | undefined {
    const stencil = this.stencilFor(render, values, self);
    return stencil ? fill(stencil, values) : undefined;
  }

  private try(render: RenderState, values: unknown[], self: unknown): Stencil | null {
    if (render.settings.escaper) return null;
    try {
      const made = this.trial(render, values.map(standInFor), self);
      const stencil =
        made instanceof SafeHtml && !render.hasBlockedUrl && stencilOf(made.html, render.settings.checksUrls);
      // A literal may look like a stand-in, and a helper may change a value. Either shows with other values.
      const others = values.map(otherValueFor);
      return stencil && fill(stencil, others)?.html === toS(this.trial(render, others, self)) ? stencil : null;
    } catch {
      // The helper raises it again, for the real values.
      return null;
    }
  }
}

/** Whether the arguments of a trial decide the markup, so that the helper would not look into its values. */
type Fits = (args: unknown[], hasBlock: boolean) => boolean;

/** The form of a helper that only writes markup. A block runs first, and its HTML is one more value. */
export function stenciled(fits: Fits, takesBlock = false): SpecialForm {
  const form: SpecialForm = ({ parts, hasBlock, general }) => {
    if (hasBlock && !takesBlock) return undefined;
    const call = (render: RenderState, leaves: unknown[], self: unknown) =>
      general(render, self, leaves, hasBlock ? () => leaves.at(-1) : undefined);
    const stencils = new Stencils(
      (render, leaves, self) => fits(argumentsFrom(parts, leaves), hasBlock) && call(render, leaves, self),
    );
    return (render, self, leaves, block) => {
      if (block) leaves.push(new SafeHtml(capturedHtml(render, block, [])));
      return stencils.write(render, leaves, self) ?? call(render, leaves, self);
    };
  };
  return Object.assign(form, { fits });
}

/**
 * The stencil of a call for the compiler to write into the code, where each of its values is a string. There is no
 * engine then, so a helper that asks for one gives no stencil.
 */
export function stencilOfCall(name: string, parts: Part[], count: number, checksUrls: boolean): Stencil | null {
  const helper = builtInHelper(name);
  const fits = helper?.facts.form?.fits;
  if (!helper || !fits) return null;
  const render = new RenderState(new Settings({ escape: checksUrls ? 'context' : true }), {}, 0);
  const stencils = new Stencils((_, leaves) => {
    const args = argumentsFrom(parts, leaves);
    return fits(args, false) && invoke(helper, name, new ViewContext(render, undefined), args);
  });
  return render.within(() => stencils.stencilFor(render, Array(count).fill('')));
}
