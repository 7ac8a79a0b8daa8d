// The constants that templates set. Each belongs to its file, and lasts for one render.

import type { RenderState } from '../render/render-state.js';
import type { Template } from '../render/template.js';
import { RubyClass } from '../values/classes.js';

function constantsOf(render: RenderState, owner: Template): Map<string, unknown> {
  render.ownConstants ??= new Map();
  const own = render.ownConstants.get(owner) ?? new Map();
  render.ownConstants.set(owner, own);
  return own;
}

function named(value: unknown, name: string): unknown {
  if (value instanceof RubyClass) value.name ||= name;
  return value ?? null;
}

/** Sets a constant for the templates that have none of that name. The first built modules set all theirs so. */
export function setConstant(render: RenderState, name: string, value: unknown): unknown {
  render.constants ??= new Map();
  render.constants.set(name, named(value, name));
  return value;
}

export function assignConstant(render: RenderState, owner: Template, name: string, value: unknown): void {
  constantsOf(render, owner).set(name, setConstant(render, name, value) ?? null);
}

/** A file that is imported does not run, so a constant at its top is set when it is first needed. */
function ownConstant(render: RenderState, owner: Template, name: string): unknown {
  const known = render.ownConstants?.get(owner);
  if (known?.has(name)) return known.get(name);
  const setter = owner.parts.constants?.find(([key]) => key === name)?.[1];
  if (!setter) return undefined;
  // While it is worked out, it is not there, so two that name each other do not go round.
  const own = constantsOf(render, owner).set(name, undefined);
  try {
    return own.set(name, named(setter(render), name)).get(name);
  } finally {
    if (own.get(name) === undefined) own.delete(name);
  }
}

/** The template's own, else one that a page or a partial has set, else an import's. Undefined when there is none. */
export function templateConstant(render: RenderState, template: Template, name: string): unknown {
  const shared = render.constants?.get(name);
  const own =
    shared !== undefined && template.parts.revision === undefined ? shared : ownConstant(render, template, name);
  if (own !== undefined) return own;
  if (shared !== undefined) return shared;
  for (const owner of template.imported) {
    const value = ownConstant(render, owner, name);
    if (value !== undefined) return value;
  }
  for (const others of render.ownConstants?.values() ?? []) if (others.get(name) !== undefined) return others.get(name);
  return undefined;
}
