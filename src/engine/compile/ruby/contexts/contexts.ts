// Writes the text and the tags of a Ruby template by the plan of `escape: 'context'`.

import type { Segment } from '../../../scan/segments.js';
import type { Writing } from '../../html/plan.js';
import { EscapePlan } from '../../html/plan.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Contexts } from '../compilation.js';
import type { Line } from '../lines.js';
import type { Operand } from '../operand.js';
import type { Node } from '../parse/nodes.js';
import { is } from '../parse/nodes.js';
import type { RubyOutline } from './outline.js';

/** The output tag that is being compiled. */
interface OpenTag {
  into: string | undefined;
  writing?: Writing;
}

export class RubyContexts implements Contexts {
  readonly skipped = new Map<Node, Node>();
  private readonly plan: EscapePlan;
  private tag: OpenTag | undefined;

  constructor(
    private readonly outline: RubyOutline,
    private readonly c: Compilation,
  ) {
    this.plan = new EscapePlan(c.program.origin, outline);
    for (const arm of outline.arms.values())
      if (this.plan.writingOf(arm)?.dropsEscape)
        for (const [call, inner] of arm.wrappers) this.skipped.set(call, inner);
  }

  segment(segment: Segment, compileTag: () => void): void {
    const { c } = this;
    this.plan.emit(segment, c.module, {
      text: (text) => c.writeText(text),
      value: (value) => c.frame.lines.push({ value }),
      statement: (code) => c.step(code),
      tag: (into) => {
        const outer = this.tag;
        this.tag = { into };
        compileTag();
        this.tag = outer;
      },
    });
  }

  enter(node: Node): void {
    const arm = this.outline.arms.get(node);
    if (arm && this.tag) this.tag.writing = this.plan.writingOf(arm);
  }

  line(value: Operand, usual: Line, node: Node): Line {
    const { c } = this;
    const { into, writing } = this.tag ?? {};
    const isPlain = value.type === 'digits' && writing?.passesPlainText;
    let code = 'text' in usual ? quote(usual.text) : (usual as { value: string }).value;
    if (writing && !isPlain) {
      const mark = () =>
        is(node, 'Call') && node.name === 'raw' ? c.module.api('raw') : `new ${c.module.api('RenderedHtml')}`;
      const given = value.type === 'html' ? `${mark()}(${value.code})` : value.code;
      if (!is(node, 'Call')) c.at(node);
      code = writing.wrap(c.module).join(writing.takesValue ? given : code);
    } else if (!into) return usual;
    return into ? { step: `${into} += ${code};` } : { value: code };
  }

  get changesOutput(): boolean {
    return Boolean(this.tag?.into ?? this.tag?.writing);
  }

  isInText(node: Node): boolean {
    return this.plan.isInText(node.location.startOffset);
  }
}
