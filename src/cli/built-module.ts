// The text of the module that `eruby build` writes. `engine/link/precompiled.ts` reads it.

import type { Survey } from '../check/survey.js';
import { folderOf, isInside, normalizePath } from '../engine/base/paths.js';
import { quote } from '../engine/compile/module-writer.js';
import type { EngineOptions } from '../engine/engine-options.js';
import { FORMAT } from '../engine/link/precompiled.js';

export function moduleText(
  { roots, folders, escape: escapes, views, locales }: Survey,
  options: EngineOptions,
): string {
  // Paths count from the folder that holds all the roots, so the module is the same on any machine.
  const all = Object.keys(folders);
  let common = all[0] as string;
  while (common !== '/' && !all.every((root) => root === common || isInside(root, common))) common = folderOf(common);
  const virtual = (path: string) => normalizePath(`/views/${path.slice(common.length)}`);
  const { layout, imports, timeZone, csrfParam, defaultLocale } = options;
  const settings = {
    format: FORMAT,
    options: { layout, imports, timeZone, csrfParam, defaultLocale, escape: escapes },
    locales,
    hasEscaper: options.escaper !== undefined,
    roots: { views: roots.views.map(virtual), includes: roots.includes.map(virtual) },
    folders: Object.fromEntries(Object.entries(folders).map(([root, shown]) => [virtual(root), shown])),
  };
  const templates = views.map(
    ({ path, lang, source, code }) =>
      `${quote(virtual(path))}: { lang: "${lang}", source: ${quote(source)}, link($api, $template) {\n${code}\n} },\n`,
  );
  return `// Written by \`eruby build\`. Serve it with the \`precompiled\` option, or with loadViews of 'eruby/runtime'.
export default { ${JSON.stringify(settings).slice(1, -1)}, templates: {\n${templates.join('')}} };\n`;
}
