// Node's own modules and the npm packages. Nothing that `eruby/runtime` holds may import this.

/** An `import` of `node:fs` would also load its streams and promises, which slows the start. */
export const fs = process.getBuiltinModule('node:fs');

/** Loads the parsers and the cache on first use. It is hidden from bundlers, so an app with precompiled views ships without them. */
export const packages = (): NodeJS.Require => process.getBuiltinModule('node:module').createRequire(import.meta.url);
