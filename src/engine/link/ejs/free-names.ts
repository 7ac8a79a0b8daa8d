// What a free name of a JavaScript view means, in place of EJS's `with`.

import { didYouMean } from '../../base/suggest.js';
import { thrownByHelper, thrownByView } from '../../base/tracing.js';
import { raw } from '../../library/active-support/output-safety.js';
import { callFromJs } from '../../render/callables.js';
import { type Data, provides } from '../../render/data.js';
import { chooseLayout } from '../../render/layouts.js';
import { PartialCall } from '../../render/partial-call.js';
import type { RenderState } from '../../render/render-state.js';
import { sectionMark, sectionOf } from '../../render/sections.js';
import type { Helper } from '../../render/settings/options.js';
import type { Template } from '../../render/template.js';
import type { NameSlot } from '../name-slot.js';
import { forView } from './definitions.js';
import { ejsLocals, holdsAllData } from './locals.js';
import { mateBlock } from './mate-blocks.js';

const PARTIAL_TAKES_NO_LOCALS =
  "partial() drops its second argument, as it does in ejs-mate 4. To pass locals, write include('name', { … })";

/** The names that a view can call though nothing defines them. `typeof` does not see them, so old views stay as they were. */
function builtIn(render: RenderState, locals: Data, { name, template }: NameSlot, offset: number): unknown {
  switch (name) {
    case 'layout':
      return (layout: unknown) => chooseLayout(render, template, layout === true ? 'layout' : layout, offset);
    case 'block':
      return (block: unknown, html: unknown) => mateBlock(render, block, html);
    case 'partial':
      return (partial: unknown, dropped?: unknown) => {
        if (dropped !== undefined) template.settings.warnings.once('partial', PARTIAL_TAKES_NO_LOCALS);
        return new PartialCall(template, 'ejs-mate partial', offset, false).render(render, partial, locals);
      };
    case 'contentFor':
      return (section: unknown) => sectionMark(render, section);
    case 'defineContent':
      return (section: unknown) => sectionOf(render, section).html;
    case 'raw':
      return raw;
    default:
      return undefined;
  }
}

/** EJS leaks an undeclared assignment as a global. Here it lasts for one render. */
function leakedNames(render: RenderState): Data {
  render.leakedNames ??= Object.create(null) as Data;
  return render.leakedNames;
}

const NOTHING = Symbol('nothing');

function find(render: RenderState, locals: Data, slot: NameSlot): unknown {
  const { name, fn } = slot;
  if (provides(locals, name)) return locals[name];
  if (fn?.helper) return guarded(fn.helper, render);
  if (fn) return (...args: unknown[]) => forView(callFromJs(fn, render, args));
  if (!holdsAllData(locals) && provides(render.data, name)) return render.data[name];
  if (render.leakedNames && name in render.leakedNames) return render.leakedNames[name];
  if (name === 'escapeFn') return slot.template.escape;
  if (name === '__filename') return slot.template.path && slot.template.file;
  return name in globalThis ? (globalThis as Data)[name] : NOTHING;
}

const guarded =
  (helper: Helper, render: RenderState) =>
  (...args: unknown[]) => {
    try {
      return helper.apply(render.data, args);
    } catch (error) {
      throw thrownByHelper(error);
    }
  };

/** A free name whose value was not plain data. */
export function ejsRead(
  render: RenderState,
  locals: Data,
  slot: NameSlot,
  offset: number,
  use: 'read' | 'call' | 'typeof',
): unknown {
  let value = find(render, locals, slot);
  if (value === NOTHING && use === 'call') value = builtIn(render, locals, slot, offset) ?? NOTHING;
  if (value !== NOTHING) return value;
  if (use === 'typeof') return undefined;
  const nearest = didYouMean(slot.name, [
    ...Object.keys(locals),
    ...Object.keys(render.data),
    ...slot.template.callableNames(),
  ]);
  return failInView(slot.template, offset, new ReferenceError(`${slot.name} is not defined${nearest}`));
}

function failInView(template: Template, offset: number, error: Error): never {
  throw template.trace(thrownByView(error), offset, '');
}

const thisUses = new WeakMap<object, 'none' | 'reads' | 'writes'>();

function thisUseOf(value: object) {
  let use = thisUses.get(value);
  if (use === undefined) {
    const source = Function.prototype.toString.call(value);
    const writes = /\bthis(\.[\w$]+|\[[^\]]*\])\s*([-+*/|&?]*=(?!=)|\+\+|--)|(\+\+|--|assign\()\s*this\b/.test(source);
    const reads = /\bthis\b/.test(source) ? 'reads' : 'none';
    use = writes ? 'writes' : reads;
    thisUses.set(value, use);
  }
  return use;
}

/** A view that calls such a function reads its names from the object that the function writes to. */
export const ejsWritesThis = (value: unknown): boolean => typeof value === 'function' && thisUseOf(value) === 'writes';

/** The function that a free name calls. `with` makes all the data its `this`, which is only put together when it is used. */
export function callable(value: unknown, render: RenderState, locals: Data, slot: NameSlot, offset: number): unknown {
  if (typeof value !== 'function')
    return failInView(slot.template, offset, new TypeError(`${slot.name} is not a function`));
  // The engine's own helpers and definitions are wrapped anew for each call.
  if (slot.fn) return value;
  if (thisUseOf(value) === 'none') return value;
  return value.bind(holdsAllData(locals) ? locals : ejsLocals(render, locals));
}

/** The object that an assignment to a free name goes to. */
export function ejsOwner(render: RenderState, locals: Data, slot: NameSlot, offset: number, reads: boolean): Data {
  if (slot.name in locals) return locals;
  if (reads) leakedNames(render)[slot.name] = ejsRead(render, locals, slot, offset, 'read');
  return leakedNames(render);
}
