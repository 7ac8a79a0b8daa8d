// A call of a route, as the text of its path with holes for its values. The compiler makes the call itself, with a
// mark in place of each value that only a render will know, and cuts the result at the marks.

import { TemplateError } from '../../../../base/errors.js';
import { escapeMarkup } from '../../../../base/escape-markup.js';
import { segmentsIn } from '../../../../helpers/routes/pattern.js';
import { Route, wholeOf } from '../../../../helpers/routes/route.js';
import { pathOfCall } from '../../../../helpers/routes/route-helper.js';
import { LOGIN_OPTIONS, URL_OPTIONS } from '../../../../helpers/routes/url-options.js';
import { argumentsFrom, isFixed, type Part, pairsOfPart } from '../../../../render/special-form.js';
import { Hash } from '../../../../values/collections/hash-table.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, type Operand } from '../../operand.js';
import { argumentsOf, type NodeOf } from '../../parse/nodes.js';
import { hasKnownShape, type Shape, shapeOf } from './shapes.js';

const markOf = (leaf: number) => `erubyHole${leaf}x`;
const MARK = /erubyHole(\d+)x/;
const FROM_REQUEST = markOf(999);

/** Whether each unknown value is a segment, an anchor or one value of the query, and nothing needs the request's host. */
function hasOnlyHoles(route: Route, name: string, parts: Part[]): boolean {
  const pairs = pairsOfPart(parts.at(-1));
  const values = parts.filter((part, index) => index < parts.length - 1 || !('pairs' in part));
  const keys = [...pairs.map(([key]) => key), ...route.defaults.keys()];
  const isOption = (key: string) => key !== 'anchor' && [...URL_OPTIONS, ...LOGIN_OPTIONS].includes(key);
  return (
    values.every((part) => 'leaf' in part || 'value' in part) &&
    pairs.every(([key, part]) => isFixed(part) || ('leaf' in part && !isOption(key))) &&
    !(name.endsWith('_url') && keys.some(isOption))
  );
}

/** The path with its marks, and the segment that each mark stands in. Undefined if the render must decide more. */
function markedPath(route: Route, name: string, { parts, leaves }: Shape) {
  const constraints = Object.entries(route.entry.constraints ?? {}).map(([key, [source, flags]]) => [
    key,
    [`${MARK.source}|${source}`, flags],
  ]);
  const lenient = new Route({ ...route.entry, constraints: Object.fromEntries(constraints) });
  const values = argumentsFrom(
    parts,
    leaves.map((_, leaf) => markOf(leaf)),
  );
  const keywords = values.at(-1) instanceof Hash ? (values.pop() as Hash) : undefined;
  const recalled = Object.fromEntries(route.segments.map((segment) => [segment, FROM_REQUEST]));
  try {
    const [path, options] = pathOfCall(lenient, name, { values, keywords, recalled });
    const segments = new Map(segmentsIn(route.pieces).map((segment) => [options.get(segment.name), segment]));
    const isEachLeafThere = leaves.every((_, leaf) => path.includes(markOf(leaf)));
    const isUnsure = [...segments].some(
      ([mark, { name: key, isGlob }]) =>
        MARK.test(`${mark}`) && (route.defaults.has(key) || (isGlob && path.startsWith(`/${mark}`))),
    );
    return isEachLeafThere && !isUnsure && path.split(MARK).length === 2 * leaves.length + 1
      ? { path, segments }
      : undefined;
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

/** The code of the path, and the temporaries in it that are undefined if a value does not fit its hole. */
function pathCode(
  route: Route,
  name: string,
  shape: Shape,
  c: Compilation,
): { code: string; holes: string[]; isClean: boolean } | undefined {
  const marked = hasOnlyHoles(route, name, shape.parts) ? markedPath(route, name, shape) : undefined;
  if (!marked) return undefined;
  const [, path = '', query, anchor] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(marked.path) ?? [];
  const holes: string[] = [];
  const hole = (api: 'routeValue' | 'queryPair', ...args: string[]) => {
    holes.push(c.store(`${c.module.api(api)}(${args.join(', ')})`).code);
    return holes.at(-1) as string;
  };
  const leafAt = (leaf: string) => (shape.leaves[Number(leaf)] as Operand).code;
  const valueHole = (leaf: string) => {
    const segment = marked.segments.get(markOf(Number(leaf)));
    if (!segment) return hole('routeValue', leafAt(leaf), '"anchor"');
    const constraint = route.required.includes(segment.name) && route.entry.constraints?.[segment.name];
    const regexp = constraint
      ? [c.module.once(`${c.module.api('makeRegexp')}(...${quote(wholeOf(constraint))})`, 'constraint')]
      : [];
    return hole('routeValue', leafAt(leaf), segment.isGlob ? '"glob"' : '"segment"', ...regexp);
  };
  const cut = (text: string) =>
    text
      .split(MARK)
      .map((piece, index) => (index % 2 === 1 ? valueHole(piece) : quote(piece)))
      .filter((code) => code !== '""');
  const pairCode = (pair: string) => {
    const [start, leaf] = pair.split(MARK) as [string, string?];
    return leaf === undefined ? quote(start) : hole('queryPair', quote(start), leafAt(leaf));
  };
  const queryCode = (text: string) => {
    const [first = '', ...others] = text.split('&');
    // A first value that is nil leaves its `?` to the next.
    const mayMove = others.length > 0 && MARK.test(first);
    const code = [(mayMove ? '&' : '?') + first, ...others.map((pair) => `&${pair}`)].map(pairCode).join(' + ');
    return mayMove ? `${c.module.api('asQuery')}(${code})` : code;
  };
  const origin = name.endsWith('_url') ? [`${c.module.api('requestOrigin')}(c)`] : [];
  return {
    code: [...origin, ...cut(path), ...(query ? [queryCode(query)] : []), ...cut(anchor ?? '')].join(' + '),
    holes,
    isClean: origin.length === 0 && escapeMarkup(marked.path) === marked.path,
  };
}

/** The routes may change after a view is compiled, so the code tests that the name still means this one. */
export function routeCall(node: NodeOf<'Call'>, c: Compilation): Operand | undefined {
  const { name } = node;
  const route = c.analysis.targetOf(node).kind === 'app' ? c.options.routes?.routeOf(name) : undefined;
  if (!route || node.block || argumentsOf(node).length === 0 || !hasKnownShape(node, c)) return undefined;
  const shape = shapeOf(node, c);
  shape.leaves = shape.leaves.map((leaf) => (leaf.pieces ? c.store(leaf.code) : leaf));
  const slot = c.module.name(name);
  const general = c.module.once(
    `${c.module.api('linkHelperCall')}(${slot}, ${quote(shape.parts)}, false)`,
    'call',
    name,
  );
  c.at(node);
  const result = c.store('undefined');
  let isClean = false;
  c.when(`${slot}.fn?.route === ${quote(route.signature)}`, () => {
    const path = pathCode(route, name, shape, c);
    isClean = path?.isClean ?? false;
    const fits = path?.holes.map((hole) => `${hole} !== undefined`).join(' && ');
    if (path) c.step(`${fits ? `if (${fits}) ` : ''}${result.code} = ${path.code};`);
  });
  const isCleanIf = isClean ? c.store(`${result.code} !== undefined`).code : undefined;
  c.step(`${result.code} ??= ${general}(c, false, ${arrayOf(shape.leaves)}, undefined);`);
  return { ...result, isCleanIf };
}
