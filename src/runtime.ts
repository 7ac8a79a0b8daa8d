// All that precompiled views need: no compiler, and nothing from node:.

import { type PrecompiledModule, precompiledPages } from './engine/link/precompiled.js';
import { RuntimeEngine } from './engine/link/runtime-engine.js';
import { checkOptions } from './engine/render/option-checks.js';
import { RUNTIME_OPTIONS, type RuntimeOptions } from './engine/render/options.js';

export { TemplateError } from './engine/base/errors.js';
export { raw } from './engine/library/active-support/output-safety.js';
export type { PrecompiledModule } from './engine/link/precompiled.js';
export type { RenderOptions, RuntimeOptions } from './engine/render/options.js';
export { escapeHtml } from './engine/render/output.js';

/** An engine for the module that `eruby build` wrote, with `render`, `renderAsync` and `import`. */
export function loadViews(precompiled: PrecompiledModule, options: RuntimeOptions = {}): RuntimeEngine {
  return new RuntimeEngine(precompiledPages(precompiled, checkOptions(options, RUNTIME_OPTIONS)));
}
