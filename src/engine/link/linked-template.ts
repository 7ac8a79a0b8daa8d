import { raise } from '../base/errors.js';
import { NO_LOCALS } from '../render/data.js';
import type { Lookup } from '../render/lookup/lookup.js';
import type { Language } from '../render/output.js';
import { PartialCall } from '../render/partial-call.js';
import type { RenderState } from '../render/render-state.js';
import type { Settings } from '../render/settings/settings.js';
import { Template, type TemplateParts, type TemplateStore } from '../render/template.js';
import { compiledApi, type TemplateApi } from './compiled-api.js';
import { ejsArgumentsByName } from './ejs/definitions.js';
import { NameSlot } from './name-slot.js';
import type { ParameterKind } from './ruby/arguments.js';
import { argumentsByName } from './ruby/arguments.js';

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

  argumentsFor(render: RenderState, name: string): unknown[] {
    const parameters =
      this.parts.definitions?.find(([own]) => own === name)?.[5] ??
      raise('LoadError', 'these views were built before definitions could be rendered. Run `eruby build` again');
    return this.lang === 'js'
      ? ejsArgumentsByName(render, NO_LOCALS, parameters as (string | null)[])
      : argumentsByName(
          render,
          NO_LOCALS,
          parameters as [string, ParameterKind][],
          `${this.file}#${name} is a definition`,
        );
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
