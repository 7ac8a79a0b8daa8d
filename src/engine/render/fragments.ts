// `orders#rows`: one definition of a view, rendered in place of a page.

import { raise } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { didYouMean } from '../base/suggest.js';
import type { RenderState } from './render-state.js';
import type { Template, TemplateStore } from './template.js';

export interface Fragment {
  view: string;
  definition: string;
}

/** Reads the names that have a `#`. A file of that very name wins, and is looked for once in each epoch. */
export class Fragments {
  private epoch = -1;
  private isFile: Memo<string, boolean> | undefined;

  constructor(private readonly store: TemplateStore) {}

  named(name: string, epoch: number): Fragment | undefined {
    const [, view, definition] = /^(.+)#([^#/\\]+)$/.exec(name) ?? [];
    if (!view || !definition) return undefined;
    if (this.epoch !== epoch) this.isFile = new Memo((whole) => this.store.has({ name: whole, kind: 'view' }));
    this.epoch = epoch;
    return this.isFile?.get(name) ? undefined : { view, definition };
  }
}

export function renderDefinition(render: RenderState, template: Template, name: string): string {
  const definition = template.definitions.get(name);
  if (!definition)
    return raise(
      'MissingTemplateError',
      `${template.file} has no definition '${name}'${didYouMean(name, [...template.definitions.keys()])}`,
    );
  const value = definition(render, undefined, ...template.argumentsFor(render, name));
  // A fragment has no layout, whatever it asks for.
  render.layout = null;
  return template.escape(value);
}
