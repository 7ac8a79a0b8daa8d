// `map`, `select`, `any?` and their kin on an Array. The loop stands at the call, so V8 sees one block in it and can
// put that block's code in its place.

import type { CallFacts } from '../../../../values/call-facts.js';
import { classNamed } from '../../../../values/classes.js';
import { findMethod } from '../../../../values/method-lookup.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';

interface Loop {
  name: string;
  list: string;
  /** The variable for the result. */
  result: string;
  /** Adds the loop. `turn` gets the code of the item and of the block's value. */
  each(turn: (item: string, value: string) => string): void;
}

type Writer = (loop: Loop, c: Compilation) => void;

const test = (value: string, wanted: boolean, c: Compilation) =>
  `${wanted ? '' : '!'}${c.module.api('truthy')}(${value})`;

const mapping: Writer = ({ result, each }, c) => {
  c.step(`${result} = [];`);
  each((_, value) => `${result}.push(${value});`);
};

const keeping =
  (wanted: boolean): Writer =>
  ({ result, each }, c) => {
    c.step(`${result} = [];`);
    each((item, value) => `if (${test(value, wanted, c)}) ${result}.push(${item});`);
  };

/** Stops at the first item whose test is as wanted. With no `found`, that item is the result. */
const seeking =
  (wanted: boolean, otherwise: string, found?: string): Writer =>
  ({ result, each }, c) => {
    c.step(`${result} = ${otherwise};`);
    each((item, value) => `if (${test(value, wanted, c)}) { ${result} = ${found ?? item}; break; }`);
  };

const WRITERS: Record<NonNullable<CallFacts['loop']>, Writer> = {
  map: mapping,
  select: keeping(true),
  reject: keeping(false),
  find: seeking(true, 'null'),
  any: seeking(true, 'false', 'true'),
  none: seeking(true, 'true', 'false'),
  all: seeking(false, 'true', 'false'),
  count: ({ result, each }, c) => {
    c.step(`${result} = 0;`);
    each((_, value) => `if (${test(value, true, c)}) ${result}++;`);
  },
  values: (loop, c) => {
    mapping(loop, c);
    const finish = c.module.once(`${c.module.api('linkOfValues')}(${quote(loop.name)})`, loop.name, 'of values');
    c.step(`${loop.result} = ${finish}(${loop.list}, ${loop.result});`);
  },
};

export const hasLoop = (name: string): boolean => findMethod(classNamed('Array'), name)?.facts.loop !== undefined;

/** Writes the loop of a method that has one, for an Array in `list`. */
export function writeLoop(name: string, list: string, block: string, result: string, c: Compilation): void {
  const each: Loop['each'] = (turn) => {
    const [index, item] = [c.store('0').code, c.frame.temp()];
    c.labelled({ loop: { test: `${index} < ${list}.length`, next: `${index}++` } }, () => {
      c.step(`${item} = ${list}[${index}];`);
      c.step(turn(item, `${block}(${item})`));
    });
  };
  const kind = findMethod(classNamed('Array'), name)?.facts.loop as keyof typeof WRITERS;
  WRITERS[kind]({ name, list, result, each }, c);
}
