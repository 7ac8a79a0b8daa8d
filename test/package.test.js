// The files that are published, in another project.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { command, folder, printed, project, run } from './support/helpers.js';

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

test.each(['main.mts', 'main.cts'])('the types fit each framework in %s', (file) => {
  const source = `
    import Router from '@koa/router';
    import { Engine, Eruby, raw } from 'eruby';
    import { type AdapterOptions, errorPage, erubyExpress, erubyView } from 'eruby/express';
    import { erubyFastify } from 'eruby/fastify';
    import { erubyHono } from 'eruby/hono';
    import { erubyKoa } from 'eruby/koa';
    import express from 'express';
    import Fastify from 'fastify';
    import { Hono } from 'hono';
    import Koa from 'koa';
    const engine = new Engine({ helpers: { bold: (text: string) => raw(text), who() { return this.user.name; } } });
    const html: string = engine.render('a', { a: 1 }) + engine.import('b').f(1) + new Eruby('').result();
    interface Own { mine(this: { user: string }): string }
    declare const helpers: Own;
    const options: AdapterOptions = { helpers, layout: undefined, views: new URL('file:///views') };
    express().engine('eruby', erubyExpress(options)).set('view', erubyView({ engine })).use(errorPage());
    new Koa().use(erubyKoa({ engine })).use(async (ctx) => (await ctx.render('a', { html }, { layout: false })).length);
    Fastify().register(erubyFastify, { layout: 'a' }).get('/', (_request, reply) => reply.view('a', { html }));
    new Hono().use(erubyHono({ engine })).get('/', (c) => c.render('a', { html }));
    // @ts-expect-error
    new Router().get('/', (ctx) => ctx.render(1));
    // @ts-expect-error
    new Engine({ helpers: { a: 1 } });
    // @ts-expect-error
    new Engine({ layuot: 'a' });`;
  const cwd = projectWith({ [file]: source }, ['@types', '@koa/router', 'koa', 'express', 'fastify', 'hono']);
  const flags = '--noEmit --skipLibCheck --strict --exactOptionalPropertyTypes --module node16 --target es2022'.split(
    ' ',
  );
  expect(run(process.execPath, [join(project, 'node_modules/typescript/bin/tsc'), ...flags, file], { cwd })).toEqual(
    printed(''),
  );
});

test('Jest loads the package, and renders in its own realm', () => {
  const cwd = projectWith(
    {
      'package.json': '{}',
      'views/a.eruby': `<%= at.year %> <a onclick="f('<%= x %>')"><%= sanitize x %><%= render 'b' %>`,
      'views/b.ejs': '<%= 1 %>',
      'a.test.js': `const { Engine, TemplateError } = require('eruby');
        test('renders', () => {
          const engine = new Engine({ escape: 'context' });
          expect(engine.render('a', { at: structuredClone(new Date(0)), x: 'a' })).toBe('1970 <a onclick="f(\\'a\\')">a1');
          expect(() => engine.render('c')).toThrow(TemplateError);
          expect(require('eruby/runtime').TemplateError).toBe(TemplateError);
        });`,
    },
    [],
  );
  const { status, stderr } = run(process.execPath, [join(project, 'node_modules/jest/bin/jest.js')], { cwd });
  expect(status, stderr).toBe(0);
});

test('import and require share one copy', () => {
  const main = "import('eruby').then(({ Engine }) => console.log(Engine === require('eruby').Engine))";
  expect(run(process.execPath, ['main.cjs'], { cwd: projectWith({ 'main.cjs': main }, []) })).toEqual(
    printed('true\n'),
  );
});

test('a Hono app with built views bundles with nothing from Node', () => {
  const main = `import { erubyHono } from 'eruby/hono'; import { Hono } from 'hono'; import precompiled from './views.mjs';
    const app = new Hono().use(erubyHono({ precompiled })).get('/', (c) => c.render('a', { x: '<' }));
    console.log(await (await app.request('/')).text());`;
  const cwd = projectWith({ 'main.mjs': main, 'views/a.eruby': '<%= x %>' }, ['hono']);
  command(['build', 'views', '-o', 'views.mjs'], cwd);
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['main.mjs'],
    outfile: 'out.mjs',
    bundle: true,
    format: 'esm',
    platform: 'neutral',
  });
  expect(readFileSync(join(cwd, 'out.mjs'), 'utf8').match(/.{0,20}node:.{0,20}/g)).toBe(null);
  expect(run(process.execPath, ['out.mjs'], { cwd })).toEqual(printed('&lt;\n'));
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

test('no built file holds text that a tool would take for an inline source map', () => {
  const dist = join(project, 'dist');
  const files = readdirSync(dist).filter((name) => /\.c?js$/.test(name));
  expect(files).toContain('all.cjs');
  expect(files.filter((name) => readFileSync(join(dist, name), 'utf8').includes('sourceMappingURL=data:'))).toEqual([]);
});
