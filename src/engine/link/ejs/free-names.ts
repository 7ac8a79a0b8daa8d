// What compiled JavaScript views call.

import { didYouMean } from '../../base/suggest.js';
import { thrownByHelper, thrownByView } from '../../base/tracing.js';
import { toJs } from '../../dispatch/interop.js';
import { raw } from '../../library/active-support/output-safety.js';
import { chooseLayout } from '../../render/layouts.js';
import type { Helper } from '../../render/page-renderer.js';
import { markerFor, type Site } from '../../render/partial-call.js';
import { type Data, NO_LOCALS, provides, type Render } from '../../render/render-state.js';
import { sectionMark, sectionOf } from '../../render/sections.js';
import type { Template } from '../../render/template.js';
import { ambient } from '../../values/ambient.js';
import type { Block } from '../../values/block.js';
import { isPlainObject } from '../../values/js-objects.js';
import { SafeHtml } from '../../values/safe-html.js';
import { callFromJs, type Name } from '../name-slot.js';

/** The names that a view can call though nothing defines them. `typeof` does not see them, so old views stay as they were. */
function builtIn(render: Render, { name, template }: Name, offset: number): unknown {
  switch (name) {
    case 'layout':
      return (layout: unknown) => chooseLayout(render, template, layout, offset);
    case 'contentFor':
      return (section: unknown) => sectionMark(render, section);
    case 'defineContent':
      return (section: unknown) => sectionOf(render, section).html;
    case 'raw':
      return raw;
    case 'escapeFn':
      return template.escape;
    default:
      return undefined;
  }
}

/** EJS leaks an undeclared assignment as a global. Here it lasts for one render. */
export function ejsGlobals(render: Render): Data {
  const table = render.table<Data>('ejs');
  if (!table.has('globals')) table.set('globals', Object.create(null));
  return table.get('globals') as Data;
}

const NOTHING = Symbol('nothing');

function find(render: Render, locals: Data, slot: Name): unknown {
  const { name, fn } = slot;
  if (provides(locals, name)) return locals[name];
  if (fn)
    return 'helper' in fn
      ? guarded(fn.helper as Helper, render)
      : (...args: unknown[]) => forView(callFromJs(fn, render, args));
  if (!holdsAllData(locals) && provides(render.data, name)) return render.data[name];
  if (render.tables && name in ejsGlobals(render)) return ejsGlobals(render)[name];
  return name in globalThis ? (globalThis as Data)[name] : NOTHING;
}

const forView = (value: unknown) => (value instanceof SafeHtml ? value : toJs(value));

const guarded =
  (helper: Helper, render: Render) =>
  (...args: unknown[]) => {
    try {
      return helper.apply(render.data, args);
    } catch (error) {
      throw thrownByHelper(error);
    }
  };

/** A free name whose value was not plain data. */
export function ejsRead(
  render: Render,
  locals: Data,
  slot: Name,
  offset: number,
  use: 'read' | 'call' | 'typeof',
): unknown {
  let value = find(render, locals, slot);
  if (value === NOTHING && use === 'call') value = builtIn(render, slot, offset) ?? NOTHING;
  if (value !== NOTHING) return value;
  if (use === 'typeof') return undefined;
  const nearest = didYouMean(slot.name, [
    ...Object.keys(locals),
    ...Object.keys(render.data),
    ...slot.template.callableNames(),
  ]);
  return failInView(slot.template, offset, new ReferenceError(`${slot.name} is not defined${nearest}`));
}

function failInView(template: Template, offset: number, error: Error): never {
  throw template.trace(thrownByView(error), offset, '');
}

const usesThis = new WeakMap<object, boolean>();

/** The function that a free name calls. `with` makes all the data its `this`, which is only put together when it is used. */
export function callable(value: unknown, render: Render, locals: Data, slot: Name, offset: number): unknown {
  if (typeof value !== 'function')
    return failInView(slot.template, offset, new TypeError(`${slot.name} is not a function`));
  // The engine's own helpers and definitions are wrapped anew for each call.
  if (slot.fn) return value;
  let isMethod = usesThis.get(value);
  if (isMethod === undefined) {
    isMethod = /\bthis\b/.test(Function.prototype.toString.call(value));
    usesThis.set(value, isMethod);
  }
  if (!isMethod) return value;
  return value.bind(holdsAllData(locals) ? locals : ejsLocals(render, locals));
}

const LOCALS_PROTOTYPE = Object.assign(Object.create(null), { hasOwnProperty: Object.prototype.hasOwnProperty });

/** The getters and methods of data that is a class instance, which a plain copy would lose. */
function inheritedKeys(data: Data): Data | undefined {
  if (Object.getPrototypeOf(data) === Object.prototype) return undefined;
  const found: Data = {};
  for (
    let owner = Object.getPrototypeOf(data);
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) if (!(name in Object.prototype)) found[name] = data[name];
  }
  return found;
}

const holdsAllData = (locals: Data) => Object.getPrototypeOf(locals) === LOCALS_PROTOTYPE;

/** The `locals` of a view that uses the object itself. It is a copy, so that no view changes the caller's data. */
export const ejsLocals = (render: Render, locals: Data): Data =>
  Object.assign(Object.create(LOCALS_PROTOTYPE), inheritedKeys(render.data), render.data, locals);

/** Makes a `var` and the passed value of the same name one variable, as `with` does. */
export function ejsAlias(locals: Data, name: string, get: () => unknown, set: (value: unknown) => void): void {
  if (name in locals) Object.defineProperty(locals, name, { get, set, enumerable: true });
}

/** The object that an assignment to a free name goes to. */
export function ejsOwner(render: Render, locals: Data, slot: Name, offset: number, reads: boolean): Data {
  if (slot.name in locals) return locals;
  if (reads) ejsGlobals(render)[slot.name] = ejsRead(render, locals, slot, offset, 'read');
  return ejsGlobals(render);
}

/** The locals with the present values of those `var`s that were passed. */
export function ejsWithVars(render: Render, locals: Data, vars: Data): Data {
  const passed = Object.entries(vars).filter(([name]) => provides(locals, name) || provides(render.data, name));
  return { ...locals, ...Object.fromEntries(passed) };
}

/** As a spread of both, which is several times slower in Node 20. */
function merged(locals: Data, data: Data): Data {
  return Object.hasOwn(locals, '__proto__') || Object.hasOwn(data, '__proto__')
    ? { ...locals, ...data }
    : Object.assign({}, locals, data);
}

function startInclude(site: Site, render: Render, depth: number, locals: Data, name: unknown, data: unknown) {
  const inherited =
    data == null ? locals : locals === NO_LOCALS && isPlainObject(data) ? data : merged(locals, data as Data);
  // After an `await`, the render that is current and its depth may be another's.
  const outer = ambient.current;
  const outerDepth = render.depth;
  ambient.current = render;
  render.depth = depth;
  try {
    return site.start(render, name, inherited);
  } finally {
    ambient.current = outer;
    render.depth = outerDepth;
  }
}

export function ejsInclude(
  site: Site,
  render: Render,
  depth: number,
  locals: Data,
  isAwaited: boolean,
  name: unknown,
  data: unknown,
) {
  const text = startInclude(site, render, depth, locals, name, data);
  return typeof text === 'string' || isAwaited ? text : markerFor(render, site.traced(text));
}

const NATIVE_ERRORS: unknown[] = [TypeError, RangeError, ReferenceError, SyntaxError, URIError];

/** JavaScript's own errors are the view's faults, so their messages get its place. */
export function ejsError(error: unknown): unknown {
  if (!(error instanceof Error && NATIVE_ERRORS.includes(error.constructor))) return error;
  if (error instanceof TypeError && error.message.includes('$e_')) error.message = inViewTerms(error.message);
  return thrownByView(error);
}

/** V8 quotes the compiled code. This puts the view's own names back. */
const inViewTerms = (message: string) =>
  message
    .replace(/\("\$e_([^"]+)" , (?:(?:\(intermediate value\))+|\$e_callable\(\.\.\.\))\)/g, '$1')
    .replace(/\$e_all\b/g, 'locals')
    .replace(/\$e_v?_/g, '')
    .replace(/\$e_\w+(?:\(\.\.\.\))?/g, '(intermediate value)');

/** The arguments of a JavaScript definition that Ruby code or another view calls. */
export const ejsArguments = (render: Render, block: Block | undefined, args: unknown[]): unknown[] => [
  ...args.map(forView),
  ...(block ? [(...values: unknown[]) => forView(render.capture(block, values))] : []),
];

export const ejsArgumentsByName = (render: Render, locals: Data, names: (string | null)[]): unknown[] =>
  names.map((name) =>
    name === null
      ? { ...render.data, ...locals }
      : provides(locals, name)
        ? locals[name]
        : provides(render.data, name)
          ? render.data[name]
          : undefined,
  );

/** Gives the value. Its second argument is where compiled code restores the position. */
export const keep = (value: unknown): unknown => value;
