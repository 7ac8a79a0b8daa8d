// Writes the text and the tags of a Ruby template by the plan of `escape: 'context'`.

import type { Segment } from '../../../scan/segments.js';
import type { Arm } from '../../html/outline.js';
import { EscapePlan } from '../../html/plan.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Contexts } from '../compilation.js';
import type { Operand } from '../operand.js';
import type { Line } from '../output/lines.js';
import type { Node } from '../parse/nodes.js';
import { is } from '../parse/nodes.js';
import type { RubyArm } from './arms.js';
import type { RubyOutline } from './outline.js';

/** The output tag that is being compiled. */
interface OpenTag {
  into: string | undefined;
  arm?: RubyArm;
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
    if (arm && this.tag) this.tag.arm = arm;
  }

  line(value: Operand, usual: Line, node: Node): Line {
    const { c } = this;
    const { into, arm } = this.tag ?? {};
    const text = 'text' in usual ? quote(usual.text) : (usual as { value: string }).value;
    const [own, otherwise] = [arm, arm?.otherwise ?? arm].map((one) => this.written(value, text, one));
    const isBuiltIn = () => Array.from(arm?.reliesOn ?? [], (name) => c.isBuiltIn(name)).join(' && ');
    const code = own === otherwise ? (own as string) : `(${isBuiltIn()} ? ${own} : ${otherwise})`;
    if (code !== text && !is(node, 'Call')) c.at(node);
    if (into) return { step: `${into} += ${code};` };
    return code === text ? usual : { value: code };
  }

  /** The code that writes a value as an arm asks. `usual` is the code that `escape: true` has for it. */
  private written(value: Operand, usual: string, arm: Arm | undefined): string {
    const { module } = this.c;
    const writing = arm && this.plan.writingOf(arm);
    if (!writing || (value.type === 'digits' && writing.passesPlainText)) return usual;
    if (!writing.takesValue) return writing.wrap(module).join(usual);
    if (value.type !== 'html') return writing.wrap(module).join(value.code);
    return writing
      .wrap(module)
      .join(`${value.isRaw ? module.api('raw') : `new ${module.api('RenderedHtml')}`}(${value.code})`);
  }

  get changesOutput(): boolean {
    const { into, arm } = this.tag ?? {};
    return Boolean(into ?? (arm && this.plan.writingOf(arm)));
  }

  isInText(node: Node): boolean {
    return this.plan.isInText(node.location.startOffset);
  }
}
