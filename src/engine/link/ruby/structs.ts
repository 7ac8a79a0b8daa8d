import type { RenderState } from '../../render/render-state.js';
import type { Block } from '../../values/block.js';
import type { RubyClass } from '../../values/classes.js';
import { classNamed } from '../../values/classes.js';

type CompiledMethod = (this: unknown, render: RenderState, block: Block | undefined, ...args: unknown[]) => unknown;

/** Gives a class from `Struct.new` the methods that its block defines. */
export function defineMethods(
  made: RubyClass,
  render: RenderState,
  methods: [string, CompiledMethod][],
  isComparable: boolean,
): RubyClass {
  if (isComparable) made.ancestors.splice(1, 0, classNamed('Comparable'));
  made.methods = new Map(
    methods.map(([name, method]) => [name, (self, args, block) => method.call(self, render, block, ...args)]),
  );
  return made;
}
