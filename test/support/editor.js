// A client of `eruby lsp`, which the benchmark uses too.
import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';

const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

export async function editorIn(root) {
  const server = spawn(process.execPath, [MAIN, 'lsp', '--stdio'], { cwd: root });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const events = new EventEmitter();
  const versions = new Map();
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  connection.onNotification('textDocument/publishDiagnostics', (sent) => events.emit(sent.uri, sent));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  const uriOf = (file) => pathToFileURL(join(root, file)).href;

  function type(file, text) {
    const [uri, version] = [uriOf(file), (versions.get(file) ?? 0) + 1];
    versions.set(file, version);
    if (version === 1)
      connection.sendNotification('textDocument/didOpen', { textDocument: { uri, version, text, languageId: 'erb' } });
    else
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
  }

  /** The next diagnostics of the file's present text that pass the test. */
  async function published(file, test = () => true) {
    for await (const [{ version, diagnostics }] of on(events, uriOf(file)))
      if (version === versions.get(file) && test(diagnostics)) return diagnostics;
  }

  /** `¦` marks the cursor. */
  function ask(method, file, marked) {
    const lines = marked.slice(0, marked.indexOf('¦')).split('\n');
    type(file, marked.replace('¦', ''));
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(file) }, position });
  }

  function diagnose(file, text) {
    type(file, text);
    return published(file);
  }

  return { type, published, ask, diagnose, server, log: () => log, close: () => server.kill() };
}
