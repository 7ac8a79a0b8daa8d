// The parts of File that only work on names.

import { unsupported } from '../../base/errors.js';
import { normalizePath } from '../../base/paths.js';
import { withoutTrailing } from '../../base/text-ends.js';
import { nonNegative, str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { flatten } from '../collections/nesting.js';

const withoutEndSlashes = (path: string) => withoutTrailing(path, '/') || path;

function extname(path: string): string {
  const name = basename(path).replace(/^\.+/, '');
  return name.includes('.') ? name.slice(name.lastIndexOf('.')) : '';
}

function basename(path: string, suffix = ''): string {
  const name = withoutEndSlashes(path).split('/').at(-1) || path.slice(0, 1);
  const end = suffix === '.*' ? extname(name) : suffix;
  return name !== end && name.endsWith(end) ? name.slice(0, name.length - end.length) : name;
}

function dirname(path: string): string {
  const trimmed = withoutEndSlashes(path);
  return trimmed.includes('/') ? withoutTrailing(trimmed.slice(0, trimmed.lastIndexOf('/')), '/') || '/' : '.';
}

function joinTwo(left: string, right: string): string {
  if (right.startsWith('/')) return withoutTrailing(left, '/') + right;
  return left.endsWith('/') ? left + right : `${left}/${right}`;
}

export const fileNameFunctions = (): Methods<unknown> => ({
  plain: {
    'basename(1..2)': (_, path, suffix = '') => basename(str(path), str(suffix)),
    'dirname(1..2)': (_, path, levels = 1) =>
      Array.from({ length: Math.min(nonNegative(levels), str(path).length + 1) }).reduce<string>(
        (folder) => dirname(folder),
        str(path),
      ),
    'extname(1)': (_, path) => extname(str(path)),
    'split(1)': (_, path) => [dirname(str(path)), basename(str(path))],
    'join(0..)': (_, ...parts) => (parts.length === 0 ? '' : flatten(parts).map(str).reduce(joinTwo)),
    'absolute_path?(1)': (_, path) => str(path).startsWith('/'),
    'expand_path absolute_path(1..2)': (_, path, base = '') => {
      const whole = str(path).startsWith('/') ? str(path) : `${str(base)}/${str(path)}`;
      return str(path).startsWith('/') || str(base).startsWith('/')
        ? normalizePath(whole)
        : unsupported('File.expand_path of a relative name');
    },
  },
});
