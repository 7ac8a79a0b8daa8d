// Binds the parameters of a def, a block or a lambda.

import type { DirectEntry } from '../../../render/callables.js';
import { isPlainName, quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import type { Line } from '../output/lines.js';
import { childrenOf, descendants, is, kindOf, type Node, type NodeOf } from '../parse/nodes.js';
import type { Variable } from '../scope.js';
import { assignTo } from './assignment.js';
import { declare, declareRest, jsName } from './variables.js';

export interface Signature {
  /** The parameter list of the JavaScript function. */
  list: string;
  /** Code that runs before the body, outside its `try`, so that a wrong call is reported at the caller. */
  checks: Line[];
  arity: number;
  takesKeywords: boolean;
  /** The variables of the parameters that are plain names, by position. */
  positional: (Variable | undefined)[];
  /** Set for a def that takes its keywords as an object, and leaves the checks to `bindingArguments`. */
  direct?: Omit<DirectEntry, 'run'>;
}

type Named = Node & { name: string | null; value?: Node };

/** Plain parameters, bound by JavaScript itself. */
function bindNames(names: string[], isStrict: boolean, hidden: number, c: Compilation): Signature {
  const positional = names.map((name) => ({ name, js: jsName(name, c) }));
  for (const variable of positional.toReversed()) c.scope.variables.set(variable.name, variable);
  const [first] = positional.map(({ js }) => js);
  const count = hidden > 0 ? `arguments.length - ${hidden}` : 'arguments.length';
  const checks = c.linesOf(() => {
    if (isStrict)
      c.step(
        `if (${count} !== ${names.length}) ${c.module.api('checkArity')}(${count}, ${names.length}, ${names.length});`,
      );
    else if (names.length > 1)
      c.when('arguments.length === 1', () => {
        c.step(`if (!Array.isArray(${first})) ${first} = ${c.module.api('destructure')}(${first});`);
        for (const [index, { js }] of [...positional.entries()].reverse()) c.step(`${js} = ${first}[${index}];`);
      });
  });
  return {
    list: positional.map(({ js }) => js).join(', '),
    checks,
    arity: names.length,
    takesKeywords: false,
    positional,
  };
}

/** A default value may assign a local of its own function, before the body declares that. */
function declareIfOwn({ name, depth }: NodeOf<'LocalVariableWrite'>, c: Compilation): void {
  if (depth === 0) declareRest([name], c);
}

/** Declares a parameter with what the call gave, or else with its default. */
function bind(parameter: Named, code: string, unnamed: string, c: Compilation): Variable {
  const variable = declare(parameter.name ?? unnamed, c, code);
  const { value } = parameter;
  for (const inner of value ? descendants(value, (part) => !is(part, 'Block', 'Lambda', 'Def')) : [])
    if (/^LocalVariable\w*(Write|Target)$/.test(kindOf(inner))) declareIfOwn(inner as NodeOf<'LocalVariableWrite'>, c);
  if (value) c.when(`${variable.js} === undefined`, () => c.branch(value, 'value', { code: variable.js }));
  return variable;
}

/** Whether a def has only named parameters, with none after an optional one. */
const takesDirectCalls = ({ requireds, rest, posts, keywords, keywordRest }: NodeOf<'Parameters'>) =>
  !rest &&
  posts.length === 0 &&
  requireds.every((parameter) => is(parameter, 'RequiredParameter')) &&
  (keywords as Named[]).every(({ name }) => isPlainName(name as string)) &&
  (!keywordRest || is(keywordRest, 'KeywordRestParameter'));

function bindDirectly(node: NodeOf<'Parameters'>, c: Compilation): Signature {
  const { requireds, optionals, keywordRest } = node;
  const keywords = node.keywords as Named[];
  const slots = [...requireds, ...optionals] as Named[];
  const positional = [
    ...slots.map((parameter, index) => bind(parameter, `given${index}`, '', c)),
    ...keywords.map((keyword) => bind(keyword, `keywords.${keyword.name}`, '', c)),
  ];
  if (keywordRest) bind(keywordRest as Named, 'keywords["**"]', '**', c);
  const namesOf = (list: Named[]) => list.map(({ name }) => name as string);
  const direct = {
    least: requireds.length,
    most: slots.length,
    names: namesOf(keywords),
    required: namesOf(keywords.filter(({ value }) => !value)),
    hasRest: keywordRest !== null,
  };
  const list = ['keywords', ...slots.map((_, index) => `given${index}`)].join(', ');
  return { list, checks: [], arity: -1, takesKeywords: keywords.length > 0 || direct.hasRest, positional, direct };
}

function bindAll(node: NodeOf<'Parameters'>, isStrict: boolean, c: Compilation): Signature {
  const { requireds, optionals, posts, keywords } = node;
  const forwards = is(node.keywordRest, 'ForwardingParameter');
  const rest = forwards ? node.keywordRest : node.rest;
  const keywordRest = is(node.keywordRest, 'KeywordRestParameter') ? node.keywordRest : null;
  const slots = [...requireds, ...optionals, ...(rest ? [rest] : []), ...posts];
  const least = requireds.length + posts.length;
  const keywordNames = (keywords as Named[]).map(({ name }) => name as string);
  const needed = keywords.filter((keyword) => is(keyword, 'RequiredKeywordParameter')).map(({ name }) => name);
  const takesKeywords = keywords.length > 0 || keywordRest !== null || is(node.keywordRest, 'NoKeywordsParameter');
  const spreads = !isStrict && (least > 0 ? slots.length > 1 || takesKeywords : optionals.length > 1);
  const checks = [
    takesKeywords
      ? `const keywords = ${c.module.api('takeKeywords')}(args, ${quote(keywordNames)}, ${quote(needed)}, ${keywordRest !== null});`
      : '',
    isStrict
      ? `${c.module.api('checkArity')}(args.length, ${least}, ${rest && !is(rest, 'ImplicitRest') ? 'Infinity' : least + optionals.length});`
      : '',
    spreads ? `if (args.length === 1) args = ${c.module.api('destructure')}(args[0]);` : '',
    `const bound = ${c.module.api('bindPositional')}(args, ${requireds.length}, ${optionals.length}, ${rest !== null}, ${posts.length});`,
  ];
  const positional = slots.map((parameter, index) => {
    if (!is(parameter, 'MultiTarget')) return bind(parameter as Named, `bound[${index}]`, '*', c);
    for (const inner of descendants(parameter)) if (is(inner, 'RequiredParameter')) declare(inner.name, c);
    assignTo(parameter, { code: `bound[${index}]` }, c);
    return undefined;
  });
  const named = (keywords as Named[]).map((keyword) =>
    bind(keyword, `keywords.get(${quote(keyword.name as string)})`, '', c),
  );
  if (keywordRest) bind(keywordRest, `${c.module.api('otherKeywords')}(keywords, ${quote(keywordNames)})`, '**', c);
  const isOpen =
    (rest !== null && !is(rest, 'ImplicitRest')) ||
    (isStrict && (optionals.length > 0 || (takesKeywords && needed.length === 0)));
  const arity = least + Number(needed.length > 0);
  return {
    list: '...args',
    checks: checks.filter(Boolean).map((step) => ({ step })),
    arity: isOpen ? ~arity : arity,
    takesKeywords,
    positional: [...positional, ...named],
  };
}

/** Declares the parameters of a def, a block or a lambda in the current scope. `hidden` counts our own arguments. */
export function bindParameters(given: Node | null, isStrict: boolean, hidden: number, c: Compilation): Signature {
  if (is(given, 'ItParameters')) return bindNames(['0it'], isStrict, hidden, c);
  if (is(given, 'NumberedParameters'))
    return bindNames(
      Array.from({ length: given.maximum }, (_, index) => `_${index + 1}`),
      isStrict,
      hidden,
      c,
    );
  const node = (is(given, 'BlockParameters') ? given.parameters : given) as NodeOf<'Parameters'> | null;
  if (node?.block && hidden === 0) c.refuse(node.block, 'a block parameter of a block');
  const all = node ? childrenOf(node).filter((parameter) => parameter !== node.block) : [];
  const names = all.flatMap((parameter) => (is(parameter, 'RequiredParameter') ? [parameter.name] : []));
  if (node && names.length < all.length && hidden > 0 && takesDirectCalls(node)) return bindDirectly(node, c);
  const signature =
    node && names.length < all.length ? bindAll(node, isStrict, c) : bindNames(names, isStrict, hidden, c);
  if (is(given, 'BlockParameters')) for (const local of given.locals as Named[]) declare(local.name as string, c);
  return signature;
}

/** Makes it an error to change a string that a caller passed, since the caller would not see the change. */
export function forbidChanges({ positional }: Signature, c: Compilation): void {
  for (const variable of positional) {
    if (variable) variable.onChange = () => c.step(`${c.module.api('changedArgument')}(${quote(variable.name)});`);
  }
}
