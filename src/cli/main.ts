#!/usr/bin/env node
import type { TemplateError } from '../engine/runtime/core/exceptions.js';
import { explain } from '../engine/runtime/tracing.js';
import { UsageError } from './arguments.js';
import { erubisCommand } from './erubis-command.js';
import { viewsCommand } from './views-commands.js';

const args = process.argv.slice(2);
const [command] = args;

// `puts` in a template writes through the stream.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await (command === 'check' || command === 'build' ? viewsCommand(command, args.slice(1)) : erubisCommand(args));
} catch (thrown) {
  const error = explain(thrown) as TemplateError;
  const message =
    error.file && !error.message.startsWith(error.file)
      ? `${error.file}:${error.line}:${error.column}: ${error.message}`
      : error.message;
  process.stderr.write(
    error.file ? `${message}\n` : `eruby: ${message}${error instanceof UsageError ? ' (see eruby -h)' : ''}\n`,
  );
  process.exitCode = 1;
}
