import { argumentError } from '../../base/errors.js';
import { array, str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { inspect, toS } from '../../values/text.js';

const shellEscape = (value: unknown) =>
  toS(value)
    .replace(/[^\w.,:+/@\n-]/gu, '\\$&')
    .replaceAll('\n', "'\n'") || "''";

const PIECE = /([^\s\\'"]+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.?)|(\S)|\s+/gs;

function shellSplit(text: string): string[] {
  const found: (string | undefined)[] = [undefined];
  for (const [, bare, single, double, escaped, stray] of text.matchAll(PIECE)) {
    if (stray) argumentError(`Unmatched quote: ${inspect(text)}`);
    const piece = bare ?? single ?? double?.replace(/\\([$`"\\\n])/g, '$1') ?? (escaped === '' ? '\\' : escaped);
    found.push(piece === undefined ? piece : (found.pop() ?? '') + piece);
  }
  return found.filter((word) => word !== undefined);
}

const shellJoin = (list: unknown) => array(list).map(shellEscape).join(' ');

export const shellwordsFunctions = (): Methods<unknown> => ({
  plain: {
    'escape shellescape(1)': (_, text) => shellEscape(text),
    'split shellsplit shellwords(1)': (_, text) => shellSplit(str(text)),
    'join shelljoin(1)': (_, list) => shellJoin(list),
  },
});

export const shellStringMethods = (): Methods<string> => ({
  plain: { shellescape: shellEscape, shellsplit: shellSplit },
});

export const shellArrayMethods = (): Methods<unknown[]> => ({ plain: { shelljoin: shellJoin } });
