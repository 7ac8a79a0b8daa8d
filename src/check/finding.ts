// What a check reports. The commands print it as a line, and the language server marks it in the editor.

import { lineAndColumn, type SourceFile } from '../engine/base/positions.js';
import { placesOf } from '../engine/base/tracing.js';

export interface Spot {
  origin: SourceFile;
  offset: number;
}

export interface Finding {
  /** A text names what is no template, such as an option. It is empty for a remark on all the views. */
  place: Spot | string;
  message: string;
  /** A warning does not fail the check. */
  isWarning: boolean;
}

export const problemAt = (origin: SourceFile, offset: number, message: string): Finding => ({
  place: { origin, offset },
  message,
  isWarning: false,
});

export const warningAt = (origin: SourceFile, offset: number, message: string): Finding => ({
  ...problemAt(origin, offset, message),
  isWarning: true,
});

/** Runs a step, and notes its error as a problem. `fallback` is the place of an error that has none. */
export function attempt(findings: Finding[], fallback: Finding['place'], step: () => void): void {
  try {
    step();
  } catch (error) {
    const { reason, message } = error as Error & { reason?: string };
    findings.push({ place: placesOf(error)[0] ?? fallback, message: reason ?? message, isWarning: false });
  }
}

/** `file:line:column: message`. */
export function lineOf({ place, message, isWarning }: Finding): string {
  const text = isWarning ? `warning: ${message}` : message;
  if (typeof place === 'string') return place ? `${place}: ${text}` : text;
  const { line, column } = lineAndColumn(place.origin.source, place.offset);
  return `${place.origin.file}:${line}:${column}: ${text}`;
}

/** `unknown keywords: :a, :b`. */
export const listOf = (what: string, names: string[]): string =>
  `${what}${names.length > 1 ? 's' : ''}: ${names.map((name) => `:${name}`).join(', ')}`;

/** File by file, and each from its top. */
export function inOrder(findings: Finding[]): Finding[] {
  const fileOf = ({ place }: Finding) => (typeof place === 'string' ? place : place.origin.file);
  const offsetOf = ({ place }: Finding) => (typeof place === 'string' ? 0 : place.offset);
  const ranks = new Map([...new Set(findings.map(fileOf))].map((file, rank) => [file, rank]));
  const rankOf = (finding: Finding) => ranks.get(fileOf(finding)) as number;
  return findings.toSorted((one, other) => rankOf(one) - rankOf(other) || offsetOf(one) - offsetOf(other));
}
