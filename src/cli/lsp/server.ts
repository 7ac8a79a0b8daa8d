// `eruby lsp`: the Language Server Protocol on standard input and output.

import { Writable } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type {
  CompletionItem,
  Connection,
  Diagnostic,
  TextDocumentPositionParams,
  TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { absolutePath } from '../../engine/files/disk.js';
import { poll } from '../../engine/files/snapshot.js';
import { isTemplateName } from '../../engine/render/lookup/lookup.js';
import { completionsAt } from './completion.js';
import { type Mark, marksOf } from './diagnostics.js';
import { hoverAt, targetAt } from './navigation.js';
import type { OpenView } from './open-view.js';
import { rootOf, Workspace } from './workspace.js';

/** Diagnostics wait this long for the next key, so that completion does not wait for them. */
const TYPING_MS = 40;
const LOOK_MS = 500;

const pathOf = (uri: string) => (uri.startsWith('file:') ? absolutePath(fileURLToPath(uri)) : undefined);

class Server {
  private readonly workspaces = new Map<string, Workspace>();
  private readonly unsaved = new Map<string, string>();
  /** The documents whose diagnostics are out of date, the most urgent first. */
  private stale: string[] = [];
  private timer: NodeJS.Timeout | undefined = undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isBusy = false;
  private seen = '';

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly copyOf: (uri: string, text: string) => TextDocument,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize(() => ({
      serverInfo: { name: 'eruby' },
      capabilities: {
        textDocumentSync: { openClose: true, change: 2 },
        completionProvider: { triggerCharacters: ['.', ':', '@', "'", '"', '/'] },
        definitionProvider: true,
        hoverProvider: true,
      },
    }));
    connection.onCompletion((at) => this.answer(at, (open, offset, document) => this.complete(open, offset, document)));
    connection.onDefinition((at) => this.answer(at, async (open, offset) => this.locate(open, offset)));
    connection.onHover((at) =>
      this.answer(at, async (open, offset) => {
        const value = await hoverAt(open, offset);
        return value ? { contents: { kind: 'markdown' as const, value } } : null;
      }),
    );
    documents.onDidChangeContent(({ document }) => this.changed(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
      this.changed();
      this.inTurn(() => connection.sendDiagnostics({ uri, diagnostics: [] }));
    });
    documents.listen(connection);
    connection.listen();
    poll(() => void this.lookAtDisk(), LOOK_MS);
  }

  /** Each app has its own current folder, so one step runs at a time. A step that fails gives null. */
  private inTurn<T>(step: () => Promise<T>): Promise<T | null> {
    const result = this.queue.then(async () => {
      this.isBusy = true;
      try {
        return await step();
      } catch (error) {
        console.error(error);
        return null;
      } finally {
        this.isBusy = false;
      }
    });
    this.queue = result;
    return result;
  }

  /** Undefined for a document that is no view. */
  private async opened(document: TextDocument): Promise<OpenView | undefined> {
    const path = pathOf(document.uri);
    if (!path || !(isTemplateName(path) || path.endsWith('.html'))) return undefined;
    this.unsaved.clear();
    for (const one of [...this.documents.all(), document]) this.unsaved.set(pathOf(one.uri) ?? '', one.getText());
    const root = rootOf(path);
    const workspace = this.workspaces.get(root) ?? new Workspace(root);
    this.workspaces.set(root, workspace);
    return { path, text: document.getText(), workspace, names: await workspace.namesFor(path, this.unsaved) };
  }

  /** The editor may change a document while its request waits, so the request keeps a copy. */
  private answer<T>(
    { textDocument: { uri }, position }: TextDocumentPositionParams,
    find: (open: OpenView, offset: number, document: TextDocument) => Promise<T>,
  ): Promise<T | null> {
    const document = this.copyOf(uri, this.documents.get(uri)?.getText() ?? '');
    return this.inTurn(async () => {
      const open = await this.opened(document);
      return open ? find(open, document.offsetAt(position), document) : null;
    });
  }

  private async complete(open: OpenView, offset: number, document: TextDocument): Promise<CompletionItem[]> {
    const { start, groups } = await completionsAt(open, offset);
    const range = { start: document.positionAt(start), end: document.positionAt(offset) };
    const all = groups.flat();
    const firsts = new Map(all.toReversed().map((one) => [one.label, one]));
    return all
      .filter((one) => firsts.get(one.label) === one)
      .map((one, rank) => ({ ...one, sortText: `${rank}`.padStart(6, '0'), textEdit: { range, newText: one.label } }));
  }

  private locate(open: OpenView, offset: number) {
    const spot = targetAt(open, offset);
    if (!spot) return null;
    const uri = pathToFileURL(spot.origin.file).href;
    const start = this.copyOf(uri, spot.origin.source).positionAt(spot.offset);
    return { uri, range: { start, end: start } };
  }

  /** One view may break another, so all that are open are checked again. */
  private changed(first?: string): void {
    this.stale = [...new Set([...(first ? [first] : []), ...this.stale, ...this.documents.keys()])];
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.publishNext(), TYPING_MS);
  }

  private async publishNext(): Promise<void> {
    const { timer } = this;
    await this.inTurn(() => this.publish(this.stale.shift() ?? ''));
    if (this.stale.length > 0 && timer === this.timer) this.timer = setTimeout(() => this.publishNext());
  }

  private async publish(uri: string): Promise<void> {
    const current = this.documents.get(uri);
    if (!current) return;
    const [{ version }, document] = [current, this.copyOf(uri, current.getText())];
    const failure = ({ message }: Error): Mark[] => [{ start: 0, end: 0, message, isWarning: false }];
    const marks = await this.opened(document)
      .then((open) => open && marksOf(open))
      .catch(failure);
    if (!marks || this.documents.get(uri)?.version !== version) return;
    const diagnostics = marks.map(
      ({ start, end, message, isWarning }): Diagnostic => ({
        range: { start: document.positionAt(start), end: document.positionAt(end) },
        severity: isWarning ? 2 : 1,
        source: 'eruby',
        message,
      }),
    );
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Not every editor tells of the files that change. */
  private lookAtDisk(): void {
    if (this.isBusy) return;
    try {
      const snapshot = Array.from(this.workspaces.values(), (workspace) => workspace.snapshot()).join();
      if (snapshot !== this.seen) this.changed();
      this.seen = snapshot;
    } catch {
      // An app's folder is gone. It is found anew when it is back.
      this.workspaces.clear();
    }
  }
}

export async function serveEditor(): Promise<void> {
  const { createConnection, TextDocuments } = await import('vscode-languageserver/node');
  const { TextDocument } = await import('vscode-languageserver-textdocument');
  // What the app's config prints must not get into the protocol, and what it throws must not end the server.
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.on('uncaughtException', console.error);
  const output = new Writable({ write: (chunk, _, done) => void write(chunk, done) });
  const connection = createConnection(process.stdin, output);
  new Server(connection, new TextDocuments(TextDocument), (uri, text) =>
    TextDocument.create(uri, '', 0, text),
  ).listen();
}
