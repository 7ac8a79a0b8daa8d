// The text of the file that `eruby types` writes.

import { isInside } from '../../engine/base/paths.js';
import { parameterName } from '../../engine/compile/ejs/compile-ejs.js';
import { quote } from '../../engine/compile/module-writer.js';
import type { Node, NodeOf } from '../../engine/compile/ruby/parse/nodes.js';
import { descendants, is } from '../../engine/compile/ruby/parse/nodes.js';
import { parametersOf } from '../../engine/compile/ruby/syntax/definitions.js';
import type { ParameterKind } from '../../engine/link/ruby/arguments.js';
import type { Roots } from '../../engine/render/lookup/lookup.js';
import { candidatePaths } from '../../engine/render/lookup/lookup.js';
import type { SurveyedView } from '../surveyed-view.js';
import { namedParametersOf } from '../syntax.js';
import { Declarations } from './declarations.js';

export interface TypesOptions {
  /** Whether to type `res.render` too. */
  express: boolean;
  /** Whether to only export `Views`, for one engine of several. */
  isLocal: boolean;
}

type Kind = ParameterKind | 'requiredKeyword';
type ParameterList = [name: string, kind: Kind][];

/** Every name that finds this view. */
function namesOf({ path }: SurveyedView, paths: Set<string>, roots: Roots): string[] {
  const files = roots.views.filter((root) => isInside(path, root)).map((root) => path.slice(root.length + 1));
  const stems = files.flatMap((file) => [file.replace(/(\.html)?\.\w+$/, ''), file.replace(/\.\w+$/, ''), file]);
  const names = stems.flatMap((stem) => [stem.replace(/(^|\/)_([^/]*)$/, '$1$2'), stem, stem.replace(/\/index$/, '')]);
  return [...new Set(names)].filter(
    (name) => candidatePaths({ name, kind: 'view' }, roots).find((other) => paths.has(other)) === path,
  );
}

function kindsOf(def: NodeOf<'Def'>): ParameterList {
  const required = namedParametersOf(def).filter(({ isKeyword, fallback }) => isKeyword && !fallback);
  return parametersOf(def).map(([name, kind]) => [
    name,
    required.some((one) => one.name === name) ? 'requiredKeyword' : kind,
  ]);
}

function definitionsOf({ tree }: SurveyedView): Map<string, { parameters: ParameterList; takesBlock: boolean }> {
  if (tree.lang === 'js') {
    // JavaScript lets a call leave out any argument, but only a default says that this was meant.
    const kinds: Record<string, ParameterKind> = { RestElement: 'rest', AssignmentPattern: 'optional' };
    return new Map(
      tree.functions.map(({ id, params }) => {
        const parameters: ParameterList = params.map((node) => [
          parameterName(node) ?? '',
          kinds[node.type] ?? 'required',
        ]);
        return [id.name, { parameters, takesBlock: false }];
      }),
    );
  }
  const isForBlock = (node: Node) =>
    is(node, 'Yield', 'BlockParameter') || (is(node, 'Call') && /^(block_given\?|slots)$/.test(node.name));
  const defs = [...tree.analysis.file.defs.values()].flat();
  return new Map(
    defs.map((node) => [node.name, { parameters: kindsOf(node), takesBlock: [...descendants(node)].some(isForBlock) }]),
  );
}

/** `declared` is the type of the parameters, from a comment. */
function signatureOf(
  { parameters, takesBlock }: { parameters: ParameterList; takesBlock: boolean },
  declared?: string,
): string {
  const ofKinds = (...kinds: Kind[]) => parameters.filter(([, kind]) => kinds.includes(kind));
  const typeOf = (name: string) => (declared ? `Parameter<${declared}, ${quote(name)}>` : 'unknown');
  const keywords = ofKinds('keyword', 'requiredKeyword').map(
    ([name, kind]) => `${name}${kind === 'keyword' ? '?' : ''}: ${typeOf(name)}`,
  );
  const others = ofKinds('keywordRest').map(() => '[name: string]: unknown');
  const options = keywords.length + others.length > 0 ? `{ ${[...keywords, ...others].join('; ')} }` : '';
  const block = takesBlock ? '((...args: any[]) => unknown)' : '';
  const all = ofKinds('required', 'optional');
  const least = ofKinds('required').length;
  // With an optional parameter before a required one, the place of an argument does not tell its parameter.
  const isInOrder = all.every(([, kind], index) => (kind === 'required') === index < least);
  const positional = all.map(([name], index) => `arg${index + 1}: ${isInOrder ? typeOf(name) : 'unknown'}`);
  const [needsKeywords, hasRest] = [ofKinds('requiredKeyword').length > 0, ofKinds('rest').length > 0];
  const ends = [
    ...(needsKeywords ? [] : [block ? [`block?: ${block}`] : []]),
    ...(options ? [[`keywords${needsKeywords ? '' : '?'}: ${options}`, ...(block ? [`block?: ${block}`] : [])]] : []),
  ];
  const lists = Array.from({ length: all.length - least + 1 }, (_, more) =>
    positional.slice(0, least + more).map((text, index) => (index < least ? text : `${text} | undefined`)),
  ).flatMap((start) => (hasRest ? [[...start, '...rest: unknown[]']] : ends.map((end) => [...start, ...end])));
  return `(...args: ${lists.map((list) => `[${list.join(', ')}]`).join(' | ')}) => any`;
}

const union = (names: string[]) => names.map((name) => quote(name)).join(' | ') || 'never';

function dataOf({ tree }: SurveyedView, declared: string | undefined): string {
  const locals = tree.lang === 'ruby' ? tree.strictLocals : undefined;
  if (!locals) return declared ?? 'unknown';
  const optional = locals.names.filter((name) => !locals.required.includes(name));
  return `WithLocals<${declared ?? '{}'}, ${union(locals.required)}, ${union(optional)}>`;
}

function entriesOf(view: SurveyedView, names: string[], declarations: Declarations): string[] {
  const declared = declarations.nameOf(view);
  const definitions = [...definitionsOf(view)];
  const signatures = definitions.map(
    ([name, definition]) => `${quote(name)}: ${signatureOf(definition, declarations.nameOf(view, name))}`,
  );
  const fragments = definitions.map(([definition, { parameters }]) => {
    const named = (...kinds: Kind[]) =>
      union(parameters.filter(([name, kind]) => name && kinds.includes(kind)).map(([name]) => name));
    const own = declarations.nameOf(view, definition);
    const data = own ? `Omit<Partial<${declared ?? '{}'}>, keyof ${own}> & ${own}` : `Partial<${declared ?? '{}'}>`;
    return [
      definition,
      `WithLocals<${data}, ${named('required', 'requiredKeyword')}, ${named('optional', 'keyword')}>`,
    ];
  });
  return names.flatMap((name) => [
    `  ${quote(name)}: { data: ${dataOf(view, declared)}; definitions: { ${signatures.join('; ')} } };`,
    ...fragments.map(([definition, data]) => `  ${quote(`${name}#${definition}`)}: { data: ${data} };`),
  ]);
}

const WITH_LOCALS = `type WithLocals<Data, Given extends string, Defaulted extends string> = Omit<Data, Given | Defaulted> &
  { [K in Given]: K extends keyof Data ? Required<Data>[K] : unknown } &
  { [K in Defaulted]?: K extends keyof Data ? Data[K] : unknown };
type Parameter<Types, Name> = Name extends keyof Types ? Types[Name] : unknown;`;

const FOR_EVERY_CALL = `type Own = Views;
declare module 'eruby' {
  interface Views extends Own {}
}`;

// Express's own `render` takes anything, so an inline handler must also fit a second signature.
const FOR_EXPRESS = `import type { AsyncArguments, KnownKeys, SharedData } from 'eruby';
import type { NextFunction, Request, Response as CoreResponse } from 'express-serve-static-core';
import 'express';

type Done = (error: Error, html: string) => void;
type After<Name, Locals> = AsyncArguments<Views, Name, KnownKeys<Express.Locals> | KnownKeys<Locals> | keyof SharedData, Done>;
interface TypedResponse<Body, Locals extends Record<string, any>> extends CoreResponse<Body, Locals> {
  render<Name extends keyof Views>(name: Name, ...rest: After<Name, Locals>): void;
}
declare module 'express' {
  interface Response<ResBody = any, Locals extends Record<string, any> = Record<string, any>> {
    render<Name extends keyof Views>(name: Name, ...rest: After<Name, Locals>): void;
  }
}
declare module 'express-serve-static-core' {
  interface RequestHandler<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    (req: Request<P, ResBody, ReqBody, ReqQuery, LocalsObj>, res: TypedResponse<ResBody, LocalsObj>, next: NextFunction): unknown;
  }
}`;

export function viewsFile(
  views: SurveyedView[],
  roots: Roots,
  folder: string,
  { express, isLocal }: TypesOptions,
): string {
  const declarations = new Declarations(folder);
  const paths = new Set(views.map(({ path }) => path));
  const entries = views.flatMap((view) => entriesOf(view, namesOf(view, paths, roots), declarations));
  const sections = [
    "// Written by `eruby types`. Do not edit it.\nimport 'eruby';",
    declarations.imports.map(({ code }) => code).join('\n'),
    declarations.types.map(({ code }) => code).join('\n'),
    WITH_LOCALS,
    `export interface Views {\n${entries.join('\n')}\n}`,
    isLocal ? '' : FOR_EVERY_CALL,
    express ? FOR_EXPRESS : '',
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
