import { raise } from '../base/errors.js';
import { explaining } from '../base/tracing.js';
import { toJs } from '../dispatch/interop.js';
import { callFromJs } from './callables.js';
import type { PageRenderer } from './page-renderer.js';
import type { RenderState } from './render-state.js';
import type { Helper } from './settings/options.js';

/** The definitions of a template, as JavaScript functions. Each call is a render of its own. */
export function importDefinitions(pages: PageRenderer, name: string): Record<string, Helper> {
  const find = ({ epoch }: RenderState) => explaining(() => pages.store.find({ name, kind: 'import' }).prepare(epoch));
  const call = (key: string, args: unknown[]) => {
    const render = pages.begin(null);
    const template = find(render);
    try {
      const definition = template.definitions.get(key) ?? raise('NoMethodError', `'${name}' no longer defines ${key}`);
      return toJs(callFromJs(definition, render, args));
    } catch (error) {
      throw pages.failed(error, template, render);
    }
  };
  const keys = [...find(pages.begin(null)).definitions.keys()];
  return Object.fromEntries(keys.map((key) => [key, (...args: unknown[]) => call(key, args)]));
}
