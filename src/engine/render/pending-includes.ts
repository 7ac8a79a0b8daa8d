import { raise } from '../base/errors.js';

/**
 * Lets synchronous code include a view that awaits. The include gives a marker at once, and the finished text
 * replaces the marker when the page is done. The marker holds a `<`, to show how often it has been escaped since.
 */
export class PendingIncludes {
  private readonly texts: Promise<string>[] = [];
  /** Random, so that data cannot hold a marker. */
  private readonly key = `\ue000${crypto.getRandomValues(new BigUint64Array(1))[0]}`;

  markerFor(text: Promise<string>): string {
    // The failure is reported by `fill`, which may come later than the rejection.
    text.catch(() => {});
    return `${this.key}<${this.texts.push(text) - 1}i\ue001`;
  }

  async fill(html: string, escapeText: (text: string) => string): Promise<string> {
    const texts: string[] = [];
    for (const text of this.texts) texts.push(await text);
    const marker = new RegExp(`${this.key}(<|&(?:amp;)*lt;)(\\d+)i\ue001`, 'g');
    const replace = (text: string): string =>
      text.replace(marker, (_, sign: string, index: string) =>
        (sign.match(/;/g) ?? []).reduce((filled) => escapeText(filled), replace(texts[Number(index)] ?? '')),
      );
    const filled = replace(html);
    if (filled.includes(this.key))
      raise('TypeError', 'the text of a view that awaits was changed before it was ready. Write `await include(…)`');
    return filled;
  }
}
