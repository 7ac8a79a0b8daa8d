// The language service of TypeScript 5 and 6. It parses a file again only when that has changed.

import { relative } from 'node:path';
import type * as TS from 'typescript';
import { statOf } from '../../engine/files/disk.js';
import { configFor, type Project } from './projects.js';
import { type Diagnostic, isLostModule, ownFilesIn, type Session } from './session.js';

/** Sessions share what they have parsed, so one that takes the place of another starts quickly. */
const registries = new Map<typeof TS, TS.DocumentRegistry>();
let lastVersion = 0;

export class ServiceSession implements Session {
  private readonly service: TS.LanguageService;
  private readonly file: string;
  private readonly configErrors: TS.Diagnostic[];
  private source = '';
  private version = ++lastVersion;

  constructor(
    private readonly ts: typeof TS,
    private readonly project: Project,
  ) {
    const { folder } = project;
    const [file, config] = ownFilesIn(folder);
    this.file = file;
    const json = configFor(project, [...project.files, file]);
    const { options, fileNames, projectReferences, errors } = ts.parseJsonConfigFileContent(
      json,
      ts.sys,
      folder,
      {},
      config,
    );
    this.configErrors = errors;
    const readFile = (path: string) => (path === file ? this.source : ts.sys.readFile(path));
    const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    const { useCaseSensitiveFileNames, directoryExists, getDirectories, readDirectory, realpath } = ts.sys;
    const registry =
      registries.get(ts) ?? ts.createDocumentRegistry(useCaseSensitiveFileNames, folder, jsDocParsingMode);
    registries.set(ts, registry);
    const host: TS.LanguageServiceHost = {
      ...{ directoryExists, getDirectories, readDirectory, readFile, jsDocParsingMode, ...(realpath && { realpath }) },
      useCaseSensitiveFileNames: () => useCaseSensitiveFileNames,
      getCompilationSettings: () => options,
      getProjectReferences: () => projectReferences,
      getScriptFileNames: () => fileNames,
      getScriptVersion: (path) => (path === file ? `${this.version}` : versionOf(path)),
      getScriptSnapshot(path) {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => folder,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (path) => path === file || ts.sys.fileExists(path),
    };
    this.service = ts.createLanguageService(host, registry);
  }

  warm(): void {
    this.service.getProgram()?.getTypeChecker();
  }

  sources(): string[] {
    return (this.service.getProgram()?.getSourceFiles() ?? []).map(({ fileName }) => fileName);
  }

  close(): void {
    this.service.dispose();
  }

  private converted({ file, start = 0, code, messageText }: TS.Diagnostic): Diagnostic {
    return {
      file:
        file?.fileName === this.file
          ? undefined
          : relative('', file?.fileName ?? this.project.config ?? 'tsconfig.json'),
      line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0,
      code,
      message: typeof messageText === 'string' ? messageText : messageText.messageText,
    };
  }

  /** What a file imports. One that is not found is undefined. */
  private importsOf(file: TS.SourceFile, checker: TS.TypeChecker): (TS.SourceFile | undefined)[] {
    const { ts } = this;
    return file.statements.flatMap((node) => {
      const hasNames = (ts.isImportDeclaration(node) && node.importClause) || ts.isExportDeclaration(node);
      const from = hasNames ? node.moduleSpecifier : undefined;
      return from ? [checker.getSymbolAtLocation(from)?.declarations?.[0]?.getSourceFile()] : [];
    });
  }

  /** Only a file with an import that is not found is checked whole, since that takes long. */
  private lostModules(program: TS.Program, own: TS.SourceFile): Diagnostic[] {
    const checker = program.getTypeChecker();
    const files = program.getSourceFiles().filter((file) => !file.fileName.includes('/node_modules/'));
    const imports = new Map(files.map((file) => [file, this.importsOf(file, checker)]));
    const behindViews = new Set([own]);
    for (const file of behindViews) for (const other of imports.get(file) ?? []) if (other) behindViews.add(other);
    return files
      .filter((file) => file !== own && imports.get(file)?.includes(undefined))
      .flatMap((file) =>
        program
          .getSemanticDiagnostics(file)
          .map((one) => ({ ...this.converted(one), losesTypes: behindViews.has(file) })),
      )
      .filter(isLostModule);
  }

  diagnose(source: string, isThorough: boolean): Diagnostic[] {
    if (source !== this.source) [this.source, this.version] = [source, ++lastVersion];
    const program = this.service.getProgram() as TS.Program;
    const own = program.getSourceFile(this.file) as TS.SourceFile;
    const syntax = program.getSyntacticDiagnostics(isThorough ? undefined : own);
    // As `tsc` does, it stops at these.
    const fatal = isThorough ? [...this.configErrors, ...syntax, ...program.getOptionsDiagnostics()] : syntax;
    if (fatal.length > 0) return fatal.map((one) => this.converted(one));
    const found = program.getSemanticDiagnostics(own).map((one) => this.converted(one));
    return isThorough ? [...found, ...this.lostModules(program, own)] : found;
  }
}

function versionOf(path: string): string {
  const stats = path.includes('/node_modules/') ? undefined : statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
}
