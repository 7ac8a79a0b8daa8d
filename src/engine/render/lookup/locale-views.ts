// `show.de.html.erb` is the view `show` for German. The request is asked for its locale only if there is such a file.

import { folderOf } from '../../base/paths.js';
import type { RenderState } from '../render-state.js';
import { parentsOf } from '../settings/locales.js';
import type { Template, TemplateStore } from '../template.js';
import { formatOf } from './formats.js';
import { candidatePaths, isTemplateName, type Lookup, type Roots } from './lookup.js';

const IN_LOCALE = /^_?(.+?)\.([a-z]{2,3}(?:[-_@][\w-]+)?)\.(?:\w+\.)?(?:erb|eruby|rhtml)$/;

function localeOfFile(file: string, base: string): string[] {
  const [, name, locale] = IN_LOCALE.exec(file) ?? [];
  return name === base && locale && locale !== formatOf(file) ? [locale] : [];
}

/** The locales that have a file of their own for a request, with a space between each two. */
export function localesWithFiles(request: Lookup, roots: Roots, namesIn: (folder: string) => string[]): string {
  if (isTemplateName(request.name)) return '';
  const base = request.name.replace(/^.*[/\\]/s, '').replace(/^_/, '');
  const files = [...new Set(candidatePaths(request, roots).map(folderOf))].flatMap(namesIn);
  return [...new Set(files.flatMap((file) => localeOfFile(file, base)))].join(' ');
}

const spelling = (locale: string) => locale.toLowerCase().replaceAll('_', '-');

/** A locale's file stands in for the plain one only if it is beside it, and of its format. */
const standsIn = (own: Template, plain: Template) =>
  folderOf(own.path ?? '') === folderOf(plain.path ?? '') && (own.format ?? 'html') === (plain.format ?? 'html');

export function findForLocale(store: TemplateStore, request: Lookup, render: RenderState): Template {
  const locales = store.localesOf(request);
  if (locales === '') return store.find(request);
  const asked = render.chosenLocale ?? render.requestFacts.locale;
  const wanted = [typeof asked === 'string' ? asked.slice(0, 50) : '', render.settings.defaultLocale];
  const plain = store.has(request) ? store.find(request) : undefined;
  for (const tag of wanted.map(spelling).flatMap(parentsOf)) {
    const locale = locales.split(' ').find((one) => spelling(one) === tag);
    const own = { ...request, name: `${request.name}.${locale}` };
    const found = locale !== undefined && store.has(own) && store.find(own);
    if (found && (!plain || standsIn(found, plain))) return found;
  }
  return plain ?? store.find(request);
}
