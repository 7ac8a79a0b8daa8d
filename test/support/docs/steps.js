// Reads a page of the docs as the steps that a reader would take. "Checks" in docs/architecture.md has the rules.
const BLOCK_OR_TABLE = /^```(\w+)\n([\s\S]*?)^```$|^(?:\|.*\n)+/gm;
const FILE_COMMENT = /^(?:\/\/|\/\*|<%#|#) (Add to )?([\w./-]+\.\w+)(, with Koa)?(?: -?%>| \*\/)?\n/;

const codeIn = (cell) => /^(`+) ?(.+?) ?\1/.exec(cell)?.[2].replaceAll('\\|', '|');
const noteIn = (source, name) => new RegExp(`^<%# ${name}: (.*?) %>$`, 'ms').exec(source)?.[1];

function commandsIn(text) {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((example) => {
      const [line] = example.split('\n');
      return { kind: 'command', line, output: example.slice(line.length + 1) };
    });
}

/** Each column of code is run, and must give what the next column named "Gives" shows. */
function examplesIn(table, data) {
  const [titles, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) => line.slice(2, -2).split(' | '));
  return rows.flatMap((cells) =>
    cells.flatMap((cell, column) => {
      const shown = cells[titles.indexOf('Gives', column)];
      if (shown === undefined || titles[column] === 'Gives' || !/^`.*`$/.test(cell)) return [];
      return {
        code: codeIn(cell),
        isJavaScript: titles[column] === 'JavaScript',
        data,
        output: codeIn(shown) ?? shown,
      };
    }),
  );
}

export function stepsIn(markdown, framework = 'Express') {
  const steps = [];
  let [data, view] = ['{}'];
  for (const [whole, language, text] of markdown.matchAll(BLOCK_OR_TABLE)) {
    const [, adds, path, forKoa] = FILE_COMMENT.exec(text ?? '') ?? [];
    if (forKoa && framework !== 'Koa') continue;
    if (forKoa) steps.pop();
    if (path) steps.push({ kind: 'file', path, text, adds: Boolean(adds) });
    else if (language === 'console') steps.push(...commandsIn(text));
    else if (text?.startsWith('// Data\n')) data = text;
    else if (language === 'html' || (language === 'text' && view)) {
      if (!view) throw new Error(`no view comes before this output:\n${text}`);
      steps.push({ kind: 'view', ...view, output: text });
    } else if (!language) steps.push({ kind: 'table', examples: examplesIn(whole, data) });
    view = (language === 'erb' || language === 'ejs') && {
      path: path ?? `views/example.${language === 'ejs' ? 'ejs' : 'html.erb'}`,
      text,
      data: noteIn(text, 'Data') ?? data,
      request: noteIn(text, 'Request'),
      options: noteIn(text, 'Options'),
    };
  }
  return steps.filter(({ examples }) => examples?.length !== 0);
}

export const packagesOf = ({ line }) =>
  /^npm install (.*)/
    .exec(line)?.[1]
    .split(' ')
    .filter((word) => !word.startsWith('-') && !word.endsWith('.tgz'))
    .map((name) => name.replace(/(?<=.)@.*/, '')) ?? [];
