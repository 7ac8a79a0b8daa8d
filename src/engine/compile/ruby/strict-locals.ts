// Rails's strict locals: `<%# locals: (title:, tone: 'plain') %>`.

import type { SourceFile } from '../../base/positions.js';
import type { StrictLocals } from '../../link/ruby/variables.js';
import type { Segment } from '../../scan/segments.js';
import { isPlainName, quote } from '../module-writer.js';
import type { Compilation } from './compilation.js';
import { childrenOf, is, kindOf, type Node, type NodeOf } from './parse/nodes.js';
import { parseRuby } from './parse/prism.js';
import { Scope } from './scope.js';
import { declare } from './syntax/variables.js';

const COMMENT = /(<%-?\s?#\s*)locals:(\s+\([\s\S]*?\))\s*-?%>/;

function keywordsOf(lambda: Node | undefined): NodeOf<'Parameters'> | null | undefined {
  if (!is(lambda, 'Lambda') || !is(lambda.parameters, 'BlockParameters')) return undefined;
  const list = lambda.parameters.parameters;
  const isKeyword = (node: Node) => /Keyword/.test(kindOf(node));
  return !list || childrenOf(list).every(isKeyword) ? list : undefined;
}

/** The comment as a lambda in the same place, if it is a list of keywords. Any other is only a comment. */
export function declarationIn({ source }: SourceFile): Segment | undefined {
  const match = COMMENT.exec(source);
  if (!match) return undefined;
  const value = `${'->'.padStart('locals:'.length)}${match[2]} {}`;
  const parsed = parseRuby(Buffer.from(value), []);
  const isDeclaration = parsed?.errors.length === 0 && keywordsOf(parsed.value.statements.body[0]) !== undefined;
  return isDeclaration ? { kind: 'statement', value, start: match.index + (match[1] as string).length } : undefined;
}

/** Whether the template has no way to a local that it did not declare. */
const usesOnly = (names: string[], { program }: Compilation) =>
  (program.origin.source.match(/\w+_(counter|iteration)\b|\b(local_assigns|binding)\b/g) ?? []).every((word) =>
    names.includes(word),
  );

/** Checks the locals, and gives the template a copy with the defaults filled in. */
export function bindStrictLocals(lambda: Node, c: Compilation): StrictLocals {
  const list = keywordsOf(lambda);
  const keywords = (list?.keywords ?? []) as (Node & { name: string; value?: Node })[];
  const names = keywords.map(({ name }) => name);
  const required = keywords.filter(({ value }) => !value).map(({ name }) => name);
  const rest = is(list?.keywordRest, 'KeywordRestParameter') ? (list.keywordRest.name ?? '**') : null;
  const declared = c.module.once(JSON.stringify({ names, required, rest }), 'declared locals');
  const check = () => c.step(`locals = ${c.call(lambda, 'strictLocals', ['c', 'locals', declared]).code};`);
  if (rest !== null || !names.every(isPlainName) || !usesOnly(names, c)) check();
  else {
    const tests = [
      `${c.module.api('hasOnlyLocals')}(locals, ${declared}.names)`,
      ...required.map((name) => `locals.${name} !== undefined`),
    ];
    const copy = `locals = { ${names.map((name) => `${name}: locals.${name}`).join(', ')} };`;
    c.when(tests.join(' && '), () => c.step(copy), check);
  }
  const outer = c.scope;
  c.scope = new Scope();
  for (const { name, value } of keywords) {
    const local = `locals[${quote(name)}]`;
    if (value) c.when(`${local} === undefined`, () => c.step(`${local} = ${c.value(value).code} ?? null;`));
    declare(name, c, local);
  }
  c.scope = outer;
  return { names, required, rest };
}
