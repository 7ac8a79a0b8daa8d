// `render` with its options written out. The locals become one object literal, and the partial's function is called
// from the place of the `render`, so V8 sees one target there.

import { variableOfPartial } from '../../../../helpers/partials.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { isOutput, type Operand, type Use } from '../../operand.js';
import { argumentsOf, is, literalPairs, literalText, type Node, type NodeOf } from '../../parse/nodes.js';
import { blockOf, catchingBreak } from '../blocks.js';
import { listItems, symbolKeysOf } from '../literals.js';
import { unlessHidden } from './intrinsics.js';
import { callThroughSlot } from './named-calls.js';

type Pairs = [string, Node][];

interface Plan {
  /** The name of a partial, or a row or a list that names its own. */
  subject: Node;
  locals: Pairs;
  /** The literal Hashes among the arguments. */
  hashes: Node[];
  /** For `object:` and `collection:`, the name of the local that each item is. */
  item?: { variable: string; node: Node; isList: boolean };
}

const NAMING = ['partial', 'template', 'layout'];
const PLAIN_OPTIONS = [...NAMING, 'locals', 'object', 'collection', 'as', 'cached'];

const isName = (node: Node) => is(node, 'String', 'InterpolatedString', 'Symbol');

function planOfOptions(hash: Node, pairs: Pairs): Plan | undefined {
  const options = new Map(pairs);
  const [subject, second] = NAMING.flatMap((key) => options.get(key) ?? []);
  const [inner, object, collection, as] = ['locals', 'object', 'collection', 'as'].map((key) => options.get(key));
  const locals = inner ? literalPairs(inner) : [];
  const isPlain = options.size === pairs.length && pairs.every(([key]) => PLAIN_OPTIONS.includes(key));
  if (!isPlain || !subject || second || !locals || !(isName(subject) || (options.has('partial') && !as)))
    return undefined;
  const plan = { subject, locals, hashes: inner ? [hash, inner] : [hash] };
  const node = collection ?? object;
  if (!node) return plan;
  const path = literalText(subject);
  const variable = as ? literalText(as) : path && variableOfPartial(path);
  const isKnown = variable && variable !== '__proto__' && options.has('partial');
  return isKnown ? { ...plan, item: { variable, node, isList: collection !== undefined } } : undefined;
}

function planOf(node: NodeOf<'Call'>): Plan | undefined {
  const [first, second, extra] = argumentsOf(node);
  if (!first || extra || is(first, 'Splat', 'ForwardingArguments', 'Array')) return undefined;
  if (is(first, 'Hash', 'KeywordHash')) {
    const pairs = literalPairs(first);
    return pairs && !second ? planOfOptions(first, pairs) : undefined;
  }
  const locals = second ? literalPairs(second) : [];
  return locals && { subject: first, locals, hashes: second ? [second] : [] };
}

/** Evaluates the arguments but for their literal Hashes, and gives the way to each value. */
function evaluate(node: NodeOf<'Call'>, { hashes }: Plan, c: Compilation): (inner: Node) => Operand {
  const pairsIn = (inner: Node) => (hashes.includes(inner) ? literalPairs(inner) : undefined);
  const leavesIn = (inner: Node): Node[] => pairsIn(inner)?.flatMap(([, value]) => leavesIn(value)) ?? [inner];
  const leaves = argumentsOf(node).flatMap(leavesIn);
  const values = listItems(leaves, c, node.block);
  const given = (inner: Node): Operand => {
    const sets = pairsIn(inner)?.map(([key, value]) => `.set(${quote(key)}, ${given(value).code})`);
    if (!sets) return values[leaves.indexOf(inner)] as Operand;
    const keys = c.module.once(quote(symbolKeysOf(inner as NodeOf<'Hash'>)), 'symbol keys');
    return { code: `${c.module.api('hash')}(${keys}, ${is(inner, 'KeywordHash')})${sets.join('')}` };
  };
  return given;
}

/** The text of partials. `isEmptyIf` is the test of whether there were none. */
type Text = Operand & { isEmptyIf?: string };

/** Stores the text of one partial. */
function callPartial(site: string, name: string, locals: string, block: Operand | undefined, c: Compilation): Operand {
  if (block) return c.store(`${site}.render(c, ${name}, ${locals}, ${block.code})`, 'html');
  const html = c.store(`${site}.enter(c, ${name})`, 'html');
  c.attempt(() => c.step(`${html.code} = ${html.code}(c, ${locals}, undefined);`), {
    ensure: () => c.step('c.depth--;'),
  });
  return html;
}

/** Stores the texts of a collection. `one` gets the fields of each item's locals. */
function callForEach(variable: string, given: Operand, one: (fields: string[]) => Operand, c: Compilation): Text {
  const { code: list } = c.store(`${c.module.api('collectionOf')}(${given.code})`);
  const [{ code: index }, { code: size }, all] = [c.store('0'), c.store(`${list}.length`), c.store('""', 'html')];
  const iteration = `{ index: ${index}, size: ${size}, "first?": ${index} === 0, "last?": ${index} === ${size} - 1 }`;
  c.labelled({ loop: { test: `${index} < ${size}`, next: `${index}++` } }, () => {
    const html = one([
      `${quote(variable)}: ${list}[${index}] ?? null`,
      `${quote(`${variable}_counter`)}: ${index}`,
      `${quote(`${variable}_iteration`)}: ${iteration}`,
    ]);
    c.step(`${all.code} += ${html.code};`);
  });
  return { ...all, isEmptyIf: `${size} === 0` };
}

export function renderPartial(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const [first] = argumentsOf(node);
  const named = literalPairs(first)?.find(([key]) => NAMING.includes(key))?.[1] ?? first;
  const site = named && c.module.site('partial', c.offsetOf(node), literalText(named));
  const plan = planOf(node);
  if (!site || !plan || plan.locals.some(([key]) => key === '__proto__')) return undefined;
  const given = evaluate(node, plan, c);
  const block = blockOf(node, c, use);
  const { code: subject } = given(plan.subject);
  const shared = plan.locals.map(([key, value]) => `${quote(key)}: ${given(value).code} ?? null`);
  const one = (own: string[]) => callPartial(site, subject, `{ ${[...shared, ...own].join(', ')} }`, block, c);
  const textOf = ({ item }: Plan): Text => {
    if (item?.isList) return callForEach(item.variable, given(item.node), one, c);
    return one(item ? [`${quote(item.variable)}: ${given(item.node).code} ?? null`] : []);
  };
  const builtIn = (): Operand => {
    c.at(node);
    const html = textOf(plan);
    const value = `new ${c.module.api('RenderedHtml')}(${html.code})`;
    // The app's own escaper is asked about nil too.
    if (isOutput(use) && !(html.isEmptyIf && c.options.hasEscaper)) return html;
    return c.store(html.isEmptyIf ? `${html.isEmptyIf} ? null : ${value}` : value);
  };
  const general = () => callThroughSlot(node, argumentsOf(node).map(given), block, c);
  if (block?.breakTag) return catchingBreak(block, c, general);
  if (isName(plan.subject)) return unlessHidden(node, c, use, builtIn, general);
  const result = c.store('null');
  const args = [c.view, site, subject, `{ ${shared.join(', ')} }`, block?.code ?? 'undefined'];
  c.when(
    `${c.isBuiltIn(node.name)} && ${subject} != null && !(${subject} instanceof Map)`,
    () => c.step(`${result.code} = ${c.call(node, 'renderSubject', args).code};`),
    () => c.step(`${result.code} = ${general().code};`),
  );
  return result;
}
