// Takes the steps of a page in an empty folder, and compares each result with what the page shows.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { folder, project, run, write } from '../helpers.js';
import { packagesOf } from './steps.js';

/**
 * With PACKED=1, a page that installs the packed eruby does so for real. Otherwise `npm install` only links the packages
 * of this project.
 */
const installsForReal = (steps) => Boolean(process.env.PACKED) && steps.some(({ line }) => line?.includes('.tgz'));

const STARTS_SERVER = /^(\w+=\S+ )*(node|npx tsx) .*\b(app|server)\.\w+$/;
const withoutBlankLines = (text) => `${text}\n`.replace(/^ *\n/gm, '');
const homeOf = (name) => (name === 'eruby' ? project : join(project, 'node_modules', name));

export const absentPackages = (steps) =>
  installsForReal(steps) ? [] : steps.flatMap(packagesOf).filter((name) => !existsSync(homeOf(name)));

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(target, path);
}

function linkPackage(name, cwd) {
  link(homeOf(name), join(cwd, 'node_modules', name));
  const { bin = {} } = JSON.parse(readFileSync(join(homeOf(name), 'package.json'), 'utf8'));
  for (const [program, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin))
    link(join(homeOf(name), file), join(cwd, 'node_modules/.bin', program));
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const isListening = (port) =>
  new Promise((answer) => {
    const socket = connect(port, '127.0.0.1', () => answer(Boolean(socket.end()))).on('error', () => answer(false));
  });

class Reader {
  /** The command that serves the app. It is started when a page is asked for, and again once a file has changed. */
  serverCommand;
  server;

  constructor(cwd, port, isPacked) {
    const { NODE_ENV, ...env } = process.env;
    this.port = port;
    this.isPacked = isPacked;
    this.shell = {
      cwd,
      env: {
        ...env,
        NO_COLOR: '1',
        npm_config_yes: 'false',
        PATH: join(cwd, 'node_modules/.bin') + delimiter + env.PATH,
      },
    };
  }

  onOwnPort(text) {
    return text.replace(/\b3000\b/g, this.port);
  }

  async stopServer() {
    if (this.server?.exitCode === null) process.kill(-this.server.pid, 'SIGKILL');
    if (this.server) await expect.poll(() => isListening(this.port), { timeout: 10_000 }).toBe(false);
    this.server = undefined;
  }

  async startServer() {
    let log = '';
    this.server = spawn('sh', ['-c', this.serverCommand], {
      ...this.shell,
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.server.stderr.on('data', (text) => (log += text));
    await expect.poll(async () => (await isListening(this.port)) || log, { timeout: 40_000 }).toBe(true);
  }

  async file({ path, text, adds }) {
    await this.stopServer();
    if (adds) appendFileSync(resolve(this.shell.cwd, path), this.onOwnPort(text));
    else write(this.shell.cwd, { [path]: this.onOwnPort(text) });
  }

  async command(step) {
    const { line, output } = step;
    if (line.startsWith('npm install') && !this.isPacked) {
      for (const name of packagesOf(step)) linkPackage(name, this.shell.cwd);
      return;
    }
    if (STARTS_SERVER.test(line)) {
      this.serverCommand = line;
      return this.stopServer();
    }
    if (line.includes('curl ') && !this.server) await this.startServer();
    const { status, stdout } = run('sh', ['-c', `exec 2>&1; ${this.onOwnPort(line)}`], this.shell);
    if (output) expect(stdout.replace(/(?<!\n)$/, '\n'), line).toBe(this.onOwnPort(output));
    else expect(status, `${line}\n${stdout}`).toBe(0);
  }

  show(step) {
    const script = readFileSync(new URL('show.mjs', import.meta.url), 'utf8');
    const input = JSON.stringify(step);
    const { stdout, stderr } = run(process.execPath, ['--input-type=module', '-e', script], { ...this.shell, input });
    // The page on security shows a blocked URL on purpose.
    expect(stderr.replace(/.*: blocked a URL.*\n/, '')).toBe('');
    return stdout;
  }

  async view(step) {
    await this.file(step);
    const page = this.show(step).replaceAll(this.shell.cwd, '/app');
    expect(withoutBlankLines(page), step.text).toBe(withoutBlankLines(step.output));
  }

  table(step) {
    expect(JSON.parse(this.show(step))).toEqual(step.examples.map(({ code, output }) => [code, output]));
  }
}

export async function follow(steps) {
  const parent = folder({ 'app/.keep': '', 'eruby/.keep': '' });
  const reader = new Reader(join(parent, 'app'), await freePort(), installsForReal(steps));
  onTestFinished(() => reader.stopServer());
  if (reader.isPacked)
    run('npm', ['pack', '--ignore-scripts', '--pack-destination', join(parent, 'eruby')], { cwd: project });
  else linkPackage('eruby', reader.shell.cwd);
  if (!steps.some(({ line }) => line?.startsWith('npm init')))
    write(reader.shell.cwd, { 'package.json': '{ "type": "module" }' });
  for (const step of steps) await reader[step.kind](step);
}
