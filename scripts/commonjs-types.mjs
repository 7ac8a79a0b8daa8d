// TypeScript takes declarations for the module kind of their folder, so CommonJS needs a copy of its own.
import { cpSync } from 'node:fs';

cpSync('dist/types', 'dist/cjs/types', { recursive: true });
