// What eruby asks of one TypeScript project, whichever version of TypeScript the app has.

export interface Diagnostic {
  /** Undefined for the file that was asked about. */
  file: string | undefined;
  line: number;
  code: number;
  message: string;
  /** Whether it says that an import is not found, in a file that the views' types come from. */
  losesTypes?: boolean;
}

export interface Session {
  /**
   * Gives TypeScript's errors for a file with this text in the project's folder. `isThorough` also asks for the errors
   * in the project's own files that could hide a mistake in a view.
   */
  diagnose(source: string, isThorough: boolean): Diagnostic[];
  /** Reads the project ahead of the first question. */
  warm?(): void;
  /** Every file that it has read. */
  sources?(): string[];
  close?(): void;
}

/** A module is missing, has no types, or belongs to a project that was not built. */
export const isLostModule = ({ file, code }: Diagnostic): boolean =>
  file !== undefined && [2307, 2792, 6305, 7016].includes(code);

/** The file of questions and its tsconfig. Only `tsc` needs them on the disk. */
export const ownFilesIn = (folder: string): [file: string, config: string] => [
  `${folder}/.eruby-check-${process.pid}.ts`,
  `${folder}/.eruby-check-${process.pid}.json`,
];
