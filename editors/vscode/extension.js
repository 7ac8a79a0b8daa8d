// Starts the `eruby lsp` of each project in which a view is opened.
const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { window, workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const VIEW = /\.(eruby|erb|rhtml|ejs)$/;

/** By the folder of each project. */
const clients = new Map();

const manifestIn = (folder) => join(folder, 'node_modules/eruby/package.json');

function projectOf(file) {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(manifestIn(folder))) return folder;
  return undefined;
}

let output;

function serve({ uri }) {
  if (uri.scheme !== 'file' || !VIEW.test(uri.fsPath)) return;
  const folder = projectOf(uri.fsPath);
  if (!folder) output.info(`${uri.fsPath} is in no project that has eruby installed.`);
  if (!folder || clients.has(folder)) return;
  const manifest = manifestIn(folder);
  const program = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.eruby);
  const command = workspace.getConfiguration('eruby').get('node');
  const pattern = `${folder.replaceAll('\\', '/').replace(/[[\]{}*?]/g, '[$&]')}/**/*.{eruby,erb,rhtml,ejs}`;
  const client = new LanguageClient(
    'eruby',
    { command, args: [program, 'lsp', '--stdio'], options: { cwd: folder } },
    { documentSelector: [{ scheme: 'file', pattern }], outputChannel: output },
  );
  clients.set(folder, client);
  client.start();
}

exports.activate = ({ subscriptions }) => {
  output = window.createOutputChannel('eruby', { log: true });
  subscriptions.push(output, workspace.onDidOpenTextDocument(serve));
  workspace.textDocuments.forEach(serve);
};

exports.deactivate = () => Promise.all(Array.from(clients.values(), (client) => client.stop()));
