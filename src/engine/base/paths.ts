// Paths with forward slashes. The runtime has its own, because it must run without node:path.

export function normalizePath(path: string): string {
  const [root = '', ...rest] = path.split('/');
  const parts: string[] = [];
  for (const part of rest) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `${path.startsWith('//') ? '/' : root}/${parts.join('/')}`;
}

export const isAbsolute = (path: string): boolean => /^(?:[A-Za-z]:)?\//.test(path);
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';
export const writtenExtensionOf = (path: string): string => /(?<=[^/])\.[^./]+$/.exec(path)?.[0] ?? '';
export const extensionOf = (path: string): string => writtenExtensionOf(path).toLowerCase();

const withSmallDrive = (path: string) => path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
export const isInside = (path: string, folder: string): boolean =>
  withSmallDrive(path).startsWith(withSmallDrive(folder.endsWith('/') ? folder : `${folder}/`));
export const joinPath = (folder: string, name: string): string =>
  normalizePath(folder === '/' ? `/${name}` : `${folder}/${name}`);
