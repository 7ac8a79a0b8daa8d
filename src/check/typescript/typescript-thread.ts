// The way to the thread that runs the app's TypeScript. The thread starts with the first request.

import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { ownFilesIn } from './session.js';
import type { Methods, Reply } from './typescript-worker.js';

export class TypeScriptThread {
  private worker: Worker | undefined = undefined;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor(private readonly isForEditor: boolean) {}

  private start(): Worker {
    const worker = new Worker(new URL('./typescript-worker.js', import.meta.url), {
      workerData: this.isForEditor,
      // TypeScript's checker recurses deeply, and a large app's types take more than a thread's usual heap.
      resourceLimits: { stackSizeMb: 8, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 192 },
    });
    worker.on('message', (reply: Reply) => {
      this.waiting.shift()?.(reply);
      if (this.waiting.length === 0) worker.unref();
    });
    worker.on('error', ({ message }: Error) => {
      this.worker = undefined;
      for (const settle of this.waiting.splice(0)) settle({ error: `TypeScript failed: ${message}` });
    });
    return worker;
  }

  call<Name extends keyof Methods>(method: Name, ...args: Parameters<Methods[Name]>): ReturnType<Methods[Name]> {
    this.worker ??= this.start();
    this.worker.ref();
    this.worker.postMessage({ method, args });
    return new Promise<unknown>((resolve, reject) => {
      this.waiting.push((reply) => ('error' in reply ? reject(new Error(reply.error)) : resolve(reply.value)));
    }) as ReturnType<Methods[Name]>;
  }

  /** `tsc` needs two files in the project, and a thread hears of no signal that would make it remove them. */
  async diagnose({ folder, config }: { folder: string; config: string | undefined }, source: string) {
    const leave = (signal: NodeJS.Signals) => {
      for (const path of ownFilesIn(folder)) rmSync(path, { force: true });
      process.off(signal, leave).kill(process.pid, signal);
    };
    process.on('SIGINT', leave).on('SIGTERM', leave);
    try {
      return await this.call('diagnose', config, source);
    } finally {
      process.off('SIGINT', leave).off('SIGTERM', leave);
    }
  }

  /** The app's files that the answers so far depend on. */
  async sources(): Promise<string[]> {
    return this.worker ? this.call('sources').catch(() => []) : [];
  }

  forget(): void {
    if (this.worker) this.call('forget').catch(() => {});
  }
}
