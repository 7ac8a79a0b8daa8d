import type { Stencil, Stencils } from '../../helpers/stencils.js';
import { LinkedTemplate } from '../../link/linked-template.js';
import { quickForm } from '../../link/special-forms.js';
import { RenderState } from '../../render/render-state.js';
import { Settings } from '../../render/settings.js';
import type { Part } from '../../render/special-form.js';
import type { TemplateStore } from '../../render/template.js';

/** The markup of a built-in helper's call when each of its values is a string. */
export function stencilOfCall(name: string, parts: Part[], count: number, checksUrls: boolean): Stencil | undefined {
  const settings = new Settings({ escape: checksUrls ? 'context' : true });
  const store = { roots: { views: [], includes: [] } } as unknown as TemplateStore;
  const template = new LinkedTemplate(
    settings,
    store,
    { source: '', lang: 'ruby', link: () => ({ render: () => '' }) },
    '',
  );
  const { stencils } = quickForm(template.name(name), parts, false) as { stencils?: Stencils };
  const render = new RenderState(settings, {}, 0);
  return render.within(() => stencils?.stencilFor(render, Array(count).fill(''))) ?? undefined;
}
