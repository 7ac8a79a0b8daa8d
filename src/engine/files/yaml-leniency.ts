// Psych reads some YAML that the standard forbids, and real locale files have it.

/** A line up to its value: the indent with any dashes, then a key, an anchor and a tag. */
const LINE_START = /( *)((?:- +)*)((?:"[^"\n]*" *|'[^'\n]*' *|[^\s"'#[{][^\n]*?):(?: +|(?=\r?\n)))?(?:[&!]\S* +)*/y;
const QUOTED = /'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy;
const LINE_END = /[ \t]*(?:#[^\n]*)?(?:\r?\n|$)/y;

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

const nextLine = (source: string, at: number) => source.indexOf('\n', at) + 1 || source.length;

/** Where the value in quotes or brackets that starts here ends, if it does. */
function endOfValue(source: string, start: number): number | undefined {
  let [at, depth] = [start, 0];
  do {
    const char = source.charAt(at);
    const startsToken = at === start || /[\s[{,:]/.test(source.charAt(at - 1));
    if (startsToken && (char === '"' || char === "'")) at += matchAt(QUOTED, source, at)?.[0].length ?? source.length;
    else if (startsToken && char === '#') at = nextLine(source, at);
    else {
      depth += Number('[{'.includes(char)) - Number(']}'.includes(char));
      at++;
    }
  } while (depth > 0 && at < source.length);
  return depth === 0 && at <= source.length ? at : undefined;
}

/** The start of the first line that is not blank and is indented no more than this. */
function endOfLinesWithin(source: string, start: number, indent: number): number {
  const inside = new RegExp(` {${indent + 1}}|[ \\t]*\\r?\\n`, 'y');
  let at = start;
  while (at < source.length && matchAt(inside, source, at)) at = nextLine(source, at);
  return at;
}

/**
 * Indents the later lines of each value in quotes or brackets, which Psych takes at any margin, and puts a space before
 * a comment that touches one. Each line keeps its number.
 */
export function withStandardLayout(source: string): string {
  let [mended, at] = ['', 0];
  while (at < source.length) {
    const [head = '', indent = '', dashes = '', key] = matchAt(LINE_START, source, at) ?? [];
    const start = at + head.length;
    const column = indent.length + dashes.length;
    if (/["'[{]/.test(source.charAt(start))) {
      const end = endOfValue(source, start);
      // Psych refuses this too, and the parser will say why.
      if (end === undefined || !matchAt(LINE_END, source, end)) return mended + source.slice(at);
      const value = source.slice(start, end).replaceAll('\n', `\n${' '.repeat(column + 1)}`);
      at = nextLine(source, end);
      mended += head + value + source.slice(end, at).replace(/^#/, ' #');
    } else {
      // The later lines of a plain text or a block are its own, whatever they look like.
      const hasValue = !matchAt(LINE_END, source, start);
      const owner = key ? column : column - 1 - Number(dashes !== '');
      const after = nextLine(source, start);
      const next = hasValue && owner >= 0 ? endOfLinesWithin(source, after, owner) : after;
      mended += source.slice(at, next);
      at = next;
    }
  }
  return mended;
}
