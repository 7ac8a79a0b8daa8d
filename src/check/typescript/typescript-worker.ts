// The thread that runs the app's TypeScript. It reads the project while the views compile, and if it fails, the
// language server does not.

import { parentPort, workerData } from 'node:worker_threads';
import { nativeSession } from './native-session.js';
import { apiFor, type Project, Projects, type TypedFile } from './projects.js';
import { ServiceSession } from './service-session.js';
import type { Session } from './session.js';
import { tscSession } from './tsc-session.js';

const isForEditor: boolean = workerData;
let projects = new Projects();
/** What the views import, which may not be there yet. */
const stems = new Set<string>();
const sessions = new Map<string | undefined, { project: Project; session: Session }>();

async function open(project: Project): Promise<Session> {
  const ts = apiFor(project.folder);
  if (ts) return new ServiceSession(ts, project);
  return (isForEditor && (await nativeSession(project))) || tscSession(project);
}

async function sessionFor(config: string | undefined): Promise<Session> {
  const [project, old] = [projects.at(config), sessions.get(config)];
  if (old?.project === project) return old.session;
  const session = await open(project);
  sessions.set(config, { project, session });
  // The new one takes over what the old one has parsed.
  session.warm?.();
  old?.session.close?.();
  return session;
}

const methods = {
  /** The project of each file, which is then ready for questions. */
  async projectsOf(files: TypedFile[]): Promise<Pick<Project, 'folder' | 'config'>[]> {
    for (const stem of files.flatMap((file) => file.stems)) stems.add(stem);
    const found = files.map((file) => projects.of(file));
    for (const { config } of new Set(found)) await sessionFor(config);
    return found.map(({ folder, config }) => ({ folder, config }));
  },
  diagnose: async (config: string | undefined, source: string) =>
    (await sessionFor(config)).diagnose(source, !isForEditor),
  async sources(): Promise<string[]> {
    const imported = [...sessions.values()].flatMap(({ session }) => session.sources?.() ?? []);
    const own = [...projects.paths, ...imported, ...[...stems].map((stem) => `${stem}.ts`)];
    return [...new Set(own)].filter((path) => !/\/node_modules\/|\.eruby-check-/.test(path)).sort();
  },
  /** For when a tsconfig has changed, or a file has come or gone. */
  async forget(): Promise<void> {
    projects = new Projects();
  },
};

export type Methods = typeof methods;

export interface Request {
  method: keyof Methods;
  args: unknown[];
}

export type Reply = { value: unknown } | { error: string };

/** The replies go in the order of the requests. */
let queue = Promise.resolve();
parentPort?.on('message', ({ method, args }: Request) => {
  const reply = (message: Reply) => parentPort?.postMessage(message);
  queue = queue
    .then(() => Reflect.apply(methods[method], methods, args))
    .then((value) => reply({ value }))
    .catch((error: Error) => reply({ error: error.message }));
});
