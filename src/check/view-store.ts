// The texts of the views, and what they compile to. Each is worked out again only when its text has changed.

import { type TemplateCompiler, toFunction } from '../engine/compile/template-compiler.js';
import { readTemplate, stampOf } from '../engine/files/disk.js';
import type { Language } from '../engine/render/output.js';
import { attempt, type Finding } from './finding.js';
import type { SurveyedView } from './surveyed-view.js';

export interface Compiled {
  /** Undefined if it does not compile. */
  view: SurveyedView | undefined;
  findings: Finding[];
}

export class ViewStore {
  private readonly saved = new Map<string, { stamp: string; source: string }>();
  private readonly results = new Map<string, Compiled & { source: string }>();

  constructor(
    private readonly compiler: TemplateCompiler,
    private readonly show: (path: string) => string,
    private readonly encoding: string | undefined,
  ) {}

  sourceOf(path: string): string {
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

  private compile(path: string, source: string, lang: Language): Compiled {
    const origin = { file: this.show(path), source };
    const result: Compiled = { view: undefined, findings: [] };
    attempt(result.findings, { origin, offset: 0 }, () => {
      const { marks, ...generated } = this.compiler.generate(origin, lang);
      toFunction(origin, generated.code);
      result.view = { ...origin, ...generated, path, lang };
    });
    return result;
  }
}
