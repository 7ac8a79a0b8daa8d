import { Memo } from '../../base/memo.js';
import type { Template, TemplateStore } from '../template.js';

/** Finds pages or layouts by name, and keeps them at hand for as long as no file may have changed. */
export class LastFound {
  private epoch = -1;
  private found: Memo<string, Template> | undefined = undefined;

  constructor(
    private readonly store: TemplateStore,
    private readonly kind: 'view' | 'layout',
  ) {}

  find(name: string, epoch: number): Template {
    if (this.epoch !== epoch || !this.found) {
      this.found = new Memo((own) => this.store.find({ name: own, kind: this.kind }));
      this.epoch = epoch;
    }
    return this.found.get(name);
  }
}
