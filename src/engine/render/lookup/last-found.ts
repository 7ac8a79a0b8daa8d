import { Memo } from '../../base/memo.js';
import type { RenderState } from '../render-state.js';
import type { Template, TemplateStore } from '../template.js';
import { findForLocale } from './locale-views.js';
import type { Lookup } from './lookup.js';

/** Finds pages or layouts by name, and keeps them at hand for as long as no file may have changed. */
export class LastFound {
  private epoch = -1;
  /** Null for a name whose file depends on the locale. */
  private found: Memo<string, Template | null> | undefined = undefined;

  constructor(
    private readonly store: TemplateStore,
    private readonly kind: 'view' | 'layout',
  ) {}

  find(name: string, render: RenderState): Template {
    const { store, kind } = this;
    const { epoch } = render;
    if (this.epoch !== epoch || !this.found) {
      this.found = new Memo((own) => this.plainFile({ name: own, kind: this.kind }));
      this.epoch = epoch;
    }
    return this.found.get(name) ?? findForLocale(store, { name, kind }, render);
  }

  private plainFile(request: Lookup): Template | null {
    return this.store.localesOf(request) === '' ? this.store.find(request) : null;
  }
}
