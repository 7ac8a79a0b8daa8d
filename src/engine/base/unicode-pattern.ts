/**
 * A regexp with `\p{…}`, made on first use. V8 builds the sets of a literal as it parses the file, which would cost
 * every start some milliseconds.
 */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
