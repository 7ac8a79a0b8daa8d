// Ruby counts code points, and JavaScript counts UTF-16 units.

export const unitsAt = (text: string, unit: number): number => ((text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1);

export const hexOf = (code: number, width: number): string => code.toString(16).toUpperCase().padStart(width, '0');

/** Orders by code point, as Ruby's bytes do. JavaScript's own order puts emoji before U+E000 to U+FFFF. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) === right.charCodeAt(index)) continue;
    return (left.codePointAt(index) as number) < (right.codePointAt(index) as number) ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}
