// The character sets of Ruby's regexps, as the insides of JavaScript's `[...]`.

export const WORD = '\\p{L}\\p{M}\\p{Nd}\\p{Pc}';

export const SHORTHANDS: Record<string, string> = { d: '0-9', w: '0-9A-Za-z_', s: ' \\t-\\r', h: '0-9A-Fa-f' };

export const POSIX_CLASSES = new Map(
  Object.entries({
    alpha: '\\p{Alphabetic}',
    alnum: '\\p{Alphabetic}\\p{Nd}',
    digit: '\\p{Nd}',
    upper: '\\p{Uppercase}',
    lower: '\\p{Lowercase}',
    space: '\\p{White_Space}',
    blank: '\\p{Zs}\\t',
    cntrl: '\\p{Cc}',
    punct: '\\p{P}$+<=>\\^`|~',
    graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}',
    print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}',
    xdigit: '0-9A-Fa-f',
    word: `\\p{Alphabetic}${WORD}`,
    ascii: '\\0-\\x7f',
  }),
);

/** The set that `\p{name}` means, or undefined for an unknown name. */
export function unicodeProperty(name: string): string | undefined {
  const bare = name.replace(/[ _-]/g, '').toLowerCase();
  if (bare === 'punct') return '\\p{P}';
  const titled = (text: string) =>
    text.replace(/(?<![a-z])[a-z]/gi, (first) => first.toUpperCase()).replace(/[ -]/g, '_');
  const spellings = [name, titled(name), titled(name.toLowerCase()), titled(bare)];
  const properties = spellings.flatMap((spelling) => [`\\p{${spelling}}`, `\\p{Script=${spelling}}`]);
  return POSIX_CLASSES.get(bare) ?? properties.find(compiles);
}

function compiles(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}
