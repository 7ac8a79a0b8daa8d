// The text of the module that `eruby build` writes. `engine/link/precompiled.ts` reads it.

import { relative } from 'node:path';
import type { Survey } from '../check/survey.js';
import type { SurveyedView } from '../check/surveyed-view.js';
import { folderOf, isInside, normalizePath } from '../engine/base/paths.js';
import { quote } from '../engine/compile/module-writer.js';
import { FORMAT } from '../engine/link/precompiled.js';

const linkMethod = (name: string, code: string) => `${name}($api, $template) {\n${code}\n}`;

export function moduleText(views: SurveyedView[], { roots, folders, compiler, locales, app, options }: Survey): string {
  // Paths count from the folder that holds all the roots and includes, so the module is the same on any machine.
  const all = [...Object.keys(folders), ...views.map(({ path }) => folderOf(path))];
  let common = all[0] as string;
  while (common !== '/' && !all.every((root) => root === common || isInside(root, common))) common = folderOf(common);
  const virtual = (path: string) => normalizePath(`/views/${path.slice(common.length)}`);
  const shown = Object.hasOwn(folders, common) ? folders : { ...folders, [common]: relative('', common) || '.' };
  const { layout, imports, timeZone, csrfParam, fieldWithErrors, defaultLocale, rails, strict } = options;
  const settings = {
    format: FORMAT,
    options: {
      layout,
      imports,
      timeZone,
      csrfParam,
      fieldWithErrors,
      defaultLocale,
      rails,
      strict,
      escape: compiler.escape,
    },
    locales,
    routes: app.routes?.entries,
    hasEscaper: options.escaper !== undefined,
    roots: { views: roots.views.map(virtual), includes: roots.includes.map(virtual), extension: roots.extension },
    folders: Object.fromEntries(Object.entries(shown).map(([root, name]) => [virtual(root), name])),
  };
  const templates = views.map(
    ({ path, lang, source, code }) =>
      `${quote(virtual(path))}: { lang: "${lang}", source: ${quote(source)}, ${linkMethod('link', code)} },\n`,
  );
  const files = app.files?.map(({ name, file, source, code, forObjects }) => {
    const links = [linkMethod('views', code), ...(forObjects ? [linkMethod('objects', forObjects)] : [])];
    return `{ name: ${quote(name)}, file: ${quote(file)}, source: ${quote(source)}, ${links.join(', ')} },\n`;
  });
  const rubyHelpers = files ? `, rubyHelpers: [\n${files.join('')}]` : '';
  return `// Written by \`eruby build\`. Serve it with the \`precompiled\` option, or with loadViews of 'eruby/runtime'.
export default { ${JSON.stringify(settings).slice(1, -1)}, templates: {\n${templates.join('')}}${rubyHelpers} };\n`;
}

export const DECLARATION = `// Written by \`eruby build\`.
import type { PrecompiledModule } from 'eruby/runtime';
declare const views: Extract<PrecompiledModule, { format: number }>;
export default views;
`;
