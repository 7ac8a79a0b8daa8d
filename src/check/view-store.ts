// The texts of the views, and what they compile to. Each is worked out again only when its text has changed.

import { type TemplateCompiler, toFunction } from '../engine/compile/template-compiler.js';
import { readTemplate, stampOf } from '../engine/files/disk.js';
import type { Language } from '../engine/render/output.js';
import { attempt, type Finding, type Spot } from './finding.js';
import { isAboutNesting, Mending } from './mending.js';
import type { SurveyedView } from './surveyed-view.js';

export interface Compiled {
  /** If it does not compile, this has stand-ins for the broken tags, or is undefined. */
  view: SurveyedView | undefined;
  findings: Finding[];
}

const MOST_MENDS = 12;

export class ViewStore {
  private readonly saved = new Map<string, { stamp: string; source: string }>();
  private readonly results = new Map<string, Compiled & { source: string }>();

  constructor(
    private readonly compiler: TemplateCompiler,
    private readonly show: (path: string) => string,
    private readonly encoding: string | undefined,
    /** The texts that an editor holds, by their paths. */
    private readonly unsaved: ReadonlyMap<string, string> = new Map(),
  ) {}

  sourceOf(path: string): string {
    const unsaved = this.unsaved.get(path);
    if (unsaved !== undefined) return unsaved;
    const [stamp, known] = [stampOf(path), this.saved.get(path)];
    if (stamp !== '' && stamp === known?.stamp) return known.source;
    const source = readTemplate(path, this.show(path), this.encoding);
    this.saved.set(path, { stamp, source });
    return source;
  }

  compiled(path: string, lang: Language = this.compiler.languageOf(path)): Compiled {
    const file = this.show(path);
    let result: Compiled = { view: undefined, findings: [] };
    attempt(result.findings, { origin: { file, source: '' }, offset: 0 }, () => {
      const source = this.sourceOf(path);
      const known = this.results.get(path);
      if (known?.source !== source) this.results.set(path, { source, ...this.compile(path, source, lang) });
      result = this.results.get(path) as Compiled;
    });
    return result;
  }

  /** After an error it goes on with the tags that are left, unless that would lose the code at the offset `kept`. */
  compile(path: string, source: string, lang: Language = this.compiler.languageOf(path), kept = -1): Compiled {
    const file = this.show(path);
    const result: Compiled = { view: undefined, findings: [] };
    const mending = new Mending(source, lang);
    for (let round = 0; round <= MOST_MENDS; round++) {
      const [origin, errors] = [{ file, source: mending.source }, [] as Finding[]];
      attempt(errors, { origin, offset: 0 }, () => {
        const { marks, ...generated } = this.compiler.generate(origin, lang);
        toFunction(origin, generated.code);
        result.view = { ...origin, ...generated, path, lang };
      });
      const [error] = errors;
      if (!error) break;
      const { offset } = error.place as Spot;
      const isNew =
        round === 0 || (!isAboutNesting(error.message) && offset < source.length && !mending.hasChanged(offset));
      if (isNew) result.findings.push(error);
      if (!mending.mend(offset, error.message) || mending.hasChanged(kept)) break;
    }
    return result;
  }
}
