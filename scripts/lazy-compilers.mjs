// An app with precompiled views should not pay for reading the compilers. A render is synchronous, so they cannot be
// imported when it needs them. They go into one CommonJS file, as a function that is given the modules that it shares
// with the rest of the package, so that each class and table exists once. An app's bundler cannot see that file being
// loaded, so `#compilers` in package.json gives it to bundlers, and nothing to Node.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

const FOLDER = resolve('src/engine/compile');
const FILE = 'packages/compilers.cjs';

const isOwn = (path) => path.startsWith(FOLDER);

/** The names that a file imports, other than types, for each path. */
function importsOf(path) {
  const { statements } = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter(
      (node) => ts.isImportDeclaration(node) && !node.importClause.isTypeOnly && node.moduleSpecifier.text[0] === '.',
    )
    .map(({ importClause, moduleSpecifier }) => [
      resolve(dirname(path), moduleSpecifier.text),
      importClause.namedBindings.elements
        .filter((one) => !one.isTypeOnly)
        .map((one) => (one.propertyName ?? one.name).text),
    ]);
}

/** Builds the file, and gives the plugin that makes the rest of the package load it. */
export async function lazyCompilers(common) {
  const keyOf = (path) => relative('src', path).replaceAll('\\', '/');
  const shared = new Map();
  const leavingShared = {
    name: 'leaving-shared',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) => {
        const target = resolve(resolveDir, path);
        if (isOwn(target)) return undefined;
        const names = importsOf(importer).flatMap(([from, list]) => (from === target ? list : []));
        shared.set(target, new Set([...(shared.get(target) ?? []), ...names]));
        return { path: keyOf(target), external: true };
      });
    },
  };
  await build({
    ...common,
    plugins: [leavingShared, ...common.plugins],
    entryPoints: [`${FOLDER}/compilers.ts`],
    outfile: `dist/${FILE}`,
    packages: 'external',
    sourcemap: true,
    banner: { js: 'module.exports = function (require) { const module = { exports: {} };' },
    footer: { js: 'return module.exports; };' },
  });

  writeFileSync('dist/packages/no-compilers.js', 'export default undefined;\n');

  const entries = [...shared].toSorted(([one], [other]) => (one < other ? -1 : 1));
  const imports = entries.map(
    ([path, names], index) =>
      `import { ${[...names].map((name) => `${name} as ${name}${index}`)} } from ${JSON.stringify(path)};`,
  );
  const modules = entries.map(
    ([path, names], index) =>
      `${JSON.stringify(keyOf(path))}: { ${[...names].map((name) => `${name}: ${name}${index}`)} }`,
  );
  const contents = `${imports.join('\n')}
    import { loadPackage } from '../base/packages.js';
    import bundled from '#compilers';
    let compilers;
    export function loadCompilers() {
      if (compilers) return compilers;
      const modules = { ${modules.join(',\n')} };
      compilers = (bundled ?? loadPackage('./${FILE}'))((key) => modules[key]);
      return compilers;
    }`;
  return {
    name: 'lazy-compilers',
    setup(build) {
      build.onResolve({ filter: /^#compilers$/ }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /load-compilers\.ts$/ }, () => ({ contents, resolveDir: FOLDER }));
    },
  };
}
