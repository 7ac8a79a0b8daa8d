// Locals, bare names, instance variables, globals and constants.

import { camelCase } from '../../../dispatch/attributes.js';
import { builtInHelper } from '../../../render/view-context.js';
import { isPlainName, quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { type Operand, text } from '../operand.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';
import { describeNode } from '../refused.js';
import type { Variable } from '../scope.js';
import { builtInCall } from './calls/named-calls.js';

export const jsName = (name: string, c: Compilation): string => c.module.unique(`$${name.replace(/\W/g, '')}`);

export function declare(name: string, c: Compilation, initial = 'null'): Variable {
  const variable = { name, js: jsName(name, c) };
  c.scope.variables.set(name, variable);
  c.step(`let ${variable.js} = ${initial};`);
  return variable;
}

/** Declares the locals of a block that are not its parameters. */
export function declareRest(names: string[], c: Compilation): void {
  for (const name of names) {
    if (!c.scope.variables.has(name))
      declare(name, c).shared = c.locals === 'locals' ? c.dataVariables.get(name) : undefined;
  }
}

export function readLocal(name: string, c: Compilation): Operand {
  const { js, shared } = c.scope.find(name) as Variable;
  return shared ? c.store(`${shared.test} ? ${shared.js} : ${js}`) : { code: js, isVariable: true };
}

export function writeLocal({ js, shared }: Variable, value: Operand, c: Compilation): void {
  c.step(`${js} = ${value.code};`);
  if (shared) c.step(`if (${shared.test}) ${shared.js} = ${js};`);
}

/** The value that the locals or the data give a name, or undefined. Each read is written out, to stay monomorphic. */
export const initialValue = (name: string, c: Compilation): string =>
  isPlainName(name)
    ? `(locals.${name} !== undefined ? locals.${name} : data.${name})`
    : `${c.module.name(name)}.initial(c, locals)`;

/** Calls the helper that a bare name is expected to mean, unless it turns out to mean something else. */
function helperOr(byName: string, node: NodeOf<'Call'>, c: Compilation): string {
  const { name } = node;
  const { kind } = c.analysis.targetOf(node);
  const slot = c.module.name(name);
  const isNoLocal = c.locals === 'locals' ? ` && !(${quote(name)} in locals)` : '';
  if (kind === 'app') return `(${slot}.fn !== undefined${isNoLocal} ? ${slot}.fn(c, undefined) : ${byName})`;
  if (kind !== 'builtIn' || builtInHelper(name)?.min !== 0) return byName;
  const isBuiltIn = `${slot}.fn === undefined && !(${quote(name)} in data)${isNoLocal}`;
  return `(${isBuiltIn} ? ${builtInCall(name, [], undefined, c)} : ${byName})`;
}

/** A name that is not one of the template's own variables. */
export function readBareName(node: NodeOf<'Call'>, c: Compilation, callsFunction = true): Operand {
  const { name } = node;
  const slot = c.module.name(name);
  const nearby = c.scope
    .names()
    .filter((other) => Math.abs(other.length - name.length) < 3)
    .slice(0, 30);
  const byName = `${slot}.read(c, ${c.locals}, ${quote(nearby)}${callsFunction ? '' : ', false'})`;
  const slowly = callsFunction ? helperOr(byName, node, c) : byName;
  const own = c.locals === 'locals' ? c.dataVariables.get(name) : undefined;
  c.at(node);
  if (own) return c.store(`${own.test} ? ${own.js} : ${slowly}`);
  if (c.locals !== 'locals' || !isPlainName(name)) return c.store(slowly);
  const { code } = c.store(`locals.${name}`);
  const isNoData = `${slot}.fn !== undefined || (${code} = data.${name}) === undefined || typeof ${code} === "function"`;
  c.step(`if (${code} === undefined && (${isNoData})) ${code} = ${slowly};`);
  return { code };
}

export function readIvar(name: string, c: Compilation): Operand {
  if (c.frame.owner.isMethod) return c.store(`${c.module.api('ivarOf')}(self, ${quote(name)})`);
  const key = name.slice(1);
  const slowly = `c.ivar(${quote(key)})`;
  if (!isPlainName(key)) return c.store(slowly);
  const { code } = c.store(`c.ivars?.get(${quote(key)})`);
  c.step(`if (${code} === undefined && (${code} = data[${quote(name)}]) === undefined) ${code} = data.${key};`);
  // That warns of the other spelling.
  if (camelCase(key) !== key) c.step(`if (${code} === undefined && data.${camelCase(key)} !== undefined) ${slowly};`);
  return { code };
}

function readMatch(part: string | number, c: Compilation): Operand {
  c.frame.owner.readsMatch = true;
  return c.store(`${c.module.api('matchPart')}(${JSON.stringify(part)})`);
}

export const isRubysGlobal = (name: string): boolean => /^\$(?:[^a-z]|std(?:in|out|err)$)/.test(name);

/** Ruby's own globals are mostly about IO. Any other lasts for one render. */
export function globalsFor(node: Node & { name: string }, c: Compilation): string {
  return isRubysGlobal(node.name) ? c.refuse(node, `the global ${node.name}`) : 'c.globals';
}

export function readGlobal(node: Node & { name: string }, c: Compilation): Operand {
  if (node.name === '$~') return readMatch('~', c);
  if (node.name === '$/') return text('\n');
  return c.store(node.name === '$!' ? 'c.rescued' : `${globalsFor(node, c)}?.get(${quote(node.name)})`);
}

/** The code of a constant or an `@@variable` inside a class or a module. Undefined anywhere else. */
export function scopedName(node: Node, name: string, c: Compilation): string | undefined {
  const nesting = c.isCode ? c.analysis.nestingOf(node) : [];
  if (nesting.length === 0) return undefined;
  return c.module.once(
    `new ${c.module.api('ScopedName')}(${c.module.name(name)}, ${quote(nesting)})`,
    name,
    'in scope',
  );
}

export function readConstant(node: Node, name: string, c: Compilation, path?: string): Operand {
  const scoped = is(node, 'ConstantPath') ? undefined : scopedName(node, name, c);
  const rest = path ? [quote(path)] : [];
  if (!scoped)
    return name.startsWith('@@')
      ? c.refuse(node, describeNode(node))
      : c.call(node, 'constant', ['c', c.module.name(name), ...rest]);
  c.at(node);
  return c.store(`${scoped}.read(${['c', ...rest].join(', ')})`);
}

/** `A::B`. An error for `A` can then tell what the whole name is for. */
function readPath(node: NodeOf<'ConstantPath'>, c: Compilation, tail = ''): Operand {
  const { parent } = node;
  const name = node.name ?? '';
  if (!parent) return readConstant(node, name, c);
  const rest = `::${name}${tail}`;
  const named = is(parent, 'ConstantRead') && readConstant(parent, parent.name, c, parent.name + rest);
  const owner = named || (is(parent, 'ConstantPath') ? readPath(parent, c, rest) : c.value(parent));
  return c.call(node, 'constantIn', [owner.code, quote(name)]);
}

export const variableHandlers: Handlers = {
  LocalVariableRead: (node, c) => readLocal(node.name, c),
  ItLocalVariableRead: (_, c) => readLocal('0it', c),
  InstanceVariableRead: (node, c) => readIvar(node.name, c),
  GlobalVariableRead: readGlobal,
  NumberedReferenceRead: (node, c) => readMatch(node.number, c),
  BackReferenceRead: (node, c) => readMatch(node.name.slice(1), c),
  ConstantRead: (node, c) => readConstant(node, node.name, c),
  ClassVariableRead: (node, c) => readConstant(node, node.name, c),
  ConstantPath: (node, c) => readPath(node, c),
};
