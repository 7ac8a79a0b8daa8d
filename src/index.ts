// The public interface of the package.

export { __express } from './adapters/express-engine.js';
export { TemplateError } from './engine/base/errors.js';
export { Engine } from './engine/engine.js';
export type { EngineOptions, StringOptions } from './engine/engine-options.js';
export { raw } from './engine/library/active-support/output-safety.js';
export { escapeHtml } from './engine/render/output.js';
export { currentRequest } from './engine/render/render-state.js';
export type { RequestFacts } from './engine/render/request.js';
export type { Helper, Helpers, RenderOptions } from './engine/render/settings/options.js';
export type { AsyncArguments, KnownKeys, SharedData, ViewName, Views } from './engine/render/settings/view-types.js';
export type { Enhancer, EnhancerContext } from './engine/scan/options.js';
export type { Segment } from './engine/scan/segments.js';
export { type Later, later } from './engine/values/later.js';
export type { SafeHtml } from './engine/values/safe-html.js';
export { convert } from './erubis/convert.js';
export { Eruby, type ErubyOptions } from './erubis/eruby.js';
export * from './erubis/named-classes.js';
export type { ConvertOptions, Target, TargetContext } from './erubis/targets/target.js';
