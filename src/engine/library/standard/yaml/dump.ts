// A value as the YAML that Psych writes.

import { unsupported } from '../../../base/errors.js';
import { unicodePattern } from '../../../base/unicode-pattern.js';
import { classNameOf } from '../../../values/classes.js';
import { int, str } from '../../../values/coerce.js';
import { isHash } from '../../../values/collections/hash-access.js';
import { Hash } from '../../../values/collections/hash-table.js';
import { pairsOf } from '../../../values/collections/pairs.js';
import { asNested } from '../../../values/foreign/lists.js';
import { native } from '../../../values/foreign/stand-ins.js';
import { options } from '../../../values/keywords.js';
import { isFloat, isInteger } from '../../../values/numbers/numbers.js';
import { truthy } from '../../../values/ruby-object.js';
import { isString } from '../../../values/safe-html.js';
import { toS } from '../../../values/text.js';
import { CalendarDate } from '../../../values/time/date-value.js';
import { bytesOf } from '../../string/bytes.js';
import { charCount } from '../../string/characters.js';
import { zoneOf } from '../../time/calendar.js';
import { strftime } from '../../time/strftime.js';
import { plainScalar } from './plain-scalar.js';
import type { Style } from './scalar-writer.js';
import { hasBreak, ScalarWriter } from './scalar-writer.js';

const LONGEST_KEY = 128;
const STARTS_WITH_SIGN = unicodePattern(String.raw`(?<![^\n])[^\p{L}\p{M}\p{Nd}\p{Pc}][^"]*(?![^\n])`);

function styleOf(text: string, lineWidth: number): Style {
  if (/\n(?!\n?$)/.test(text)) return 'literal';
  if (text === 'y' || text === 'n') return 'double';
  if (charCount(text) > lineWidth) return 'folded';
  if (STARTS_WITH_SIGN().test(text)) return 'double';
  const wouldChange =
    plainScalar(text, () => null) !== text || /^0[0-7]*[89]|^[-+]?\d[\d_]*(:[0-5]?\d){1,2}\.[\d_]*$/.test(text);
  return wouldChange ? 'single' : 'plain';
}

/** The text of a value that is no string and no collection. */
function plainText(value: unknown): string {
  if (value instanceof Date) return strftime(value, `%F %T.%N ${zoneOf(value) === 'UTC' ? 'Z' : '%:z'}`);
  if (Number.isNaN(value)) return '.nan';
  if (value === Infinity || value === -Infinity) return value < 0 ? '-.inf' : '.inf';
  const isPlain =
    value == null || typeof value === 'boolean' || isInteger(value) || isFloat(value) || value instanceof CalendarDate;
  return isPlain ? toS(value) : unsupported(`YAML for an instance of ${classNameOf(value)}`);
}

const isCollection = (value: unknown) => isHash(value) || asNested(value) !== undefined;
const partsOf = (value: unknown): unknown[] => (isHash(value) ? pairsOf(value).flat() : (asNested(value) as unknown[]));

/** The collections that are met again, numbered in that order. */
function anchorsIn(root: unknown): Map<unknown, number> {
  const [seen, anchors] = [new Set<unknown>(), new Map<unknown, number>()];
  const visit = (value: unknown) => {
    if (!isCollection(value) || anchors.has(value)) return;
    if (seen.has(value)) anchors.set(value, anchors.size + 1);
    else if (seen.add(value)) for (const part of partsOf(value)) visit(part);
  };
  visit(root);
  return anchors;
}

export function dumpYaml(root: unknown, keywords?: unknown): string {
  const { indentation, line_width, header } = options(keywords, 'indentation', 'line_width', 'header');
  const [wantedStep, wantedWidth] = [int(indentation ?? 2), int(line_width ?? 0)];
  const step = wantedStep > 1 && wantedStep < 10 ? wantedStep : 2;
  const usualWidth = wantedWidth > step * 2 ? wantedWidth : 80;
  const out = new ScalarWriter(step, wantedWidth < 0 ? Infinity : usualWidth);
  const foldsFrom = line_width == null || wantedWidth < 0 ? Infinity : wantedWidth;
  const [anchors, written] = [anchorsIn(root), new Set<unknown>()];

  function entry(key: unknown, value: unknown, isSymbol: boolean, size: number): void {
    const text = isString(native(key)) ? str(key) : '';
    const isSimple = isCollection(key)
      ? partsOf(key).length === 0
      : !hasBreak(text) && bytesOf(text).length <= LONGEST_KEY;
    out.indent(size);
    if (!isSimple) out.mark('?', { indents: true });
    if (isSymbol) out.scalar(`:${text}`, 'plain', size + step, true);
    else if (key == null) out.mark("! ''");
    else node(key, size, isSimple);
    if (!isSimple) out.indent(size);
    out.mark(':', { isSpaced: !isSimple, indents: !isSimple });
    node(value, size, false, true);
  }

  /** `outer` is the indentation of the collection around the value, or -1. */
  function node(given: unknown, outer: number, isKey = false, isInMapping = false): void {
    const value = native(given);
    const inner = outer < 0 ? 0 : outer + step;
    if (!isCollection(value)) {
      if (value === '<<') out.mark("!!str '<<'");
      else if (isString(value)) out.scalar(str(value), styleOf(str(value), foldsFrom), inner || step, isKey);
      else out.scalar(plainText(value), 'plain', inner || step, isKey);
      return;
    }
    const isAlias = written.has(value);
    if (anchors.has(value)) out.mark(`${isAlias ? '*' : '&'}${anchors.get(value)}`);
    written.add(value);
    out.isOpenEnded = false;
    if (isAlias) return;
    if (partsOf(value).length === 0) out.mark(isHash(value) ? '{}' : '[]');
    else if (isHash(value)) {
      const symbols: readonly unknown[] = (value instanceof Hash && value.symbolKeys) || [];
      for (const [key, item] of pairsOf(value)) entry(key, item, symbols.includes(key), inner);
    } else {
      const size = isInMapping && !out.isIndenting ? outer : inner;
      for (const item of partsOf(value)) {
        out.indent(size);
        out.mark('-', { indents: true });
        node(item, size);
      }
    }
  }

  out.mark('---');
  node(root, -1);
  out.indent(0);
  return (truthy(header) ? '%YAML 1.1\n' : '') + out.text + (out.isOpenEnded ? '...\n' : '');
}
