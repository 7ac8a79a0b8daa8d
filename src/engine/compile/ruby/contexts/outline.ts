// The outline of a Ruby template, for `escape: 'context'`.

import { escapeMarkup } from '../../../base/escape-markup.js';
import type { Body, Detour, Outline, Output } from '../../html/outline.js';
import type { Compilation } from '../compilation.js';
import type { Node, NodeOf } from '../parse/nodes.js';
import { argumentsOf, childrenOf, endOf, is, kindOf, literalPairs, literalText } from '../parse/nodes.js';
import { partsOf } from '../syntax/statements.js';
import type { RubyArm } from './arms.js';
import { armOf, armsOf, callsTextDefinition } from './arms.js';

/** The start tag that a helper puts before its block, if that makes the block a script or a style sheet. */
function embeddingTag(node: NodeOf<'Call'>, c: Compilation): string | undefined {
  const [{ kind, facts }, args] = [c.analysis.targetOf(node), argumentsOf(node)];
  const named = facts.roles?.[0] === 'element' ? literalText(args[0]) : kind === 'element' && node.name;
  const element = facts.block === 'script' ? 'script' : named;
  if (element !== 'script' && element !== 'style') return undefined;
  const type = literalText(literalPairs(args.at(-1))?.find(([key]) => key === 'type')?.[1]);
  return `<${element} type="${escapeMarkup(type ?? '')}">`;
}

/** Whether a statement writes HTML where it stands. */
const writesHtml = (node: Node, c: Compilation) =>
  is(node, 'Yield') || c.analysis.factsOf(node).writes === 'html' || callsTextDefinition(node, c);

/** Where `next` and `return` lead, and whether the node is in the code of an output tag. */
interface Visit {
  node: Node;
  loop: number;
  home: number;
  isOutput: boolean;
}

export class RubyOutline implements Outline {
  readonly outputs: Output[] = [];
  readonly bodies: Body[] = [];
  readonly detours: Detour[] = [];
  readonly arms = new Map<Node, RubyArm>();
  private readonly inTags = new Set<Node>();

  constructor(
    root: Node,
    private readonly c: Compilation,
  ) {
    const stack: Visit[] = [{ node: root, loop: 0, home: 0, isOutput: false }];
    for (let visit = stack.pop(); visit; visit = stack.pop()) {
      const { node } = visit;
      this.visit(visit);
      const { startOffset } = node.location;
      const loop = is(node, 'Block', 'Lambda', 'While', 'Until', 'For') ? startOffset : visit.loop;
      const home = is(node, 'Def', 'Lambda') ? startOffset : visit.home;
      const isOutput = visit.isOutput && !(is(node, 'Statements') && c.holdsText(node));
      for (const child of childrenOf(node))
        stack.push({ node: child, loop, home, isOutput: isOutput || this.inTags.has(child) });
    }
    this.outputs.sort((a, b) => a.at - b.at);
  }

  private detour(node: Node, to: Detour['to'], name = kindOf(node).toLowerCase()): void {
    this.detours.push({ at: node.location.startOffset, to, name, offset: this.c.offsetOf(node) });
  }

  private body(node: Node, opening?: string): void {
    if (this.c.holdsText(node)) this.bodies.push({ start: node.location.startOffset, end: endOf(node), opening });
  }

  private visit({ node, loop, home, isOutput }: Visit): void {
    const { c } = this;
    if (is(node, 'Statements')) this.statements(node, isOutput);
    else if (is(node, 'Def', 'Lambda')) this.body(node, '');
    else if (is(node, 'Next', 'Break')) this.detour(node, loop);
    else if (is(node, 'Return')) this.detour(node, home);
    else if (is(node, 'Call') && is(node.block, 'Block') && c.holdsText(node.block)) {
      const opening = embeddingTag(node, c);
      if (opening || isOutput || c.analysis.targetOf(node).facts.block === 'captured')
        this.body(node.block, opening ?? '');
    }
  }

  private statements(node: NodeOf<'Statements'>, isOutput: boolean): void {
    const { c } = this;
    this.body(node);
    for (const { marker, parts } of partsOf(node, c)) {
      const last = parts.at(-1);
      if (!marker) {
        if (last && !isOutput && writesHtml(last, c)) this.detour(last, 'text', is(last, 'Call') ? last.name : 'yield');
        continue;
      }
      const { segment, at } = marker;
      if (segment.kind === 'debug') continue;
      for (const part of parts) this.inTags.add(part);
      const arms = armsOf(last).map((value) => {
        const arm = armOf(value, segment.kind === 'raw', c);
        this.arms.set(value, arm);
        return arm;
      });
      this.outputs.push({ at, segment, arms: segment.kind === 'text' ? undefined : arms });
    }
  }
}
