// What a Ruby output tag says of its value.

import type { Arm } from '../../html/outline.js';
import type { Compilation } from '../compilation.js';
import type { Node, NodeOf } from '../parse/nodes.js';
import { argumentsOf, is, literalText, unwrapped } from '../parse/nodes.js';

export const callName = ({ receiver, name }: NodeOf<'Call'>, { program }: Compilation) =>
  receiver ? `${program.textOf(receiver.location).replace(/^::/, '')}.${name}` : name;

const ESCAPES_HTML = /^(ERB::Util\.)?(h|html_escape|escape_html)$/;
const MAKES_JSON = /^JSON\.(generate|pretty_generate|dump)$/;
const ENCODES =
  /^((ERB::Util\.)?(u|url_encode)|(CGI|Rack::Utils)\.escape(URIComponent)?|URI\.encode_(www_form|www_form_component|uri_component))$/;
const RENDERS = /^(render|erb|capture|content_for)$/;

/** The last expression of each branch of a conditional. */
export function armsOf(node: Node | null | undefined): Node[] {
  if (!node) return [];
  if (is(node, 'Statements')) return armsOf(node.body.at(-1));
  if (is(node, 'Parentheses')) return armsOf(node.body);
  if (is(node, 'Else', 'When', 'In')) return armsOf(node.statements);
  if (is(node, 'If')) return [node.statements, node.subsequent].flatMap(armsOf);
  if (is(node, 'Unless')) return [node.statements, node.elseClause].flatMap(armsOf);
  return is(node, 'Case', 'CaseMatch') ? [...node.conditions, node.elseClause].flatMap(armsOf) : [node];
}

function isLiteral(node: Node): boolean {
  if (is(node, 'String', 'Symbol', 'Integer', 'Float', 'Nil', 'True', 'False')) return true;
  const all = (...parts: (Node | null)[]) => parts.flatMap(armsOf).every(isLiteral);
  if (is(node, 'And')) return all(node.right);
  if (is(node, 'Or')) return all(node.left, node.right);
  if (is(node, 'EmbeddedStatements')) return all(node.statements);
  if (is(node, 'InterpolatedString')) return all(...node.parts);
  return is(node, 'Call') && node.name === '+' && all(node.receiver, ...argumentsOf(node));
}

function spellsAttribute(node: Node | null): boolean {
  if (is(node, 'InterpolatedString')) return node.parts.some(spellsAttribute);
  if (is(node, 'And')) return armsOf(node.right).some(spellsAttribute);
  if (is(node, 'Call') && /^[+%]$/.test(node.name)) return [node.receiver, ...argumentsOf(node)].some(spellsAttribute);
  return literalText(node)?.includes('=') ?? false;
}

export interface RubyArm extends Arm {
  /** The calls that are left out if the escape is dropped, each with the value inside it. */
  wrappers: Map<Node, Node>;
}

export const isTextDefinition = (name: string, c: Compilation): boolean =>
  c.defs.get(name)?.some((definition) => c.holdsText(definition)) ?? false;

/** The name of a call, unless the app has given that name a meaning of its own. */
function builtInName(node: Node | undefined, c: Compilation): string {
  if (!is(node, 'Call')) return '';
  return !node.receiver && (c.defs.has(node.name) || c.options.helpers.has(node.name)) ? '' : callName(node, c);
}

function isJson(node: Node | undefined, c: Compilation): boolean {
  if (!is(node, 'Call')) return false;
  if (node.name === 'html_safe') return isJson(node.receiver ?? undefined, c);
  const name = builtInName(node, c);
  if (/^(raw|(ERB::Util\.)?json_escape)$/.test(name)) return isJson(argumentsOf(node)[0], c);
  return name.endsWith('.to_json') || MAKES_JSON.test(name);
}

function kindOfValue(node: Node, c: Compilation): Arm['is'] {
  const name = builtInName(node, c);
  if (armsOf(node).every(isLiteral)) return 'literal';
  if (isJson(node, c)) return 'json';
  if (/^(ERB::Util\.)?json_escape$/.test(name)) return 'maybeJson';
  if (ENCODES.test(name) || name.endsWith('.to_query')) return 'encoded';
  const isOwnText = is(node, 'Call') && !node.receiver && isTextDefinition(node.name, c);
  if (is(node, 'Yield') || RENDERS.test(name) || isOwnText || c.holdsText(node)) return 'rendered';
  if (is(node, 'And', 'Or') && [node.left, node.right].some((side) => kindOfValue(unwrapped(side), c) === 'rendered'))
    return 'rendered';
  return spellsAttribute(node) ? 'attribute' : 'data';
}

export function armOf(whole: Node, isRawTag: boolean, c: Compilation): RubyArm {
  const arm: RubyArm = { is: 'data', isRaw: isRawTag, wrappers: new Map() };
  let node = whole;
  while (is(node, 'Call') && !node.block) {
    const name = builtInName(node, c);
    const [only, extra] = name.endsWith('.html_safe') ? [node.receiver] : argumentsOf(node);
    const isJavaScript = name === 'j' || name === 'escape_javascript';
    const escapedBy = isJavaScript ? 'j' : ESCAPES_HTML.test(name) && 'h';
    const marksSafe = name === 'raw' || name.endsWith('.html_safe');
    if (!only || extra || is(only, 'Splat') || arm.escapedBy || !(escapedBy || marksSafe)) break;
    if (escapedBy) arm.escapedBy = escapedBy;
    if (escapedBy !== 'j') arm.isRaw = marksSafe;
    arm.wrappers.set(node, only);
    node = unwrapped(only);
  }
  const kind = kindOfValue(node, c);
  const [text] = is(node, 'Call') && kind === 'maybeJson' ? argumentsOf(node) : [];
  if (text) arm.wrappers.set(node, text);
  // What `j` makes of JSON is JSON no longer.
  arm.is = arm.escapedBy === 'j' && /json/i.test(kind) ? 'data' : kind;
  return arm;
}
