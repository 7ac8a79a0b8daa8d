// Each test runs in a process of its own, which has the flag or the debugger.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folder, project, render, run } from '../../support/helpers.js';

const VIEWS = {
  'page.erb':
    '<h1>\u2028é</h1>\n<% [1].map do |n| %>\n  <%= n %> <%= where %>\n<% end %>\n<% total = 41 %>\n<% debugger %>\n',
  'page.ejs':
    '<h1>\u2028é</h1>\n<% [1].map((n) => { %>\n  <%= n %> <%= where() %>\n<% }) %>\n<% const total = 41 %>\n<% debugger %>\n',
};

function outputOf(script, views, flags = []) {
  const start = `import { Engine } from 'eruby'; const views = ${JSON.stringify(views)};`;
  const { stdout, stderr } = run(process.execPath, [...flags, '--input-type=module', '-e', start + script], {
    cwd: project,
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each(Object.keys(VIEWS))('with the cache off, a stack in a helper names the line of %s', (name) => {
  const views = folder(VIEWS);
  const script = `const stacks = [];
    Error.stackTraceLimit = 30;
    const helpers = { where: () => void stacks.push(new Error().stack) };
    for (const cache of [false, true]) new Engine({ views, cache, helpers }).render('${name}');
    console.log(JSON.stringify(stacks.map((stack) => /[^( ]*page\\.\\w+:\\d+/.exec(stack)?.[0] ?? null)));`;
  const [mapped, cached] = outputOf(script, views, ['--enable-source-maps']);
  expect([mapped.replace('file://', ''), cached]).toEqual([`${join(views, name)}:3`, null]);
});

test.each([
  ['page.erb', '$total'],
  ['page.ejs', 'total'],
])('in %s a breakpoint binds, and debugger stops', (name, variable) => {
  const views = folder(VIEWS);
  const source = pathToFileURL(join(views, name)).href;
  const script = `import { Session } from 'node:inspector';
    import { generatedPositionFor, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
    const [session, stops] = [new Session(), []];
    let map;
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { url, scriptId, sourceMapURL } }) => {
      if (!url.startsWith('eruby:')) return;
      map = new TraceMap(Buffer.from(sourceMapURL.split(',')[1], 'base64').toString());
      const { line, column } = generatedPositionFor(map, { source: '${source}', line: 3, column: 0, bias: LEAST_UPPER_BOUND });
      session.post('Debugger.setBreakpoint', { location: { scriptId, lineNumber: line - 1, columnNumber: column } });
    });
    session.on('Debugger.paused', ({ params: { callFrames: [{ location, callFrameId }] } }) => {
      stops.push(originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber }).line);
      if (stops.length === 2)
        session.post('Debugger.evaluateOnCallFrame', { callFrameId, expression: '${variable}' }, (_, { result }) => stops.push(result.value));
      session.post('Debugger.resume');
    });
    session.post('Debugger.enable');
    new Engine({ views, cache: false, helpers: { where: () => '' } }).render('${name}');
    console.log(JSON.stringify(stops));`;
  expect(outputOf(script, views)).toEqual([3, 6, 41]);
});

test('debugger prints nothing, and gives way to data of its name', () => {
  expect([
    render('<%= debugger %>'),
    render('<%= debugger %>', { debugger: 'a' }),
    render('<%= defined?(debugger) %>'),
  ]).toEqual(['', 'a', '']);
});
