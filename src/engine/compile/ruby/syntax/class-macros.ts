// The calls in the body of a class or a module that declare something, such as `attr_reader` and `include`.

import { words } from '../../../base/words.js';
import type { Visibility } from '../../../dispatch/objects/method-owner.js';
import { quote } from '../../module-writer.js';
import { constantName } from '../analyse/namespaces.js';
import type { Compilation } from '../compilation.js';
import { argumentsOf, is, literalPairs, literalText, type Node, type NodeOf } from '../parse/nodes.js';

/** The fields of one declaration. A `Code` is written as it is, and any other value as JSON. */
export type Fields = Record<string, unknown> & { is: string };

export class Code {
  constructor(readonly text: string) {}
}

/** The body that a call stands in. */
export interface Body {
  readonly c: Compilation;
  /** The last name of its class. */
  readonly name: string;
  visibility: Visibility;
  isModuleFunction: boolean;
  statement(node: Node): Fields[];
  /** A function that gives the node's value. */
  thunk(node: Node): Code;
}

type Macro = (node: NodeOf<'Call'>, body: Body) => Fields[];

function nameIn(node: Node | undefined, call: NodeOf<'Call'>, c: Compilation): string {
  return literalText(node) ?? c.refuse(node ?? call, `\`${call.name}\` with a name that is not written out`);
}

const namesIn = (node: NodeOf<'Call'>, c: Compilation, given = argumentsOf(node)) =>
  given.map((name) => nameIn(name, node, c));

const attributes =
  (...kinds: string[]): Macro =>
  (node, { c, visibility }) =>
    namesIn(node, c).flatMap((name) => kinds.map((kind) => ({ is: kind, name, visibility })));

/** `private`, `private :name`, and `private def name`. */
const setVisibility: Macro = (node, body) => {
  const [visibility, outer] = [node.name as Visibility, body.visibility];
  body.visibility = visibility;
  if (!node.arguments_) body.isModuleFunction = false;
  const declared = argumentsOf(node).flatMap((given) =>
    is(given, 'Def', 'Call')
      ? body.statement(given)
      : { is: 'visibility', name: nameIn(given, node, body.c), visibility },
  );
  if (node.arguments_) body.visibility = outer;
  return declared;
};

const hideClassMethods: Macro = (node, body) =>
  argumentsOf(node).flatMap((given) => {
    const name = is(given, 'Def') ? given.name : nameIn(given, node, body.c);
    return [
      ...(is(given, 'Def') ? body.statement(given) : []),
      { is: 'singleton', body: [{ is: 'visibility', name, visibility: 'private' }] },
    ];
  });

const moduleFunction: Macro = (node, body) => {
  body.c.mixedIn.add(body.name);
  body.isModuleFunction ||= !node.arguments_;
  return argumentsOf(node).flatMap((given) => [
    ...(is(given, 'Def') ? body.statement(given) : []),
    { is: 'moduleFunction', name: is(given, 'Def') ? given.name : nameIn(given, node, body.c) },
  ]);
};

const RAILS_HELPERS =
  /^(::)?(ActionView::(Helpers(::\w+)?|Context|RecordIdentifier|RoutingUrlFor)|ActionDispatch::Routing::\w+|ERB::Util|Turbo::[\w:]+Helper|Rails\.application\.routes\.url_helpers)$/;

/** These add only ways to declare, which are followed or refused one by one. */
const DECLARING = /^(::)?(ActiveSupport::Concern|Forwardable)$/;

const mixIn: Macro = (node, body) =>
  argumentsOf(node)
    .toReversed()
    .flatMap((given): Fields[] => {
      const written = body.c.program.textOf(given.location);
      if (DECLARING.test(written)) return [];
      if (RAILS_HELPERS.test(written)) return [{ is: 'helpers' }];
      body.c.mixedIn.add(is(given, 'Self') ? body.name : written.replace(/.*::/, ''));
      return [{ is: node.name === 'prepend' ? 'prepend' : 'include', module: body.thunk(given) }];
    });

function targetIn(given: Node | undefined, node: NodeOf<'Call'>, body: Body): string | Code {
  return given && constantName(given) ? body.thunk(given) : nameIn(given, node, body.c);
}

const delegate: Macro = (node, body) => {
  const given = argumentsOf(node);
  const options = new Map(literalPairs(given.at(-1)) ?? body.c.refuse(node, '`delegate` with no `to:`'));
  const to = targetIn(options.get('to'), node, body);
  const prefix = options.get('prefix');
  const start = is(prefix, 'True') ? `${to}_` : (literalText(prefix)?.concat('_') ?? '');
  const rest = {
    allowsNil: is(options.get('allow_nil'), 'True'),
    visibility: is(options.get('private'), 'True') ? 'private' : 'public',
  };
  return namesIn(node, body.c, given.slice(0, -1)).map((method) => ({
    is: 'delegate',
    name: start + method,
    method,
    to,
    ...rest,
  }));
};

const MACROS: Record<string, Macro> = {
  public: setVisibility,
  protected: setVisibility,
  private: setVisibility,
  private_class_method: hideClassMethods,
  module_function: moduleFunction,
  attr: attributes('reader'),
  attr_reader: attributes('reader'),
  attr_writer: attributes('writer'),
  attr_accessor: attributes('reader', 'writer'),
  include: mixIn,
  prepend: mixIn,
  extend: (node, body) => [{ is: 'singleton', body: mixIn(node, body) }],
  alias_method: (node, { c }) => {
    const [name, of] = argumentsOf(node);
    return [{ is: 'alias', name: nameIn(name, node, c), of: nameIn(of, node, c) }];
  },
  delegate,
  delegate_missing_to: (node, body) => [
    { is: 'delegate', to: targetIn(argumentsOf(node)[0], node, body), visibility: 'private' },
  ],
  def_delegators: (node, body) => {
    const [first, ...names] = argumentsOf(node);
    const to = targetIn(first, node, body);
    return namesIn(node, body.c, names).map((name) => ({
      is: 'delegate',
      name,
      method: name,
      to,
      visibility: 'public',
    }));
  },
  def_delegator: (node, body) => {
    const [first, ...names] = argumentsOf(node);
    const [method, name = method] = namesIn(node, body.c, names);
    return [{ is: 'delegate', name, method, to: targetIn(first, node, body), visibility: 'public' }];
  },
};

/** They change nothing that a view could notice. A file is found by its constant, and a library is there or is an error when it is named. */
const WITHOUT_EFFECT = new Set(words('require require_relative require_dependency private_constant freeze'));

/** Undefined if the call declares nothing that eruby knows. */
export function declaredBy(node: NodeOf<'Call'>, body: Body): Fields[] | undefined {
  if (node.receiver || node.block) return undefined;
  if (WITHOUT_EFFECT.has(node.name)) return [];
  return Object.hasOwn(MACROS, node.name) ? MACROS[node.name]?.(node, body) : undefined;
}

/** The code of a list of declarations. */
export function codeOf(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[\n${value.map((item) => `${codeOf(item)},\n`).join('')}]`;
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? quote(value) : `${value}`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([key, field]) => `${key}: ${codeOf(field)}`).join(', ')} }`;
}
