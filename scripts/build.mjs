// Bundles the source into a few files: Node takes about a millisecond for each ES module that it loads.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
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
// For `loadBundled`.
const licenceOf = (name) => readFileSync(`node_modules/${name}/LICENSE`, 'utf8');
const PACKAGES = {
  parsePrism: [
    "export * from '@ruby/prism/src/parsePrism.js'",
    'Prism: copyright 2022-present Shopify Inc., MIT licence.',
  ],
  htmlparser2: ["export { Tokenizer } from 'htmlparser2'", licenceOf('htmlparser2') + licenceOf('entities')],
};
for (const [name, [contents, licence]] of Object.entries(PACKAGES)) {
  buildSync({
    ...common,
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/packages/${name}.cjs`,
    banner: { js: `/* ${licence} */` },
  });
}
chmodSync('dist/main.js', 0o755);
