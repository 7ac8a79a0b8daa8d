// Picks a command and reports its failure.

import type { TemplateError } from '../engine/base/errors.js';
import { explain } from '../engine/base/tracing.js';
import { UsageError } from './arguments.js';
import { erubisCommand } from './erubis-command.js';
import { serveEditor } from './lsp/server.js';
import { isViewsCommand, viewsCommand } from './views-commands.js';

export async function runCommand(args: string[]): Promise<void> {
  const [command] = args;

  // `puts` in a template writes through the stream.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

  try {
    if (command === 'lsp') return await serveEditor();
    await (isViewsCommand(command) ? viewsCommand(command, args.slice(1)) : erubisCommand(args));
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
}
