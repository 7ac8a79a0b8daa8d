// An error gathers the places that it passes on its way out, and gets its message once, at the edge.

import { isError, Jump, TemplateError } from './errors.js';
import { codeFrame, lineAndColumn, type SourceFile } from './positions.js';

export interface Place {
  origin: SourceFile;
  offset: number;
  /** What the code there is: `view`, or `def list_items`. Empty inside a block, until its owner is passed. */
  within: string;
}

const traces = new WeakMap<Error, Place[]>();
const fromHelpers = new WeakSet<Error>();
const fromViews = new WeakSet<Error>();
const originals = new WeakMap<Error, { message: string; stack: string }>();
const LONGEST_CHAIN = 12;

/** An error that a helper threw keeps its message. */
export function thrownByHelper(error: unknown): unknown {
  if (isError(error) && !(error instanceof TemplateError)) fromHelpers.add(error);
  return error;
}

export function thrownByView(error: unknown): unknown {
  if (isError(error)) fromViews.add(error);
  return error;
}

/** The limits of the JavaScript engine, as the errors that Ruby has for them. */
function translated(error: Error): Error {
  if (
    error instanceof SyntaxError &&
    /^Invalid regular expression: .*: (Stack overflow|Regular expression too large)$/s.test(error.message)
  )
    return new TemplateError('RegexpError', 'this regexp is too large');
  if (!(error instanceof RangeError)) return error;
  if (error.message.startsWith('Maximum call stack size exceeded'))
    return new TemplateError('SystemStackError', 'stack level too deep');
  return /^Invalid (string length|array length|code point|count value)|^Maximum BigInt|maximum size exceeded/.test(
    error.message,
  )
    ? new TemplateError('RangeError', error.message)
    : error;
}

export function trace(thrown: unknown, origin: SourceFile, offset: number, within: string): unknown {
  if (!isError(thrown)) return thrown;
  const error = translated(thrown);
  const places = traces.get(error) ?? [];
  const last = places.at(-1);
  if (last?.within === '' && last.origin === origin) last.within = within;
  else if (places.length < LONGEST_CHAIN) places.push({ origin, offset, within });
  else places[LONGEST_CHAIN - 1] = { origin, offset, within };
  traces.set(error, places);
  return error;
}

export const placesOf = (error: unknown): Place[] => (isError(error) && traces.get(error)) || [];

function define(error: Error, properties: object): void {
  // Reflect gives up quietly on a frozen error.
  for (const [name, value] of Object.entries(properties))
    Reflect.defineProperty(error, name, { value, writable: true, configurable: true });
}

/** Writes the gathered places into the error. */
export function explain(thrown: unknown): unknown {
  if (thrown instanceof Jump)
    return new TemplateError('LocalJumpError', 'break or return from a block whose call has ended');
  const places = placesOf(thrown);
  const [first] = places;
  if (!isError(thrown) || !first) return thrown;
  const original = originals.get(thrown) ?? { message: thrown.message, stack: thrown.stack ?? '' };
  originals.set(thrown, original);
  // An error of ours may still pass through an outer render. One of a helper's may be thrown again.
  if (!(thrown instanceof TemplateError)) traces.delete(thrown);
  const chain = places.map(({ origin, offset, within }) => ({
    file: origin.file,
    ...lineAndColumn(origin.source, offset),
    within: within || 'block',
  }));
  const { file, line, column } = chain[0] as (typeof chain)[0];
  const frame = codeFrame(first.origin.source, line, column);
  const route = chain.map(
    (link, index) => `\n  ${index ? 'from' : 'at'} ${link.file}:${link.line}:${link.column} (${link.within})`,
  );
  const report = `${file}:${line}:${column}: ${original.message}\n\n${frame}${chain.length > 1 ? `\n${route.join('')}` : ''}`;
  define(thrown, { file, line, column, frame, chain, reason: original.message });
  if (thrown instanceof TemplateError || (fromViews.has(thrown) && !fromHelpers.has(thrown))) {
    define(thrown, { message: report, stack: `${thrown.name}: ${report}` });
  } else {
    define(thrown, { stack: `${original.stack}\n\nIn the view ${report}` });
  }
  return thrown;
}

/** An error found while compiling. */
export function failAt(origin: SourceFile, offset: number, name: string, message: string): never {
  throw trace(new TemplateError(name, message), origin, offset, 'view');
}

/** Runs a step of the public interface. */
export function explaining<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw explain(error);
  }
}
