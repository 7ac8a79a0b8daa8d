// In the package's ES modules, the build replaces this file with one that loads the compilers when they are first
// needed. See `scripts/lazy-compilers.mjs`.

import * as compilers from './compilers.js';

export const loadCompilers = (): typeof compilers => compilers;
