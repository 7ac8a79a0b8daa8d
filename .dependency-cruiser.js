// The layers of docs/architecture.md, as rules. Imports of types count too.

/** From the lowest to the highest. The folders of one entry are peers, and do not import each other. */
const LAYERS = [
  ['engine/base/'],
  ['engine/values/'],
  ['engine/dispatch/'],
  ['engine/library/'],
  ['engine/render/'],
  ['engine/helpers/'],
  ['engine/link/'],
  ['engine/scan/'],
  ['engine/compile/'],
  ['engine/files/'],
  ['engine/engine'],
  ['erubis/'],
  ['check/'],
  ['cli/', 'adapters/'],
  ['index.ts', 'runtime.ts'],
];

const under = (...folders) => folders.map((folder) => `^src/${folder}`);
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const importsOnlyDownward = LAYERS.flatMap((peers, index) =>
  peers.map((folder) =>
    forbid(
      'import-only-downward',
      { path: under(folder) },
      { path: '^src/', pathNot: under(folder, ...LAYERS.slice(0, index).flat()) },
    ),
  ),
);

const RECURSIVE_COMPILER = 'engine/compile/ruby/syntax/';

export default {
  forbidden: [
    ...importsOnlyDownward,
    forbid('every-file-has-a-layer', { path: '^src/', pathNot: under(...LAYERS.flat()) }, {}),
    forbid('no-circle', { pathNot: under(RECURSIVE_COMPILER) }, { circular: true }),
    forbid(
      'ejs-takes-nothing-from-ruby',
      { path: '^src/engine/(compile|link)/ejs/' },
      { path: '/(compile|link)/ruby/' },
    ),
    forbid(
      'ruby-takes-nothing-from-ejs',
      { path: '^src/engine/(compile|link)/ruby/' },
      { path: '/(compile|link)/ejs/' },
    ),
    forbid('runtime-imports-nothing-from-node', { path: under('runtime.ts') }, { pathNot: '^src/', reachable: true }),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
