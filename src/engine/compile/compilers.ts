// All that only compiling needs. The build makes a file of its own from it, which `load-compilers.ts` then loads.

export { compileJavaScript } from './ejs/compile-ejs.js';
export { compileCode } from './ruby/compile-code.js';
export { compileRuby } from './ruby/compile-ruby.js';
export { sourceMapComments } from './source-map.js';
