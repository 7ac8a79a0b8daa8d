// Generated views, rendered by eruby and by the real ejs package in both its majors.
import { join } from 'node:path';
import ejs7 from 'ejs';
import ejs3 from 'ejs3';
import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { folder } from '../../../support/helpers.js';
import { seeded } from '../../../support/random.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 1500);

const data = () => ({
  a: 1,
  s: '<"é\'&>',
  none: null,
  zero: 0,
  list: [1, 2],
  user: { name: 'Ada' },
  package: 'p',
  twice(n) {
    return n * 2 + this.a;
  },
});

const VALUES =
  `a ¦ s ¦ none ¦ zero ¦ false ¦ list ¦ user ¦ user.name ¦ locals.a ¦ locals.nope ¦ locals['s'] ¦ typeof nope ¦ typeof a ¦ twice(a)
  ¦ Math.max(a, 3) ¦ JSON.stringify({ a, s }) ¦ \`\${a}-\${s}\` ¦ list.map((a) => a + 1) ¦ package ¦ a; ¦ a // note ¦ /* c */ a ¦ a, s ¦ undefined
  ¦ typeof v ¦ new Date(zero).getTime() ¦ [\na,\nuser.name\n] ¦ 010 ¦ none?.x ?? a ¦ nope ¦ none.x`.split(/\s*¦ /);
const STATEMENTS =
  `var v = v || 5 ¦ var a = a || 5 ¦ var zero = zero || 5 ¦ { let a = 7 } ¦ a++ ¦ a = a + 2 ¦ // note ¦ var { name: v = 1 } = user ¦ locals.a = 9
  ¦ var public = 1 ¦ if (a) { function g() { return 4 } } a = g() ¦ list.push(3)\nlist.pop() ¦ ;[a, zero] = [zero, a] ¦ for (a in user);`.split(
    /\s*¦ /,
  );

function template(dice, includes, depth = 2) {
  const { pick, some } = dice;
  const close = () => pick([' %>', ' %>', '%>', ' -%>', ' _%>']);
  const code = (text) => `${pick(['<% ', '<% ', '<%_ '])}${text}${close()}`;
  const inner = () => template(dice, includes, depth - 1);
  const text = () => pick(['', 'x', ' ', '\n', '\n', '  \n', '\r\n', '\t', '\\', '"', '\n\n  y ']);
  const value = () => pick(dice.chance(0.95) ? VALUES.slice(0, -2) : VALUES);
  const pieces = [
    () => `${pick(['<%= ', '<%- '])}${value()}${close()}`,
    () => `<%= ${value()}${close()}`,
    () =>
      code(
        pick(
          includes
            ? STATEMENTS.filter((statement) => includes.assigns || !/\ba\b.*=|a\+\+|zero|for|name: v/.test(statement))
            : STATEMENTS,
        ),
      ),
    () => pick([`<%# it's${close()}`, '<%% b %>', '<%%= b -%>', '%%>', ' %> ']),
    ...(includes?.names.length
      ? [
          () =>
            `<%${pick('-=')} include('${pick(includes.names)}'${pick(['', ', { a: 3 }', ', { s: undefined, v: a }'])})${close()}`,
        ]
      : []),
  ];
  const blocks = [
    () => code(`if (${pick(['a', 'zero', 'locals.nope'])}) {`) + inner() + code('} else {') + inner() + code('}'),
    () => code(pick(['list.forEach(function (a) {', 'list.slice().forEach((n) => {'])) + inner() + code('})'),
    () =>
      code(pick(['for (const s of [1, 2]) {', `for (var i${depth} = 0; i${depth} < 2; i${depth}++) {`])) +
      inner() +
      code('}'),
    () => code('switch (a) { case 1:') + inner() + code('break; default:') + inner() + code('}'),
    () => code('try {') + inner() + code('} catch (error) {') + code('}'),
  ];
  return some(1, 4, () => text() + pick(depth > 0 ? [...pieces, ...blocks] : pieces)() + text()).join('');
}

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

test.each([
  ['ejs 3', ejs3],
  ['ejs 7', ejs7],
])('templates give what %s gives', (_, ejs) => {
  const dice = seeded(SEED);
  for (let run = 0; run < RUNS; run++) {
    const options = dice.pick([
      {},
      {},
      {},
      { rmWhitespace: true },
      { delimiter: '$' },
      { openDelimiter: '«', closeDelimiter: '»' },
      { localsName: 'it' },
    ]);
    const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>', localsName = 'locals' } = options;
    const source = template(dice)
      .replaceAll('<%', `${openDelimiter}%`)
      .replaceAll('%>', `%${closeDelimiter}`)
      .replaceAll('%', () => delimiter)
      .replaceAll('locals', localsName);
    // EJS 3 slurps white space only at the usual delimiters.
    if (ejs === ejs3 && (options.delimiter || options.openDelimiter) && /[%$]_|_[%$]/.test(source)) continue;
    const ours = outcome(() => new Engine(options).renderString(source, data(), { lang: 'js' }));
    expect(ours, `${JSON.stringify(source)} ${JSON.stringify(options)}`).toBe(
      outcome(() => ejs.render(source, data(), options)),
    );
  }
});

// An include sees assignments to passed names in ejs 3, as it does here, and not in ejs 7.
test.each([
  ['ejs 3', ejs3, true],
  ['ejs 7', ejs7, false],
])('views of several files give what %s gives', (_, ejs, assigns) => {
  const dice = seeded(SEED + 1);
  for (let run = 0; run < RUNS / 10; run++) {
    const make = (...names) => template(dice, { names, assigns });
    const files = {
      'one/page.ejs': make('sub/part', 'far', '/top'),
      'one/sub/part.ejs': make('leaf.ejs', '../sub/leaf', 'far'),
      'one/sub/leaf.ejs': `\ufeff${make()}`,
      'two/far.ejs': make(),
      'root/top.ejs': make(),
    };
    const base = folder(files);
    const options = { views: [join(base, 'one'), join(base, 'two')], root: join(base, 'root') };
    const theirs = outcome(() =>
      ejs.render(files['one/page.ejs'], data(), { ...options, filename: join(base, 'one/page.ejs') }),
    );
    expect(
      outcome(() => new Engine(options).render('page', data())),
      JSON.stringify(files),
    ).toBe(theirs);
  }
});
