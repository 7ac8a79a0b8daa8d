import type { SourceFile } from '../engine/base/positions.js';
import { lineAndColumn } from '../engine/base/positions.js';

export function warningAt({ file, source }: SourceFile, offset: number, message: string): string {
  const { line, column } = lineAndColumn(source, offset);
  return `${file}:${line}:${column}: warning: ${message}`;
}
