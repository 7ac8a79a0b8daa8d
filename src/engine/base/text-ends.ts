// The ends of a text. A regexp such as `/0+$/` or `/.*\./` takes quadratic time on what a visitor may send.

export function withoutTrailing(text: string, char: string): string {
  let end = text.length;
  while (text[end - 1] === char) end--;
  return text.slice(0, end);
}

/** All of the text if it has no such character. */
export const afterLast = (text: string, char: string): string => text.slice(text.lastIndexOf(char) + 1);
