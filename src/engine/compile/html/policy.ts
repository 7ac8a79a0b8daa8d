// How a value is written, by where its tag stands and what the tag says. docs/security.md has the table.

import type { EscaperName, TagPlace } from '../../render/escapers/place.js';
import type { Context } from './context.js';
import type { Arm } from './outline.js';

export interface Treatment {
  /** Absent if the value is written as with `escape: true`. */
  place?: TagPlace;
  /** Whether the `h`, `j` or `json_escape` around the value is left out, since the place's own escaper stands in for it. */
  dropsEscape?: boolean;
  refusal?: string;
}

const ESCAPERS: Record<Context['kind'], EscaperName | undefined> = {
  text: undefined,
  comment: 'comment',
  'tag name': undefined,
  heading: 'heading',
  tag: 'names',
  'attribute name': 'attributeName',
  attribute: 'attribute',
  srcdoc: 'attributeText',
  url: 'attribute',
  query: 'query',
  'script code': 'code',
  'script name': 'name',
  'script string': 'string',
  css: 'css',
  'css declarations': 'declarations',
  'css string': 'cssString',
};

const RENDERED =
  'this HTML was escaped as text, which is not enough here. If you trust all that is in it, print it raw';
const JOINED = 'this joins data to an attribute. Write the attribute in the template, with the tag as its value';

function refusalOf({ is }: Arm, { kind, refusal }: Context): string | undefined {
  if (is === 'rendered' && /^(script code|css|tag$)/.test(kind)) return RENDERED;
  return is === 'attribute' && kind === 'tag' ? JOINED : refusal;
}

function escaperOf({ is }: Arm, { kind }: Context): EscaperName | undefined {
  if (is === 'encoded' && kind === 'query') return 'attribute';
  if (is !== 'json' && is !== 'maybeJson') return ESCAPERS[kind];
  if (kind === 'script code') return is;
  if (kind === 'query') return 'queryText';
  return kind === 'attribute' || kind === 'url' ? 'attributeText' : ESCAPERS[kind];
}

export function treatmentOf(arm: Arm, context: Context): Treatment {
  const { kind, quote, within, isList, startsStatement } = context;
  const { is, isRaw, escapedBy } = arm;
  const isMarkup = context.isMarkup && !isRaw;
  const at = (escaper: EscaperName) => ({ escaper, quote, within, isMarkup, isList, startsStatement });
  const isString = kind.endsWith(' string');
  const dropsEscape =
    (escapedBy === 'h' && !(kind === 'script string' && within)) ||
    (escapedBy === 'j' && kind === 'script string') ||
    (is === 'maybeJson' && kind.startsWith('script'));
  if (kind === 'text') return isRaw || is === 'literal' ? {} : { refusal: context.refusal };
  if (arm.isEscapedText && kind === 'attribute' && quote && !within && !context.isMarkup && !context.refusal) return {};
  if (kind === 'srcdoc' && isRaw) return { place: at('attributeText') };
  if (is === 'literal' && !isRaw) return isString ? { place: at(ESCAPERS[kind] as EscaperName), dropsEscape } : {};
  const isJson = (is === 'json' || is === 'maybeJson') && (quote !== undefined || within === 'script');
  if (isRaw && !isJson && !dropsEscape) return quote || within ? { place: { escaper: 'raw', quote, within } } : {};
  const escaper = escaperOf(arm, context);
  return { place: escaper && at(escaper), dropsEscape, refusal: refusalOf(arm, context) };
}
