#!/usr/bin/env node
import nodeModule from 'node:module';
import { setFlagsFromString } from 'node:v8';

// The `eruby` executable. It sets up V8 before the rest is loaded.

// V8 would optimise Prism in the background, and the process would wait a tenth of a second for that to end.
if (process.argv[2] !== 'lsp') setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
// Node has this from version 22.8.
(nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();

const { runCommand } = await import('./run-command.js');
await runCommand(process.argv.slice(2));
