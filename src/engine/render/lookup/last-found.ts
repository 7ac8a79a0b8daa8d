import type { Template, TemplateStore } from '../template.js';

/** Finds pages or layouts by name. The last is kept at hand, since most renders ask for it again. */
export class LastFound {
  private name = '';
  private epoch = -1;
  private template: Template | undefined = undefined;

  constructor(
    private readonly store: TemplateStore,
    private readonly kind: 'view' | 'layout',
  ) {}

  find(name: string, epoch: number): Template {
    if (this.name !== name || this.epoch !== epoch) {
      this.template = this.store.find({ name, kind: this.kind });
      this.name = name;
      this.epoch = epoch;
    }
    return this.template as Template;
  }
}
