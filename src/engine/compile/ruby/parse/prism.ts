// Prism's own loader is asynchronous and prints a WASI warning, so the parser is set up here.

import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { raise } from '../../../base/errors.js';
import { fs, loadBundled, packageFile } from '../../../base/packages.js';

interface Wasm {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { name: string }[] };
  Instance: new (module: object, imports: object) => { exports: { _initialize(): void } };
}

const { WebAssembly: wasm } = globalThis as unknown as { WebAssembly: Wasm };
const BAD_FILE_DESCRIPTOR = 8;

let compiled: object | undefined;
let parse: (exports: object, source: Uint8Array, options: object) => ParseResult;
let instance: object | undefined;

function instantiate(): object {
  if (!compiled) {
    parse = (loadBundled('@ruby/prism/src/parsePrism.js') as { parsePrism: typeof parse }).parsePrism;
    compiled = new wasm.Module(fs.readFileSync(packageFile('@ruby/prism/src/prism.wasm')));
  }
  const stubs = wasm.Module.imports(compiled).map(({ name }) => [
    name,
    () => (name === 'random_get' ? 0 : BAD_FILE_DESCRIPTOR),
  ]);
  const { exports } = new wasm.Instance(compiled, { wasi_snapshot_preview1: Object.fromEntries(stubs) });
  exports._initialize();
  return exports;
}

function start(): object {
  try {
    return instantiate();
  } catch (error) {
    if (!(error instanceof RangeError && /memory/i.test(error.message))) throw error;
    return raise(
      'NoMemoryError',
      'the Ruby parser cannot reserve memory for WebAssembly, as happens under a limit on address space (ulimit -v). ' +
        'Run node --disable-wasm-trap-handler, or precompile the views with `eruby build`',
    );
  }
}

/** Undefined when the code nests too deeply for Prism's stack. */
export function parseRuby(source: Uint8Array, locals: string[]): ParseResult | undefined {
  const exports = instance ?? start();
  // A trap ruins the instance, and its memory never shrinks after a large file.
  instance = undefined;
  try {
    const result = parse(exports, source, {
      partial_script: true,
      version: '3.4',
      encoding: false,
      scopes: locals.length > 0 ? [locals] : undefined,
    });
    if (source.length < 1_000_000) instance = exports;
    return result;
  } catch (error) {
    if ((error as Error).name === 'RuntimeError' || error instanceof RangeError) return undefined;
    throw error;
  }
}
