// Calls each method of docs/methods.md on values from libraries and on their plain twins, and lists where they differ.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { Engine } from 'eruby';
import * as Immutable from 'immutable';
import { DateTime } from 'luxon';
import { Decimal128, id, MongoUser, SqlUser } from '../test/support/rows.js';

const INSTANT = '2024-03-09T14:05:00.000Z';
const FIELDS = { id: 1, name: 'Ann' };

/** For each: the sections of the method list, the plain twin as Ruby code, and the values that must act like it. */
const FAMILIES = [
  ['String Comparable', `'${id(1)}'`, { ObjectId: () => id(1) }],
  [
    'Float Comparable',
    "BigDecimal('2.5')",
    { decimal: () => new Decimal('2.5'), Decimal128: () => new Decimal128('2.5') },
  ],
  [
    'Time Comparable',
    'time',
    {
      dayjs: () => dayjs(INSTANT),
      luxon: () => DateTime.fromISO(INSTANT, { zone: 'utc' }),
      Instant: () => Temporal.Instant.from(INSTANT),
      realm: () => runInNewContext(`new Date('${INSTANT}')`),
    },
  ],
  ['Date Comparable', 'Date.new(2024, 3, 9)', { PlainDate: () => Temporal.PlainDate.from('2024-03-09') }],
  [
    'Hash Enumerable',
    'fields',
    {
      Sequelize: () => SqlUser.build(FIELDS),
      Immutable: () => Immutable.OrderedMap(FIELDS),
      realm: () => runInNewContext('new Map(Object.entries(fields))', { fields: FIELDS }),
    },
  ],
  ['Hash Enumerable', 'address', { Mongoose: () => new MongoUser({ address: { city: 'Oslo' } }).address }],
  [
    'Array Enumerable',
    '[3, 1, 2]',
    {
      Immutable: () => Immutable.List([3, 1, 2]),
      typed: () => Int32Array.of(3, 1, 2),
      iterator: () => [3, 1, 2].values(),
    },
  ],
  ['Array Enumerable', '%w[b a]', { Mongoose: () => new MongoUser({ tags: ['b', 'a'] }).tags }],
  ['Set Enumerable', 'Set[3, 1]', { Immutable: () => Immutable.OrderedSet([3, 1]) }],
];
const ARGUMENTS = ['', '(1)', '(0, 2)', '(:name)', '(x)', '([1])', '({ a: 1 })', '("%F")', ' { |a| a }', ' { |a| 1 }'];
const OTHER_RECEIVERS = ['1.5', '[1, y]', '{ y => 1 }', '"ab"', 'y'];
// A row's own `update` wins over Ruby's, and would go to the database.
const LEFT_OUT = /^(update|shuffle!?|sample|cycle|step|hash|inspect|to_s|to_proc|lazy)$/;

const engine = new Engine({ escape: false });
const list = readFileSync(new URL('../docs/methods.md', import.meta.url), 'utf8');
function namesIn(section) {
  const [covered] = list.split(`## ${section}:`)[1].split(/Absent:|\n## /);
  return Array.from(covered.matchAll(/`(.+?)`/g), ([, name]) => name).filter((name) => !LEFT_OUT.test(name));
}

function outcome(call, twin, make) {
  const data = { value: make?.(), time: new Date(INSTANT), fields: { ...FIELDS }, address: { city: 'Oslo' } };
  const shown = '(r.is_a?(Enumerator) ? r.first(9) : r).as_json.to_json';
  try {
    return engine.renderString(`<% y = ${twin}; x = value || ${twin}; r = ${call} %><%= ${shown} %>`, {
      ...data,
      value: data.value ?? null,
    });
  } catch (error) {
    return new Error(error.name);
  }
}

const counts = { same: 0, raised: 0, differ: 0 };
for (const [sections, twin, makers] of FAMILIES) {
  const names = new Set(sections.split(' ').flatMap(namesIn));
  const calls = [...names].flatMap((name) => [
    ...ARGUMENTS.map((args) => `x.${name}${args}`),
    ...OTHER_RECEIVERS.map((receiver) => `(${receiver}).${name}(x)`),
  ]);
  for (const call of calls) {
    const wanted = outcome(call, twin);
    for (const [library, make] of wanted instanceof Error ? [] : Object.entries(makers)) {
      const got = outcome(call, twin, make);
      const verdict = got instanceof Error ? 'raised' : 'differ';
      counts[got === wanted ? 'same' : verdict]++;
      if (got !== wanted) console.log(`${verdict} ${library} ${call}: ${got}, and plain ${wanted}`);
    }
  }
}
console.log(`${counts.same} the same, ${counts.raised} raise an error, ${counts.differ} differ`);
