import type { SourceFile } from '../engine/base/positions.js';
import { lineAndColumn } from '../engine/base/positions.js';

export function problemAt({ file, source }: SourceFile, offset: number, message: string): string {
  const { line, column } = lineAndColumn(source, offset);
  return `${file}:${line}:${column}: ${message}`;
}

export const warningAt = (origin: SourceFile, offset: number, message: string): string =>
  problemAt(origin, offset, `warning: ${message}`);
