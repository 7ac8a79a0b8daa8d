import { isError } from '../base/errors.js';
import type { Data } from './data.js';

const namesInData = new WeakMap<Error, string[]>();

/** Marks an error as that of a render. Only the names of the data are kept. */
export function noteFailure(error: unknown, data: Data): unknown {
  if (isError(error)) namesInData.set(error, Object.keys(data));
  return error;
}

/** Undefined for an error that no render raised. */
export const namesOfFailure = (error: unknown): string[] | undefined =>
  isError(error) ? namesInData.get(error) : undefined;
