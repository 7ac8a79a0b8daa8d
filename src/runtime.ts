// All that precompiled views need: no compiler, and nothing from node:.

import { checkOptions, RUNTIME_OPTIONS } from './engine/runtime/option-checks.js';
import { type PrecompiledModule, precompiledViews } from './engine/runtime/precompiled.js';
import { Renderer } from './engine/runtime/renderer.js';
import type { RuntimeOptions } from './engine/runtime/views.js';

export { TemplateError } from './engine/runtime/core/exceptions.js';
export { escapeHtml, raw } from './engine/runtime/output.js';
export type { PrecompiledModule } from './engine/runtime/precompiled.js';
export type { RenderOptions, RuntimeOptions } from './engine/runtime/views.js';

/** An engine for the module that `eruby build` wrote, with `render`, `renderAsync` and `import`. */
export function loadViews(precompiled: PrecompiledModule, options: RuntimeOptions = {}): Renderer {
  return new Renderer(precompiledViews(precompiled, checkOptions(options, RUNTIME_OPTIONS)));
}
