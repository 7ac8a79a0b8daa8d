// V8 parses an arrow function at the top of a module in full as it loads the file, and only skims a `function`. The
// tables of methods are such arrows, so the build writes them as functions. esbuild's own lowering of arrows cannot do
// it: it loses `this` in a class field. At the top of a module there is no `this` to lose.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const topLevelArrows = (file) =>
  file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .map((declaration) => declaration.initializer)
    .filter((value) => value && ts.isArrowFunction(value) && !value.modifiers);

/** Every line keeps its number, for the source maps. */
function withFunctions(path, source) {
  let [result, done] = ['', 0];
  for (const arrow of topLevelArrows(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true))) {
    const [start, sign] = [arrow.getStart(), arrow.equalsGreaterThanToken];
    const [head, body] = [source.slice(start, sign.getStart()), source.slice(sign.end, arrow.end)];
    result += `${source.slice(done, start)}function ${head}${ts.isBlock(arrow.body) ? body : `{ return (${body}); }`}`;
    done = arrow.end;
  }
  return result + source.slice(done);
}

export const skimmableFunctions = {
  name: 'skimmable-functions',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: withFunctions(path, readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
