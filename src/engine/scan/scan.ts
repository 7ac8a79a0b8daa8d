// The one scanner, for views, the Erubis classes and the targets.

import { LIMITS } from '../base/limits.js';
import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { ejsSegments, erbSegments, erubisSegments } from './dialects.js';
import { hasEnhancer } from './enhancers.js';
import type { EjsOptions, Enhancer, ScanOptions } from './options.js';
import type { Segment } from './segments.js';

/** `options.escape` must already be true if the Escape enhancer is on. With `ejs`, the tags are EJS's. */
export function scan(origin: SourceFile, options: ScanOptions, enhancers: Enhancer[], ejs?: EjsOptions): Segment[] {
  const { source, file } = origin;
  if (source.length > LIMITS.templateSize) {
    failAt(
      origin,
      0,
      'RangeError',
      `this template has ${source.length} characters, and the limit is ${LIMITS.templateSize}`,
    );
  }
  const { pattern = '<% %>', trim = true, escape: escapes = false } = options;
  const trimming = hasEnhancer(enhancers, 'Simplify') ? 'simplify' : trim;
  const rubySegments = () =>
    typeof trimming === 'string' && trimming !== 'simplify'
      ? erbSegments(origin, pattern, trimming, escapes)
      : erubisSegments(origin, pattern, trimming, escapes);
  const scanned = ejs ? ejsSegments(origin, ejs) : rubySegments();
  const enhanced = enhancers.reduce(
    (segments, enhancer) => enhancer.segments?.(segments, { source, file, options }) ?? segments,
    [...scanned],
  );
  const ofKind = (kind: Segment['kind']) => {
    const found = enhanced.filter((segment) => segment.kind === kind);
    return found[1] ? failAt(origin, found[1].start, 'SyntaxError', `a template can have only one ${kind}`) : found;
  };
  const body = enhanced.filter(
    ({ kind, value }) => kind !== 'header' && kind !== 'footer' && (kind !== 'text' || value !== ''),
  );
  return [...ofKind('header'), ...body, ...ofKind('footer')];
}
