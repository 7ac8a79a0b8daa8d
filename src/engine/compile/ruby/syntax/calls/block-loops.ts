// `map`, `select`, `any?` and their kin on an Array, as a loop at the call. A small block runs in that loop. Any other
// is a function, and the only one that V8 sees called there.

import type { CallFacts } from '../../../../values/call-facts.js';
import { classNamed } from '../../../../values/classes.js';
import { findMethod } from '../../../../values/method-lookup.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import type { Operand } from '../../operand.js';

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

const ofValues = ({ name, list }: Loop, values: string, c: Compilation) =>
  `${c.module.once(`${c.module.api('linkOfValues')}(${quote(name)})`, name, 'of values')}(${list}, ${values})`;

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
    c.step(`${loop.result} = ${ofValues(loop, loop.result, c)};`);
  },
  // Whole numbers are added as they come. From the first other value on, the method gets them as a list.
  sum: (loop, c) => {
    const [total, rest] = [loop.result, c.store('null').code];
    c.step(`${total} = 0;`);
    loop.each((_, value) => {
      const isWhole = `${rest} === null && Number.isInteger(${value}) && Number.isSafeInteger(${total} + ${value})`;
      return `if (${isWhole}) ${total} += ${value}; else (${rest} ??= [${total}]).push(${value});`;
    });
    c.step(`if (${rest} !== null) ${total} = ${ofValues(loop, rest, c)};`);
  },
};

export const hasLoop = (name: string): boolean => findMethod(classNamed('Array'), name)?.facts.loop !== undefined;

/** Evaluates a block for the item in a variable. */
export type BlockValue = (item: Operand) => Operand;

/** Writes the loop of a method that has one, for when the receiver is an Array. */
export function loopOr(
  name: string,
  { code: list }: Operand,
  blockValue: BlockValue,
  other: () => Operand,
  c: Compilation,
): Operand {
  const result = c.store('null');
  const each: Loop['each'] = (turn) => {
    const index = c.store('0').code;
    c.labelled({ loop: { test: `${index} < ${list}.length`, next: `${index}++` } }, () => {
      const item = c.store(`${list}[${index}]`);
      c.step(turn(item.code, blockValue(item).code));
    });
  };
  const write = WRITERS[findMethod(classNamed('Array'), name)?.facts.loop as keyof typeof WRITERS];
  c.when(
    `Array.isArray(${list})`,
    () => write({ name, list, result: result.code, each }, c),
    () => c.step(`${result.code} = ${other().code};`),
  );
  return result;
}
