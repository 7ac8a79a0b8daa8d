// Bundles the source into a few files: Node takes about a millisecond for each ES module that it loads.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { lazyCompilers } from './lazy-compilers.mjs';
import { skimmableFunctions } from './skimmable-functions.mjs';

const ENTRIES = {
  index: 'index',
  runtime: 'runtime',
  express: 'adapters/express',
  koa: 'adapters/koa',
  fastify: 'adapters/fastify',
  hono: 'adapters/hono',
};

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  plugins: [skimmableFunctions],
};

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  plugins: [await lazyCompilers(common), ...common.plugins],
  entryPoints: [...Object.values(ENTRIES), 'adapters/hono-edge', 'cli/main'].map((name) => `src/${name}.ts`),
  entryNames: '[name]',
  outdir: 'dist',
  splitting: true,
  format: 'esm',
  packages: 'external',
  sourcemap: true,
});

// It is built apart, so that it does not cut the files above into more.
await build({
  ...common,
  entryPoints: ['src/check/typescript/typescript-worker.ts'],
  outdir: 'dist',
  format: 'esm',
  packages: 'external',
});

// For loaders that cannot require an ES module, as Jest's. The entries share one bundle, and so one of each class.
const namespaces = Object.entries(ENTRIES).map(([name, path]) => `export * as ${name} from './src/${path}.ts';`);
await build({
  ...common,
  stdin: { contents: namespaces.join('\n'), resolveDir: '.' },
  outfile: 'dist/all.cjs',
  packages: 'external',
  define: { 'import.meta.url': '__filename' },
});
mkdirSync('dist/cjs');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
for (const name of Object.keys(ENTRIES)) {
  const lines = Object.keys(await import(`../dist/${name}.js`)).map((key) => `exports.${key} = ${name}.${key};\n`);
  writeFileSync(`dist/cjs/${name}.js`, `const { ${name} } = require('../all.cjs');\n${lines.join('')}`);
}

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
  await build({
    ...common,
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/packages/${name}.cjs`,
    banner: { js: `/* ${licence} */` },
  });
}
chmodSync('dist/main.js', 0o755);
