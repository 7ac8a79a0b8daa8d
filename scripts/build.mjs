// Bundles the source into a few files: Node takes about a millisecond for each ES module that it loads.
import { chmodSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
buildSync({
  entryPoints: ['index', 'runtime', 'adapters/express', 'adapters/koa', 'cli/main'].map((name) => `src/${name}.ts`),
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  sourcemap: true,
});
chmodSync('dist/main.js', 0o755);
