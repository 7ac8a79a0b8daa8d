// What a call means, as far as that is known before it runs.

import { words } from '../../../base/words.js';
import type { HelperFacts } from '../../../render/special-form.js';
import { builderMethod, builtInHelper } from '../../../render/view-context.js';
import { classNamed } from '../../../values/classes.js';
import { findMethod, NO_FACTS, ownMethods } from '../../../values/method-lookup.js';
import { is, type NodeOf } from '../parse/nodes.js';
import { constantName, type Namespace } from './namespaces.js';

export interface Target {
  kind: /** One of the file's own defs. */
    | 'def'
    /** A method of the object whose def the call stands in. */
    | 'self'
    /** One of the engine's helpers. */
    | 'app'
    /** A built-in helper, unless an import, a helper or a function in the data turns out to have its name. */
    | 'builtIn'
    /** A name that only the data or an import can give. */
    | 'unknown'
    /** A method of a receiver. */
    | 'method'
    /** An element of the tag builder, as in `tag.div`. */
    | 'element';
  /** Those of the built-in helper or method of this name, even if the app's own takes its place. */
  facts: HelperFacts;
}

export interface Surroundings {
  file: Namespace;
  /** The namespace of the method that the call stands in. */
  owner: Namespace | undefined;
  helpers: ReadonlySet<string>;
  /** Whether this is a `.rb` file, and no template. */
  isCode: boolean;
}

/** The class of a receiver is not known, so a method has the facts of whichever table has any for its name. */
function methodTarget({ name, receiver }: NodeOf<'Call'>): Target {
  const givesBuilder =
    is(receiver, 'Call') && receiver.isVariableCall() && builtInHelper(receiver.name)?.facts.buildsElements;
  const isElement = givesBuilder && /^[a-z]\w*$/.test(name) && name !== 'call';
  const constant = constantName(receiver)?.replace(/^::/, '');
  const entries = [
    constant === undefined ? undefined : ownMethods(`${constant}.`).get(name),
    ...['Kernel', 'String', 'Hash', 'RailsData'].map((owner) => ownMethods(owner).get(name)),
    builderMethod(name),
  ];
  return {
    kind: isElement ? 'element' : 'method',
    facts: entries.find((entry) => entry && entry.facts !== NO_FACTS)?.facts ?? NO_FACTS,
  };
}

/** The compiler writes these itself, whatever `self` is. */
const KEYWORD_LIKE = new Set(words('block_given? __method__ lambda proc loop raise fail binding'));

/** In a template, a Struct's method also sees the view's names. An object of a `.rb` file has only its own. */
function isOwnMethod({ name, receiver }: NodeOf<'Call'>, owner: Namespace, isCode: boolean): boolean {
  if (isCode) return receiver ? is(receiver, 'Self') : owner.defs.has(name) || !KEYWORD_LIKE.has(name);
  return (
    !receiver &&
    (name === 'new' || owner.members.includes(name) || owner.defs.has(name) || !!findMethod(classNamed('Struct'), name))
  );
}

export function targetOf(node: NodeOf<'Call'>, { file, owner, helpers, isCode }: Surroundings): Target {
  const { name, receiver } = node;
  if (owner && isOwnMethod(node, owner, isCode)) return { kind: 'self', facts: {} };
  const isOnView = is(receiver, 'Self') && !owner && !findMethod(classNamed('Object'), name);
  if (receiver && !isOnView) return methodTarget(node);
  const helper = builtInHelper(name);
  const facts = helper?.facts ?? {};
  if (!isCode && file.defs.has(name)) return { kind: 'def', facts };
  // A helper's module is compiled before the others are known, and most of its calls are to them.
  if (helpers.has(name) || (isCode && !helper)) return { kind: 'app', facts };
  return { kind: helper ? 'builtIn' : 'unknown', facts };
}
