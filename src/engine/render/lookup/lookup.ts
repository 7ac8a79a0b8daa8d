// Which files a name may mean. Files on disk and precompiled views go by the same rules.

import { raise } from '../../base/errors.js';
import {
  extensionOf,
  folderOf,
  isAbsolute,
  isInside,
  joinPath,
  normalizePath,
  writtenExtensionOf,
} from '../../base/paths.js';
import { didYouMean } from '../../base/suggest.js';
import { brief } from '../../values/text.js';

export const EXTENSIONS = ['.eruby', '.erb', '.rhtml', '.ejs'];
const RUBY_FIRST = ['.eruby', '.html.erb', '.erb', '.rhtml', '.html.eruby', '.ejs'];
const EJS_FIRST = ['.ejs', ...RUBY_FIRST.slice(0, -1)];

export interface Lookup {
  name: string;
  kind: 'view' | 'partial' | 'layout' | 'import' | 'include' | 'ejs-mate partial';
  /** The path of the file that asks. */
  from?: string;
  /** Whether the name's own extension holds, whatever it is. Never true of a name that data could have given. */
  anyExtension?: boolean;
  /** A file of this format, such as `_sig.text.erb`, comes before any other. */
  format?: string;
  /** The path of the page, in whose folder a partial is also looked for. */
  page?: string;
}

export interface Roots {
  views: string[];
  /** Where an `include` that starts with a slash looks: EJS's `root`. */
  includes: string[];
  /** One more extension that templates may have: `.html`, when the engine is told that such files are JavaScript. */
  extension?: string | undefined;
}

export const checkName = (name: unknown): string =>
  typeof name === 'string' ? name : raise('TypeError', `the name of a view must be a string, not ${brief(name)}`);

function foldersFor({ name, kind, from }: Lookup, roots: Roots): string[] {
  if (kind === 'include' && name.startsWith('/') && roots.includes.length > 0) return roots.includes;
  return from === undefined ? roots.views : [...new Set([folderOf(from), ...roots.views])];
}

/** The paths to try, in order. Only those of a literal include lie outside the roots and the folder of the file that asks. */
export function candidatePaths(request: Lookup, roots: Roots): string[] {
  const { format, kind, name, page } = request;
  const usual = foldersFor(request, roots);
  const isShared = kind === 'partial' && !/[/\\]/.test(name);
  const shared = [...(page ? [folderOf(page)] : []), ...roots.views.map((root) => joinPath(root, 'application'))];
  const places = isShared ? [usual, shared] : [usual];
  const names =
    format && format !== 'html' && !isTemplateName(name)
      ? [`${name}.${format}.erb`, `${name}.${format}.eruby`, name]
      : [name];
  const pathsAt = (all: string[][]) =>
    names.flatMap((full) => all.flatMap((folders) => pathsIn(folders, { ...request, name: full }, roots)));
  // Rails keeps its layouts in a folder of their own. For EJS, a name that is not found may be data.
  const ofRails = kind === 'layout' ? pathsAt([roots.views.map((root) => joinPath(root, 'layouts'))]) : [];
  return [...new Set([...pathsAt(places), ...ofRails.filter((path) => /\.(erb|eruby)$/.test(path))])];
}

export const isTemplateName = (name: string): boolean => EXTENSIONS.includes(extensionOf(name));

export const isViewFile = (name: string, { extension }: Roots): boolean =>
  isTemplateName(name) || extensionOf(name) === extension;

function pathsIn(folders: string[], request: Lookup, roots: Roots): string[] {
  const { kind, from } = request;
  const name = request.name.replaceAll('\\', '/');
  if (name.includes('\0') || name.length > 4096) return [];
  const extension = extensionOf(name);
  const usual = extensionOf(from ?? '') === '.ejs' || kind === 'include' ? EJS_FIRST : RUBY_FIRST;
  const isExact = isTemplateName(name);
  const isMates = kind === 'ejs-mate partial';
  const own = [(kind === 'include' || isMates) && from ? writtenExtensionOf(from) : '', roots.extension ?? ''];
  const isWhole = extension !== '' && (request.anyExtension || extension === roots.extension);
  const endings = isExact ? [''] : [...(isWhole ? [''] : []), ...new Set([...usual, ...own.filter(Boolean)])];
  const bases = folders.map((folder) => joinPath(folder, name.replace(/^\/+/, '')));
  if (isAbsolute(name)) bases.unshift(normalizePath(name));
  const paths = bases.flatMap((base) => [
    ...endings.flatMap((ending) => {
      const both = [base + ending, `${folderOf(base)}/_${base.slice(base.lastIndexOf('/') + 1)}${ending}`];
      return isMates ? both.reverse() : both;
    }),
    ...((kind === 'view' || isMates) && !isExact
      ? endings.filter(Boolean).map((ending) => `${base}/index${ending}`)
      : []),
  ]);
  const allowed = [...folders, ...roots.views, ...roots.includes];
  const inside = paths.filter((path) => allowed.some((folder) => isInside(path, folder)));
  // A name that is written in the template cannot have come from a request.
  return [...new Set(kind === 'include' && request.anyExtension ? [...inside, ...paths] : inside)];
}

/** The name that a file in a folder goes by. */
const shortName = (file: string) => file.replace(/(\.html)?\.\w+$/, '').replace(/(^|\/)_([^/]*)$/, '$1$2');

/** Whether a full path names a template that is there, though not in the view folders. */
const isElsewhere = (request: Lookup, exists: (path: string) => boolean) =>
  candidatePaths(request, { views: [folderOf(normalizePath(request.name.replaceAll('\\', '/')))], includes: [] }).some(
    exists,
  );

/** `list` gives the files below a folder, and `show` a path as the user knows it. */
export function missingTemplate(
  request: Lookup,
  roots: Roots,
  list: (folder: string) => string[],
  show = (path: string) => path,
  exists: (path: string) => boolean = () => false,
): never {
  const name = request.name.slice(0, 200);
  const folders = foldersFor(request, roots);
  const shown = folders.map(show).join(', ') || 'no folder';
  const tried = candidatePaths(request, roots);
  const cure = request.kind === 'include' ? '. Name it by a literal, or add its folder to the `root` option' : '';
  if (tried.length === 0 || (isAbsolute(request.name.replaceAll('\\', '/')) && isElsewhere(request, exists)))
    raise('MissingTemplateError', `the ${request.kind} '${name}' is outside the view folders (${shown})${cure}`);
  const isFileOfAnotherKind = () =>
    candidatePaths({ ...request, anyExtension: true }, roots)
      .filter((path) => folders.some((folder) => isInside(path, folder)))
      .some(exists);
  if (request.kind === 'include' && !request.anyExtension && isFileOfAnotherKind())
    raise(
      'MissingTemplateError',
      `the include '${name}' is no template, and only a literal may name such a file. Write an include for each file, or read it in a helper`,
    );
  const files = [...new Set(tried.map((path) => path.slice(path.lastIndexOf('/') + 1)))].slice(0, 3).join(', ');
  const nearest = didYouMean(
    shortName(name),
    folders
      .flatMap(list)
      .filter((file) => isViewFile(file, roots))
      .map(shortName),
  );
  return raise(
    'MissingTemplateError',
    `cannot find the ${request.kind} '${name}'. Looked in ${shown} for ${files} and the like${nearest}`,
  );
}

/** A view's path from its folder, with no underscore or extension. */
export function shortNameIn(roots: Roots, path: string): string {
  const root = roots.views.find((folder) => isInside(path, folder)) ?? folderOf(path);
  return path
    .slice(root.length + 1)
    .replace(/\.[^/]*$/, '')
    .replace(/(^|\/)_/g, '$1');
}
