// The places that can be assigned, with their receivers and indexes evaluated once.

import { quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import { codes, type Operand } from '../operand.js';
import { argumentsOf, is, kindOf, type Node } from '../parse/nodes.js';
import { describeNode } from '../refused.js';
import type { Variable } from '../scope.js';
import { callMethod } from './calls/method-calls.js';
import { placeOf, rebindIfString } from './calls/string-changes.js';
import { listItems } from './literals.js';
import { sendToSelf } from './methods.js';
import { globalsFor, readConstant, readGlobal, readIvar, readLocal, scopedName, writeLocal } from './variables.js';

export interface Target {
  read(): Operand;
  write(value: Operand): void;
  /** Takes the new text after the string here was changed. `write`, when left out. */
  rebind?(value: Operand): void;
}

function localTarget(name: string, c: Compilation): Target {
  const variable = c.scope.find(name) as Variable;
  return {
    read: () => readLocal(name, c),
    write: (value) => {
      variable.onChange = undefined;
      writeLocal(variable, value, c);
    },
    rebind: (value) => {
      writeLocal(variable, value, c);
      variable.onChange?.();
    },
  };
}

export function indexTarget(node: Node, receiver: Node, indexes: Node[], c: Compilation): Target {
  const place = placeOf(receiver, c);
  const owner = c.held(place.value);
  const keys = listItems(indexes, c).map((key) => c.held(key));
  return {
    read: () => callMethod({ node, receiver: owner, name: '[]', args: keys }, c),
    write: (value) => {
      callMethod({ node, receiver: owner, name: '[]=', args: [...keys, value] }, c);
      rebindIfString(owner, place, c);
    },
    rebind: (value) => keys.length === 1 && c.call(node, 'rebindIndex', codes([owner, ...keys, value])),
  };
}

export function attributeTarget(node: Node, owner: Operand, name: string, c: Compilation): Target {
  return {
    read: () => callMethod({ node, receiver: owner, name, args: [] }, c),
    write: (value) => callMethod({ node, receiver: owner, name: `${name}=`, args: [value] }, c),
    rebind: (value) => c.call(node, 'rebindAttribute', [owner.code, quote(name), value.code]),
  };
}

/** The target of a node that reads, writes or updates a variable, a constant, an index or an attribute. */
export function targetOf(node: Node, c: Compilation): Target {
  const kind = kindOf(node);
  if (kind === 'ItLocalVariableRead') return localTarget('0it', c);
  if (is(node, 'IndexTarget', 'IndexAndWrite', 'IndexOrWrite', 'IndexOperatorWrite'))
    return indexTarget(node, node.receiver as Node, argumentsOf(node), c);
  if (is(node, 'CallTarget', 'CallAndWrite', 'CallOrWrite', 'CallOperatorWrite')) {
    if (node.isSafeNavigation()) c.refuse(node, '`&.` before an operator assignment');
    const attribute = 'readName' in node ? node.readName : node.name.slice(0, -1);
    if (!is(node.receiver, 'Self') || !c.frame.owner.isMethod)
      return attributeTarget(node, c.held(c.value(node.receiver)), attribute, c);
    return {
      read: () => sendToSelf(node, attribute, [], undefined, c),
      write: (value) => sendToSelf(node, `${attribute}=`, [value], undefined, c),
    };
  }
  const named = node as Node & { name: string };
  const { name } = named;
  if (kind.startsWith('LocalVariable') || kind === 'RequiredParameter') return localTarget(name, c);
  if (kind.startsWith('InstanceVariable')) {
    return {
      read: () => readIvar(name, c),
      write: ({ code }) => {
        c.at(node);
        if (c.frame.owner.isMethod) c.call(node, 'setIvarOf', ['self', quote(name), code]);
        else c.step(`c.setIvar(${quote(name.slice(1))}, ${code});`);
      },
    };
  }
  if (name === '$~')
    return { read: () => readGlobal(named, c), write: (value) => c.call(node, 'setLastMatch', [value.code]) };
  if (kind.startsWith('GlobalVariable')) {
    return {
      read: () => readGlobal(named, c),
      write: (value) => c.step(`(${globalsFor(named, c)} ??= new Map()).set(${quote(name)}, ${value.code});`),
    };
  }
  const scoped = /^(ClassVariable|ConstantRead)/.test(kind) && scopedName(node, name, c);
  if (scoped) {
    const read = () =>
      kind.endsWith('OrWrite') ? c.store(`${scoped}.isSet() ? ${scoped}.read(c) : null`) : readConstant(node, name, c);
    return { read, write: (value) => c.step(`${scoped}.write(${value.code});`) };
  }
  const isPlainConstant = kind.startsWith('Constant') && !kind.startsWith('ConstantPath');
  if (!isPlainConstant) return c.refuse(node, describeNode(node));
  return {
    read: () =>
      kind === 'ConstantOrWrite' ? c.store(`${c.module.name(name)}.constant(c)`) : readConstant(node, name, c),
    write: (value) => c.step(`${c.module.name(name)}.assignConstant(c, ${value.code});`),
  };
}
