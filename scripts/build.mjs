// Bundles the source into a few files: Node takes about a millisecond for each ES module that it loads.
import { chmodSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
};

rmSync('dist', { recursive: true, force: true });
buildSync({
  ...common,
  entryPoints: ['index', 'runtime', 'adapters/express', 'adapters/koa', 'cli/main'].map((name) => `src/${name}.ts`),
  entryNames: '[name]',
  outdir: 'dist',
  splitting: true,
  format: 'esm',
  packages: 'external',
  sourcemap: true,
});
buildSync({
  ...common,
  entryPoints: ['@ruby/prism/src/parsePrism.js'],
  outfile: 'dist/prism-parser.cjs',
  banner: { js: '// Prism (https://github.com/ruby/prism). Copyright 2022-present, Shopify Inc. MIT licence.' },
});
chmodSync('dist/main.js', 0o755);
