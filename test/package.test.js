// The files that are published, in another project.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { folder, printed, project, run } from './support/helpers.js';

function projectWith(files, packages) {
  const cwd = folder(files);
  const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
  mkdirSync(join(cwd, 'node_modules/eruby'), { recursive: true });
  run('cp', ['-R', 'package.json', ...manifest.files, join(cwd, 'node_modules/eruby')], { cwd: project });
  for (const name of [...Object.keys(manifest.dependencies), ...packages]) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(join(project, 'node_modules', name), join(cwd, 'node_modules', name));
  }
  return cwd;
}

test.each([
  ['main.mjs', "import { Engine } from 'eruby';"],
  ['main.cjs', "const { Engine } = require('eruby');"],
])('%s renders, and prints no warning', (file, head) => {
  const cwd = projectWith(
    { [file]: `${head} console.log(new Engine().render('a'))`, 'views/a.eruby': '<%= 7 / 2 %>' },
    [],
  );
  expect(run(process.execPath, [file], { cwd })).toEqual(printed('3\n'));
});

test.each(['express', 'express4'])('%s needs only the view engine setting', (name) => {
  const main = `require('${name}')().set('view engine', 'eruby').render('a', { x: '<' }, (error, html) => console.log(error ?? html))`;
  const cwd = projectWith({ 'main.cjs': main, 'views/a.eruby': '<%= x %>' }, [name]);
  expect(
    run(process.execPath, ['main.cjs'], { cwd, env: { ...process.env, NODE_PATH: join(cwd, 'node_modules') } }),
  ).toEqual(printed('&lt;\n'));
});

test('the types fit Express, Koa and @koa/router', () => {
  const source = `
    import Router from '@koa/router';
    import { Engine, Eruby, raw } from 'eruby';
    import { erubyExpress, erubyView } from 'eruby/express';
    import { erubyKoa } from 'eruby/koa';
    import express from 'express';
    import Koa from 'koa';
    const engine = new Engine({ helpers: { bold: (text: string) => raw(text) } });
    const html: string = engine.render('a', { a: 1 }) + engine.import('b').f(1) + new Eruby('').result();
    express().engine('eruby', erubyExpress({ layout: 'main' })).set('view', erubyView({ engine }));
    new Koa().use(erubyKoa({ engine })).use(async (ctx) => (await ctx.render('a', { html }, { layout: false })).length);
    // @ts-expect-error
    new Router().get('/', (ctx) => ctx.render(1));
    // @ts-expect-error
    new Engine({ layuot: 'a' });`;
  const cwd = projectWith({ 'main.mts': source }, ['@types', '@koa/router', 'koa', 'express']);
  const flags = ['--noEmit', '--skipLibCheck', '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.mts'];
  expect(run(process.execPath, [join(project, 'node_modules/typescript/bin/tsc'), ...flags], { cwd })).toEqual(
    printed(''),
  );
});

test('a stack trace through eruby names its source files', () => {
  const main = `import { Engine } from 'eruby';
    const helpers = { where: () => new Error().stack };
    console.log(new Engine({ helpers }).renderString('<%== where %>').match(/src\\/engine\\/engine\\.ts/)[0]);`;
  const cwd = projectWith({ 'main.mjs': main }, []);
  expect(run(process.execPath, ['--enable-source-maps', '--stack-trace-limit=30', 'main.mjs'], { cwd })).toEqual(
    printed('src/engine/engine.ts\n'),
  );
});

test('a bundle that takes only escapeHtml can still print any value', () => {
  const cwd = projectWith(
    { 'main.mjs': "import { escapeHtml } from 'eruby'; console.log(escapeHtml(new Date(0)));" },
    [],
  );
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['main.mjs'],
    outfile: 'out.mjs',
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  expect(run(process.execPath, ['out.mjs'], { cwd })).toEqual(printed('1970-01-01 00:00:00 UTC\n'));
});
