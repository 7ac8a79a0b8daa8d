// The `.rb` files of the option `rubyHelpers`.

import { raise } from '../base/errors.js';
import type { SourceFile } from '../base/positions.js';
import type { Audience, CodeFile } from '../link/app/program.js';
import type { CompiledTemplate } from '../link/linked-template.js';
import { listFiles, readTemplate, stampOf, statOf } from './disk.js';

/** Rails loads no constants from these folders of `lib`. Their files are scripts and templates. */
const NOT_CODE_IN_LIB = /^(assets|generators|tasks|templates)\//;

/** In the order in which Rails mixes them in: folder by folder, and by name without its ending. */
export function codePathsIn(folders: string[]): { name: string; path: string }[] {
  const stem = (name: string) => name.replace(/(_helper)?\.rb$/, '');
  return folders.flatMap((folder) => {
    if (!statOf(folder)?.isDirectory()) raise('IOError', `the rubyHelpers folder ${folder} does not exist`);
    const isLib = /(^|[\\/])lib[\\/]?$/.test(folder);
    const names = listFiles(folder).filter((name) => name.endsWith('.rb') && !(isLib && NOT_CODE_IN_LIB.test(name)));
    return names
      .sort((one, other) => (stem(one) < stem(other) ? -1 : 1))
      .map((name) => ({ name, path: `${folder}/${name}` }));
  });
}

type Compile = (origin: SourceFile, audience: Audience) => CompiledTemplate;

/** It is read when it is first needed, so a large folder of which a page uses little costs little. */
class FileOfCode implements CodeFile {
  private stamp = '';
  private source: string | undefined = undefined;
  private readonly results: Partial<Record<Audience, CompiledTemplate>> = {};

  constructor(
    readonly name: string,
    readonly file: string,
    private readonly compile: Compile,
  ) {}

  compiled(audience: Audience): CompiledTemplate {
    if (this.source === undefined) [this.stamp, this.source] = [stampOf(this.file), readTemplate(this.file, this.file)];
    this.results[audience] ??= this.compile({ file: this.file, source: this.source }, audience);
    return this.results[audience];
  }

  isCurrent(): boolean {
    if (this.source === undefined) return true;
    const [old, stamp] = [this.stamp, stampOf(this.file)];
    const isSame = (stamp !== '' && stamp === old) || readTemplate(this.file, this.file) === this.source;
    if (isSame) this.stamp = stamp;
    return isSame;
  }
}

/** Gives the same list for as long as no file has changed, come or gone. */
export function codeFilesIn(folders: string[], compile: Compile): () => CodeFile[] {
  let known: FileOfCode[] = [];
  return () => {
    const byPath = new Map(known.map((file) => [file.file, file]));
    const files = codePathsIn(folders).map(({ name, path }) => {
      const old = byPath.get(path);
      return old?.isCurrent() ? old : new FileOfCode(name, path, compile);
    });
    if (files.length !== known.length || files.some((file, index) => file !== known[index])) known = files;
    return known;
  };
}
