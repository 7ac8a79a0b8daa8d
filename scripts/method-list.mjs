// Rewrites the method list at the end of docs/ruby.md: Ruby names the methods, and the built package says which it has.
import { readFileSync, writeFileSync } from 'node:fs';
import { Engine } from 'eruby';
import { rubyMethods } from './ruby-diff/calls.mjs';

const CLASSES =
  'String Array Hash Range Enumerable Integer Float Comparable Enumerator Set Regexp MatchData Time Date Struct Proc Rational';
const engine = new Engine();
const has = (type, name) => engine.renderString(`<%= ${type}.method_defined?(name) %>`, { name }) === 'true';
const quoted = (names) => names.map((name) => `\`${name.replaceAll('|', '\\|')}\``).join(' ');

const rows = Object.entries(rubyMethods(CLASSES.split(' '), false)).map(([type, names]) => {
  const covered = names.filter((name) => has(type, name));
  const share = `${covered.length} of ${names.length}, ${Math.floor((covered.length / names.length) * 100)}%`;
  return `| ${type} | ${share} | ${quoted(covered)} | ${quoted(names.filter((name) => !covered.includes(name)))} |`;
});

// The formatter pads the cells, so the old table is found by a pattern.
const page = new URL('../docs/ruby.md', import.meta.url);
const HEAD = '| Class | Share | Methods | Absent |\n|---|---|---|---|\n';
writeFileSync(page, `${readFileSync(page, 'utf8').split(/^\| Class +\| Share/m)[0]}${HEAD}${rows.join('\n')}\n`);
