// All that precompiled views need: no compiler, and nothing from node:.

export { TemplateError } from './engine/base/errors.js';
export { raw } from './engine/library/active-support/output-safety.js';
export type { PrecompiledModule } from './engine/link/precompiled.js';
export { loadViews } from './engine/link/runtime-engine.js';
export { escapeHtml } from './engine/render/output.js';
export { currentRequest } from './engine/render/render-state.js';
export type { RenderOptions, RuntimeOptions } from './engine/render/settings/options.js';
export { type Later, later } from './engine/values/later.js';
