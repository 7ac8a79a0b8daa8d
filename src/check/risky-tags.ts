// The tags where escaping five characters is not enough, or where escaping by context changes what a tag does.

import type { SourceFile } from '../engine/base/positions.js';
import type { Context } from '../engine/compile/html/context.js';
import { documentsOf } from '../engine/compile/html/document.js';
import type { Arm, Outline } from '../engine/compile/html/outline.js';
import { offsetOfTag } from '../engine/compile/html/outline.js';
import { PageReading } from '../engine/compile/html/page.js';
import type { Language } from '../engine/render/output.js';
import { type Finding, warningAt } from './finding.js';

const CURE = "escape: 'context'";

export interface Risks {
  warnings: Finding[];
  /** Tags in URLs and in CSS, which are too many to list. */
  others: number;
}

const isPlain = (arm: Arm) => arm.is === 'data' && !arm.isRaw;

function riskyPlace({ kind, isUnquoted }: Context): string | undefined {
  if (kind.startsWith('script')) return 'a script';
  if (kind === 'srcdoc') return 'srcdoc';
  if (isUnquoted) return 'an unquoted attribute';
  return /^(tag|tag name|heading|attribute name)$/.test(kind) ? 'a tag' : undefined;
}

function usualRisk(arms: Arm[], context: Context, lang: Language): string | undefined {
  const printsRawJson = arms.some(({ is, isRaw }) => is === 'json' && isRaw);
  if (printsRawJson && lang === 'js') return `raw JSON.stringify lets data add markup. Use ${CURE}`;
  // Ruby's `to_json` escapes what could end a script element.
  const isSafeJson = printsRawJson && context.kind === 'script code' && context.within;
  const place = isSafeJson ? undefined : riskyPlace(context);
  return place && `this tag stands in ${place}, where HTML escaping does not keep data as data. Use ${CURE}`;
}

export function riskyTags(origin: SourceFile, outline: Outline, lang: Language, usesContexts: boolean): Risks {
  const found: [offset: number, message: string][] = [];
  let others = 0;
  for (const document of documentsOf(outline)) {
    const page = new PageReading(document);
    for (const piece of document.pieces) {
      const arms = piece.arms?.filter(({ is }) => is !== 'literal') ?? [];
      if (arms.length === 0) continue;
      const context = page.contextOf(piece);
      const isQuotedCode = context.isAlone && arms.some(isPlain);
      const risk = usesContexts
        ? isQuotedCode &&
          'this tag is all of a script or a style sheet, and prints as data. If it is code that you trust, print it raw'
        : usualRisk(arms, context, lang);
      if (risk) found.push([offsetOfTag(piece), risk]);
      else if (!usesContexts && /^(url|query|css)/.test(context.kind)) others++;
    }
  }
  return { warnings: found.sort(([a], [b]) => a - b).map(([offset, risk]) => warningAt(origin, offset, risk)), others };
}

export const otherRisks = (count: number): Finding => ({
  place: '',
  message: `${count} ${count === 1 ? 'tag stands' : 'tags stand'} in a URL or in CSS, which only ${CURE} checks`,
  isWarning: true,
});
