// Whether a place is inside svg or MathML, where no text is raw and `<![CDATA[` starts text. See "Parsing tokens in
// foreign content" in the HTML standard.

import { words } from '../../base/words.js';

const LEAVE_FOREIGN_CONTENT = new Set(
  words(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta
  nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`),
);
const HOLD_HTML = { svg: words('foreignobject desc title'), math: words('mi mo mn ms mtext annotation-xml') };

export class ForeignContent {
  /** The open elements of svg and MathML. Those of HTML are not followed. */
  private readonly open: { name: string; language: 'svg' | 'math'; holdsHtml: boolean }[] = [];

  get isInside(): boolean {
    return this.open.at(-1)?.holdsHtml === false;
  }

  start(name: string, isSelfClosing: boolean): void {
    if (LEAVE_FOREIGN_CONTENT.has(name)) while (this.isInside) this.open.pop();
    const language = this.isInside ? this.open.at(-1)?.language : name;
    if (!isSelfClosing && (language === 'svg' || language === 'math'))
      this.open.push({ name, language, holdsHtml: HOLD_HTML[language].includes(name) });
  }

  end(name: string): void {
    const index = this.open.findLastIndex((element) => element.name === name);
    const isOwn = this.isInside || index === this.open.length - 1 || name === 'svg' || name === 'math';
    if (index >= 0 && isOwn) this.open.length = index;
  }
}
