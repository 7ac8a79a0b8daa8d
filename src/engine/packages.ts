import { createRequire } from 'node:module';

/** Loads the parsers and the cache on first use. It is hidden from bundlers, so an app with precompiled views ships without them. */
export const packages = (): NodeJS.Require => createRequire(import.meta.url);
