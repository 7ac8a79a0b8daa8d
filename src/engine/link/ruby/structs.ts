import type { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { MethodRun } from '../../dispatch/objects/method-owner.js';
import type { RenderState } from '../../render/render-state.js';
import { classNamed } from '../../values/classes.js';

/** How the modules of one release give a Struct its methods. Later ones call `declareIn`. */
export function defineMethods(
  made: DefinedClass,
  _: RenderState,
  methods: [string, MethodRun][],
  isComparable: boolean,
): DefinedClass {
  if (isComparable) made.mixIn(classNamed('Comparable'));
  for (const [name, run] of methods) made.methods.set(name, { run, visibility: 'public' });
  return made;
}
