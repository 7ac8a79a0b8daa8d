// Writes docs/methods.md: Ruby names the methods, and the built package says which it has.
import { writeFileSync } from 'node:fs';
import { Engine } from 'eruby';
import { rubyMethods } from './ruby-diff/calls.mjs';

const CLASSES =
  'String Array Hash Range Enumerable Integer Float Comparable Enumerator Set Regexp MatchData Time Date Struct Proc Rational';
const engine = new Engine();
const has = (type, name) => engine.renderString(`<%= ${type}.method_defined?(name) %>`, { name }) === 'true';
const quoted = (names) => names.map((name) => `\`${name}\``).join(' ');
const wrapped = (text) => text.replace(/(.{1,120})(?: |$)/g, '$1\n');

const sections = Object.entries(rubyMethods(CLASSES.split(' '), false)).map(([type, names]) => {
  const covered = names.filter((name) => has(type, name));
  const absent = names.filter((name) => !covered.includes(name));
  return [
    `## ${type}: ${covered.length} of ${names.length}\n`,
    wrapped(quoted(covered)),
    ...(absent.length > 0 ? [wrapped(`Absent: ${quoted(absent)}`)] : []),
  ].join('\n');
});

const HEAD = `# Method list

The public instance methods that Ruby 3.1 defines on each class itself. \`node scripts/method-list.mjs\` writes this page.
`;
writeFileSync(new URL('../docs/methods.md', import.meta.url), [HEAD, ...sections].join('\n'));
