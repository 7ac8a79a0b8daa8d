// The options of scanning, and what an enhancer has to provide.

import type { SourceFile } from '../base/positions.js';
import { BOOLEAN, isText, type Rule } from '../render/settings/option-checks.js';
import type { Segment } from './segments.js';
import { delimitersOf } from './tags.js';

export type TrimMode = '-' | '>' | '<>' | '%' | '%-' | '%>' | '%<>';

export interface ScanOptions {
  /** The opening and closing delimiters as regexp source, with a space between. */
  pattern?: string | undefined;
  /** BiPattern's delimiters, in the same form. */
  bipattern?: string | undefined;
  /** Whether a statement alone on its line takes the line with it. A string trims as that `trim_mode` of ERB does. */
  trim?: boolean | TrimMode | undefined;
  /** True: `<%=` escapes and `<%==` is raw. False: the reverse. */
  escape?: boolean | undefined;
  enhancers?: (string | Enhancer)[] | undefined;
}

export interface EjsOptions {
  delimiter?: string | undefined;
  openDelimiter?: string | undefined;
  closeDelimiter?: string | undefined;
  rmWhitespace?: boolean | undefined;
}

export interface EnhancerContext extends SourceFile {
  options: ScanOptions;
}

export interface Enhancer {
  name: string;
  /** One line for `eruby -E`. */
  description?: string;
  /** The languages that it fits. All, when left out. */
  languages?: string[];
  /** Changes the scanned segments. This shows both in generated source and in rendering. */
  segments?(segments: Segment[], context: EnhancerContext): Segment[];
}

function isPattern(value: unknown): boolean {
  return typeof value === 'string' && delimitersOf(value).length === 2;
}

const isEnhancer = (value: unknown) =>
  typeof value === 'string' || typeof (value as Enhancer | null)?.name === 'string';

export const SCAN_OPTIONS: Record<string, Rule> = {
  pattern: ['a string', isPattern],
  bipattern: ['a string', isPattern],
  trim: [
    "true, false or a trim mode of ERB, such as '-'",
    (value) => typeof value === 'boolean' || (isText(value) && /^%?(-|>|<>)?$/.test(`${value}`)),
  ],
  escape: BOOLEAN,
  enhancers: ['an array of names or enhancers', (value) => Array.isArray(value) && value.every(isEnhancer)],
};
