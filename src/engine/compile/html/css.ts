// Contexts in CSS.

import type { Reading } from './context.js';
import { AFTER_BACKSLASH, endsInBackslash } from './context.js';
import { holdsData, TAG } from './document.js';
import type { Embedded, Span } from './embedded.js';
import { spanAt } from './embedded.js';

/** An escape, a comment, a string or an unquoted URL. One that nothing closes runs to the end. */
const TOKEN =
  /\\.|(?<comment>\/\*)(?<remark>.*?)(?:\*\/|$)|(?<quote>["'])(?<text>(?:\\.|(?!\k<quote>)[^\\\n])*)\k<quote>?|(?<url>url\()(?!\s*["'])(?<address>(?:\\.|[^\\)])*)/gis;

function spansOf(code: string): Span[] {
  return [...code.matchAll(TOKEN)].flatMap(({ index, groups: { comment, quote, url, remark, text, address } = {} }) => {
    const opener = comment ?? quote ?? url;
    const start = index + (opener?.length ?? 0);
    return opener
      ? [{ state: opener.toLowerCase(), start, end: start + (remark ?? text ?? address ?? '').length }]
      : [];
  });
}

export function readCss(css: Embedded, isAttribute: boolean): Reading {
  const spans = css.tags.length > 0 ? spansOf(css.code) : [];
  const hasData = css.tags.some(holdsData);
  return {
    contextOf(tag) {
      const before = css.before(tag);
      const refusal = endsInBackslash(before) ? AFTER_BACKSLASH : undefined;
      if (spanAt(spans, css.positionOf(tag.start))) return { kind: 'css string', refusal };
      const startsDeclaration = isAttribute && /(^|;)\s*$/.test(before.replaceAll(TAG, ''));
      return { kind: startsDeclaration ? 'css declarations' : 'css', isAlone: !isAttribute && css.isOneTag, refusal };
    },
    statesAt: (position) => [(hasData && spanAt(spans, css.positionOf(position))?.state) || 'code'],
  };
}
