// Runs in a reader's project. It renders the view or the table on its standard input, and prints what that gives.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Engine, later, raw } from 'eruby';

const step = JSON.parse(readFileSync(0, 'utf8'));
const evaluate = (code, names = { later, raw }) =>
  new Function(...Object.keys(names), `return (\n${code}\n)`)(...Object.values(names));

const configFile = resolve('eruby.config.js');
const config = existsSync(configFile) ? (await import(pathToFileURL(configFile))).default : {};
const engine = new Engine({ ...config, ...evaluate(step.options ?? '{}') });

function resultOf({ code, isJavaScript, data }) {
  if (isJavaScript) return `${evaluate(code, evaluate(data))}`;
  return engine.renderString(code.includes('<%') ? code : `<%== ${code} %>`, evaluate(data)) || 'Nothing';
}

const shown = step.examples
  ? JSON.stringify(step.examples.map((example) => [example.code, resultOf(example)]))
  : await engine
      .renderAsync(step.path.replace(/^(app\/)?views\//, ''), evaluate(step.data), {
        layout: false,
        request: evaluate(step.request),
      })
      .catch((error) => `${error.name}: ${error.message}`);
process.stdout.write(shown);
