// The pattern of a route, as Rails, Express and Koa write it.

/** A `:name`, or a `*name`, whose value may hold slashes. */
export interface Segment {
  name: string;
  isGlob: boolean;
}

/** A list is a group, which is written only if each of its own segments has a value. */
export type Piece = string | Segment | Piece[];

export const isSegment = (piece: Piece): piece is Segment => typeof piece === 'object' && !Array.isArray(piece);

export const segmentsIn = (pieces: Piece[]): Segment[] =>
  pieces.flatMap((piece) => (Array.isArray(piece) ? segmentsIn(piece) : [piece].filter(isSegment)));

/** Express 4's `:id(\d+)`. A group of Rails's starts with a slash, or has a segment. */
const CONSTRAINT = /(?<=:\w+)\((?!\/)(?:\\.|\(\?:|[^():\\]|\([^()]*\))*\)/g;

/** Rewrites `/:page?` and `/:path+` of Express 4 and @koa/router 13 as Rails has them. */
const withoutModifiers = (pattern: string) =>
  pattern
    .replace(CONSTRAINT, '')
    .replace(/([/.]?):(\w+)\?/g, '($1:$2)')
    .replace(/\/:(\w+)\*(?!\w)/g, '(/*$1)')
    .replace(/\/:(\w+)\+(?=[/(]|$)/g, '/*$1');

const TOKEN = /([:*])([A-Za-z_]\w*)|\\(.)|([({])|([)}])|[^:*\\(){}]+|./gs;

/** Undefined if its brackets do not match, or if a `*` has no name. */
export function parsePattern(pattern: string): Piece[] | undefined {
  const open: Piece[][] = [[]];
  for (const [text, mark, name, escaped, opens, closes] of withoutModifiers(pattern).matchAll(TOKEN)) {
    const group = open.at(-1) as Piece[];
    if (text === '*' || (closes && open.length === 1)) return undefined;
    if (opens) open.push([]);
    else if (closes) open.at(-2)?.push(open.pop() as Piece[]);
    else group.push(name ? { name, isGlob: mark === '*' } : (escaped ?? text));
  }
  return open.length === 1 ? open[0] : undefined;
}
