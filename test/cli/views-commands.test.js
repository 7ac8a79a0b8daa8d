import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loadViews } from 'eruby/runtime';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { command, folder, printed, project, run, write } from '../support/helpers.js';

test('check reports each problem with its place', () => {
  const cwd = folder({
    'views/a.eruby': '<% raise "never run" %>\n<%= render "gone" %><% import "b" %>',
    'views/b.eruby': '<% class X; end %>',
    'views/c/d.ejs': '<% if (a) { %>',
    'views/e.ejs': '<%- include("../up") %>',
  });
  expect(command(['check', 'views'], cwd)).toEqual({
    status: 1,
    stdout: '',
    stderr: `views/a.eruby:2:5: cannot find the partial 'gone'. Looked in views for gone.eruby, _gone.eruby, gone.html.erb and the like
views/b.eruby:1:4: \`class\` is not supported by eruby
views/c/d.ejs:1:11: this \`{\` is never closed: its \`}\` is missing
views/e.ejs:1:5: cannot find the include '../up'. Looked in views for up.ejs, _up.ejs, up.eruby and the like
`,
  });
});

test('a failed build leaves the old file whole', () => {
  const cwd = folder({ 'views/a.eruby': 'a' });
  expect(command(['build', 'views', '-o', 'out/views.mjs'], cwd)).toEqual(printed('1 view written to out/views.mjs\n'));
  const before = readFileSync(join(cwd, 'out/views.mjs'), 'utf8');
  write(cwd, { 'views/b.eruby': '<% if %>' });
  expect(command(['build', 'views', '-o', 'out/views.mjs'], cwd).status).toBe(1);
  expect([
    readFileSync(join(cwd, 'out/views.mjs'), 'utf8'),
    readdirSync(join(cwd, 'out')),
    before.includes(cwd),
  ]).toEqual([before, ['views.d.mts', 'views.mjs'], false]);
});

const APP = `
import { erubyView } from 'eruby/express';
import { erubyKoa } from 'eruby/koa';
import express from 'express';
import Koa from 'koa';
import precompiled from './views.mjs';

const options = { precompiled, helpers: { shout: (text) => text + '!' } };
const one = express().set('view', erubyView(options)).get('/:name', (req, res) => res.render(req.params.name, { x: '<' }));
one.use((error, req, res, next) => res.send(error.message.split('\\n')[0]));
const two = new Koa().use(erubyKoa(options)).use((ctx) => ctx.render(ctx.path.slice(1), { x: '<' }).catch((error) => (ctx.body = error.message.split('\\n')[0])));
(async () => {
  for (const app of [one, two]) {
    const server = app.listen(0, '127.0.0.1');
    await new Promise((resolve) => server.on('listening', resolve));
    for (const name of ['page', 'broken']) console.log(await (await fetch('http://127.0.0.1:' + server.address().port + '/' + name)).text());
    server.close();
  }
})();`;

test.each(['esm', 'cjs'])('a minified %s bundle serves with no views, packages or code generation', (format) => {
  const cwd = folder({
    'views/page.eruby': '<% import "lib" %><%= bold shout(x) %><%= render "js" %>',
    'views/lib.eruby': '<% def bold(text) %><b><%= text.upcase %></b><% end %>',
    'views/js.ejs': '<%= await x %><%- include("icon.svg") %>',
    'views/icon.svg': '<svg/>',
    'views/frame.eruby': '[<%= yield %>]',
    'views/broken.eruby': '\n<%= x.nope %>',
    'config.json': '{ "layout": "frame" }',
    'app.mjs': APP,
    // The frameworks' deprecation helper generates code as it loads.
    'depd.cjs': 'module.exports = () => Object.assign(() => {}, { function: (run) => run, property() {} });',
  });
  expect(command(['build', 'views', '-o', 'views.mjs', '--config', 'config.json'], cwd).status).toBe(0);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(project, join(cwd, 'node_modules/eruby'));
  const outfile = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
  const banner =
    format === 'esm'
      ? { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" }
      : {};
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['app.mjs'],
    outfile,
    bundle: true,
    minify: true,
    alias: { depd: './depd.cjs' },
    platform: 'node',
    format,
    banner,
    nodePaths: [join(project, 'node_modules')],
    logLevel: 'error',
  });
  for (const gone of ['views', 'node_modules', 'views.mjs']) rmSync(join(cwd, gone), { recursive: true });
  const answers =
    "[<b>&lt;!</b>&lt;<svg/>]\nviews/broken.eruby:2:7: undefined method 'nope' for an instance of String\n";
  expect(run(process.execPath, ['--disallow-code-generation-from-strings', outfile], { cwd })).toEqual(
    printed(answers + answers),
  );
});

test('a bundle that renders from files finds the parsers beside it, or says what to do', () => {
  const cwd = folder({
    'app.mjs': `import { Engine } from ${JSON.stringify(join(project, 'dist/index.js'))};
      try { console.log(new Engine().renderString('<%= 1 + 1 %>')); } catch (error) { console.log(error.message); }`,
  });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['app.mjs'],
    outfile: 'app.cjs',
    bundle: true,
    platform: 'node',
    logLevel: 'error',
  });
  const start = () => run(process.execPath, ['app.cjs'], { cwd, env: {} });
  expect(start()).toEqual(
    printed(
      'eruby cannot find its package lru-cache. In a bundle, keep eruby external, or precompile the views with `eruby build`\n',
    ),
  );
  symlinkSync(join(project, 'node_modules'), join(cwd, 'node_modules'));
  expect(start()).toEqual(printed('2\n'));
});

test('the compilers load only when something is compiled', () => {
  const cwd = folder({
    'app.mjs': `import { createRequire } from 'node:module';
      import { Engine } from ${JSON.stringify(join(project, 'dist/index.js'))};
      const areLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('compilers'));
      const engine = new Engine();
      console.log(areLoaded(), engine.renderString('<%= 1 + 1 %>'), areLoaded());`,
  });
  expect(run(process.execPath, ['app.mjs'], { cwd })).toEqual(printed('false 2 true\n'));
});

test('eruby/runtime needs nothing from Node or any package', () => {
  const { metafile } = buildSync({
    absWorkingDir: project,
    entryPoints: ['dist/runtime.js'],
    bundle: true,
    platform: 'neutral',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('dist/'))).toEqual([]);
});

test("check finds a partial in application/, in a page's folder and in another format", () => {
  const cwd = folder({
    'views/layouts/main.html.erb': "<%= render 'side' %><%= render 'flash' %>",
    'views/posts/_side.html.erb': '',
    'views/application/_flash.html.erb': '',
    'views/posts/make.js.erb': "<%= render 'ping' %>",
    'views/posts/_ping.js.erb': '',
  });
  expect(command(['check', 'views'], cwd)).toEqual(printed('5 views checked\n'));
});

const translated = {
  'views/shop/list.erb': "<%= t '.hi' %> <%= t 'bye' %>",
  'locales/en.yml': 'en:\n  bye: Bye\n  shop: { list: { hi: Hello } }\n',
  'locales/de.yml': 'de:\n  shop: { list: { hi: Hallo } }\n',
  'config.mjs': "export default { locales: 'locales' };",
};

test('check warns of a key that a locale lacks', () => {
  expect(command(['check', '--config', 'config.mjs'], folder(translated))).toEqual({
    status: 0,
    stdout: '1 view checked\n',
    stderr: "views/shop/list.erb:1:20: warning: no text for 'bye' in de\n",
  });
});

test('a bad locale file says its line', () => {
  const root = folder({ ...translated, 'locales/de.yml': 'de:\n  a: 1\n b: 2\n' });
  const { status, stderr } = command(['check', '--config', 'config.mjs'], root);
  expect([status, stderr]).toEqual([
    1,
    `${root}/locales/de.yml:3:1: All mapping items must start at the same column\n`,
  ]);
});

test('build embeds the locales', async () => {
  const root = folder(translated);
  command(['build', '--config', 'config.mjs', '-o', 'views.mjs'], root);
  rmSync(join(root, 'locales'), { recursive: true });
  const { default: views } = await import(join(root, 'views.mjs'));
  expect(loadViews(views).render('shop/list', {}, { request: { locale: 'de' } })).toBe('Hallo Bye');
});

const risky = {
  'views/a.erb': `<a href="<%= x %>" id=<%= x %> <%= 'hidden' if x %>></a>\n<script><%= x %></script>`,
  'views/b.ejs': '<p style="a: <%= x %>"><%- JSON.stringify(x) %></p>',
  'config.json': '{ "escape": "context" }',
};

test('check warns of the tags that need more than HTML escaping', () => {
  expect(command(['check', 'views'], folder(risky))).toEqual({
    status: 0,
    stdout: '2 views checked\n',
    stderr: `views/a.erb:1:27: warning: this tag stands in an unquoted attribute, where HTML escaping does not keep data as data. Use escape: 'context'
views/a.erb:2:13: warning: this tag stands in a script, where HTML escaping does not keep data as data. Use escape: 'context'
views/b.ejs:1:28: warning: raw JSON.stringify lets data add markup. Use escape: 'context'
warning: 2 tags stand in a URL or in CSS, which only escape: 'context' checks
`,
  });
});

test('with contexts, check warns only of a tag that is a whole script', () => {
  expect(command(['check', '--config', 'config.json'], folder(risky)).stderr).toBe(
    'views/a.erb:2:13: warning: this tag is all of a script or a style sheet, and prints as data. If it is code that you trust, print it raw\n',
  );
});

test('build keeps the contexts', async () => {
  const root = folder(risky);
  command(['build', '--config', 'config.json', '-o', 'views.mjs'], root);
  expect(loadViews(await import(join(root, 'views.mjs'))).render('a', { x: 1 })).toBe(
    '<a href="1" id="1" hidden></a>\n<script>1</script>',
  );
});

test('check takes a single file, and finds its partials in the view folder', () => {
  const root = folder({
    'views/a/b.erb': "<%= render 'shared/c' %>",
    'views/shared/_c.erb': '',
    'views/bad.erb': '<% if %>',
  });
  expect(command(['check', 'views/a/b.erb'], root)).toEqual(printed('1 view checked\n'));
});

test('build writes a declaration beside its module', () => {
  const root = folder({ 'views/a.erb': '' });
  command(['build', '-o', 'out/views.mjs'], root);
  expect(readdirSync(join(root, 'out')).sort()).toEqual(['views.d.mts', 'views.mjs']);
});
