import { refuseCompiledSource } from '../../render/output.js';

/** Makes functions of a view print as they were written. Each `path` leads from the value to one of them. */
export function ejsWithSources<Value>(value: Value, sources: [path: string[], source: string | null][]): Value {
  for (const [path, source] of sources) {
    const fn = path.reduce<unknown>((owner, key) => (owner as Record<string, unknown>)[key], value);
    if (typeof fn === 'function' && !Object.hasOwn(fn, 'toString'))
      Reflect.defineProperty(fn, 'toString', {
        value: () => source ?? refuseCompiledSource(),
        writable: true,
        configurable: true,
      });
  }
  return value;
}
