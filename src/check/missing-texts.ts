import type { SourceFile } from '../engine/base/positions.js';
import type { Generated } from '../engine/compile/module-writer.js';
import { englishTexts } from '../engine/helpers/i18n/english.js';
import { type Locales, linkedPath, parentsOf, type Texts, textAt } from '../engine/render/settings/locales.js';
import { type Finding, warningAt } from './finding.js';

/** A warning for each literal key of `t` that a locale lacks. `de-AT` may lean on `de`, and `en` on Rails's own texts. */
export function missingTexts(
  origin: SourceFile,
  view: string,
  keys: Generated['textKeys'],
  locales: Locales,
): Finding[] {
  return keys.flatMap(({ key, offset }) => {
    const full = key.startsWith('.') ? view.replaceAll('/', '.') + key : key;
    const path = full.split('.');
    const has = (texts: Texts | undefined) => (linkedPath(texts, path) ?? textAt(texts, path)) !== undefined;
    const lacking = Object.keys(locales).filter(
      (name) => !parentsOf(name).some((parent) => has(locales[parent]) || (parent === 'en' && has(englishTexts()))),
    );
    return lacking.length > 0 ? [warningAt(origin, offset, `no text for '${full}' in ${lacking.join(', ')}`)] : [];
  });
}
