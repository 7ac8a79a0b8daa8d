import type { Lookup } from '../render/lookup.js';
import type { Language } from '../render/output.js';
import { PartialCall } from '../render/partial-call.js';
import type { Settings } from '../render/settings.js';
import { Template, type TemplateParts, type TemplateStore } from '../render/template.js';
import { compiledApi, type TemplateApi } from './compiled-api.js';
import { NameSlot } from './name-slot.js';

export interface CompiledTemplate {
  source: string;
  lang: Language;
  link(api: typeof compiledApi, template: TemplateApi): TemplateParts;
}

/** A template as its own compiled code sees it. */
export class LinkedTemplate extends Template implements TemplateApi {
  constructor(settings: Settings, store: TemplateStore, compiled: CompiledTemplate, file: string, path?: string) {
    const link = (template: LinkedTemplate) => compiled.link(compiledApi, template);
    super(settings, store, { source: compiled.source, lang: compiled.lang, link }, file, path);
  }

  name(name: string): NameSlot {
    const slot = new NameSlot(this, name);
    this.slots.push(slot);
    return slot;
  }

  site(kind: Lookup['kind'], offset: number, isLiteral: boolean): PartialCall {
    return new PartialCall(this, kind, offset, isLiteral);
  }
}
