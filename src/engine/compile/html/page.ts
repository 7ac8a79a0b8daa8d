// The context of each tag of a document, and the state at each position.

import type { ValueReading } from './attribute-value.js';
import { attributeText, readValue } from './attribute-value.js';
import type { Context, Reading } from './context.js';
import { readCss } from './css.js';
import type { Document, Piece } from './document.js';
import { holdsData, TAG } from './document.js';
import { Embedded, spanAt } from './embedded.js';
import { readScript } from './script.js';
import type { Attribute, Token } from './tokens.js';
import { tokensOfHtml } from './tokens.js';

const SCRIPT_TYPE = /^(|module|(text|application)\/(x-)?(java|ecma|j|live)script(1\.\d)?(\s*;.*)?)$/;
const JSON_TYPE = /^(importmap|speculationrules|.*[/+]json(\s*;.*)?)$/;
const DATA_NAME = /^(data|aria)-/;

const REFUSALS = {
  tagName: 'data cannot name an element. Choose between literal names, or use content_tag',
  attributeName: 'data cannot name an attribute that has a value. Start the name with data- or aria-, or use literals',
  unknownAttribute: 'the name of this attribute is not known until it renders. Write it whole, in each branch',
  unquoted: 'a statement cannot stand in an unquoted attribute that holds data. Put quotes around the value',
  delimiter: 'data could finish the markup that starts just before this tag. Write its < as an entity or an escape',
  nestedScript: 'browsers do not end a script that holds <!-- and then <script. Write the second as \\u003cscript',
};

export class PageReading implements Reading {
  readonly tokens: Token[];
  private readonly values = new Map<Attribute, ValueReading>();
  private readonly contents = new Map<Token, Reading | undefined>();

  constructor(readonly document: Document) {
    this.tokens = tokensOfHtml(document.html);
  }

  /** A literal or raw tag may come before a name, as in `<%= 'hidden ' if a %>href=`. */
  private nameOf({ start, nameEnd }: Attribute): { name: string; isKnown: boolean } {
    const { document } = this;
    let own = start;
    for (const tag of document.tagsIn(start, nameEnd)) if (tag.start === own && !holdsData(tag)) own = tag.end;
    const name = document.html.slice(own, nameEnd).toLowerCase();
    const isFixed = name !== '' && (DATA_NAME.test(name) || document.tagsIn(own, nameEnd).length === 0);
    return { name, isKnown: isFixed && document.edgeFrom(own + 1) > nameEnd };
  }

  valueOf(tag: Token, attribute: Attribute): ValueReading {
    const { start, end } = attribute.value as NonNullable<Attribute['value']>;
    const reading =
      this.values.get(attribute) ?? readValue(this.document, tag, this.nameOf(attribute).name, start, end);
    this.values.set(attribute, reading);
    return reading;
  }

  /** A type that a tag or a branch chooses may be a script's. */
  private scriptType(token: Token): string {
    const { document } = this;
    const type = attributeText(document, token, 'type') ?? '';
    const written = document.pieceAt(token.attributes.find(({ name }) => name === 'type')?.start ?? 0);
    const isSure =
      token.start === document.body.opening?.length ||
      (written?.reach ?? 0) >= (document.pieceAt(token.start - 1)?.index ?? 0);
    return isSure && type !== TAG ? type : '';
  }

  private readContent(token: Token): Reading | undefined {
    const embedded = () => new Embedded(this.document, token.start, token.end);
    if (token.name === 'style') return readCss(embedded(), false);
    const type = token.name === 'script' ? this.scriptType(token) : 'text';
    const holdsStatements = SCRIPT_TYPE.test(type);
    return holdsStatements || JSON_TYPE.test(type) ? readScript(embedded(), { holdsStatements }) : undefined;
  }

  private contentOf(token: Token): Reading | undefined {
    if (!this.contents.has(token)) this.contents.set(token, this.readContent(token));
    return this.contents.get(token);
  }

  private contextInValue(piece: Piece, tag: Token, attribute: Attribute): Context {
    const { start, end, quote } = attribute.value as NonNullable<Attribute['value']>;
    const context = { ...this.valueOf(tag, attribute).contextOf(piece), quote: quote || '"', isUnquoted: !quote };
    if (!this.nameOf(attribute).isKnown) return { ...context, refusal: REFUSALS.unknownAttribute };
    return !quote && this.document.edgeFrom(start) < end ? { ...context, refusal: REFUSALS.unquoted } : context;
  }

  private contextInTag(piece: Piece, tag: Token): Context {
    const { start } = piece;
    if (start < tag.start + tag.name.length) {
      const isHeading = /^h.$/.test(tag.name) && start === tag.start + 1;
      return isHeading ? { kind: 'heading' } : { kind: 'tag name', refusal: REFUSALS.tagName };
    }
    const attribute = tag.attributes.findLast((other) => other.start <= start);
    if (!attribute?.value) return { kind: 'tag' };
    if (start >= attribute.nameEnd) return this.contextInValue(piece, tag, attribute);
    const isDataName = DATA_NAME.test(this.document.before(piece, attribute.start).toLowerCase());
    return { kind: 'attribute name', refusal: isDataName ? undefined : REFUSALS.attributeName };
  }

  contextOf(piece: Piece): Context {
    const token = spanAt(this.tokens, piece.start);
    if (token?.kind === 'tag') return this.contextInTag(piece, token);
    const inner = token?.kind === 'raw text' ? this.contentOf(token)?.contextOf(piece) : undefined;
    const context: Context = inner
      ? { ...inner, within: token?.name }
      : { kind: token?.kind === 'comment' ? 'comment' : 'text' };
    // The escapers of scripts and styles write no slash that could follow a `<`.
    const [opener] = /<(\/[a-z]*|!-?)?$/i.exec(this.document.before(piece, 0, 12)) ?? [];
    const delimiters = token?.kind === 'raw text' ? [`</${token.name}`] : ['<!--', '</'];
    const mayFinish =
      opener && !(inner && opener === '<') && delimiters.some((whole) => whole.startsWith(opener.toLowerCase()));
    return mayFinish ? { ...context, refusal: REFUSALS.delimiter } : context;
  }

  private statesInTag(position: number, tag: Token): string[] {
    const between = `the tag <${tag.name}>`;
    const attribute = tag.attributes.findLast(({ nameEnd }) => nameEnd < position);
    const value = attribute?.value;
    if (!attribute || !value || position > value.end) return [between];
    if (position < value.start) return [`the start of ${attribute.name}=`];
    const reading = this.valueOf(tag, attribute);
    // A value that is checked as a whole must start and end in one branch.
    const which = reading.isChecked ? value.start : value.quote;
    const states = reading
      .statesAt(position)
      .map((state) => `the ${attribute.name} of <${tag.name}>\n${which} ${state}`);
    return !value.quote && position === value.end ? [between, ...states] : states;
  }

  /** The first line of a state names it for the user. */
  statesAt(position: number): string[] {
    const token = spanAt(this.tokens, position);
    if (!token) return ['text'];
    if (token.kind === 'comment') return ['a comment'];
    if (token.kind === 'tag') return this.statesInTag(position, token);
    const states = this.contentOf(token)?.statesAt(position);
    return (
      states?.map((state) => `${state === 'code' ? '' : 'a string or comment of '}<${token.name}>\n${state}`) ?? [
        `<${token.name}>`,
      ]
    );
  }

  /** Where the tokeniser and a browser would part ways. */
  get misreadScript(): { position: number; refusal: string } | undefined {
    for (const { kind, name, start, end } of this.tokens) {
      const code = kind === 'raw text' && name === 'script' ? this.document.html.slice(start, end) : '';
      const opener = code.indexOf('<!--', code.lastIndexOf('-->') + 1);
      if (opener >= 0 && /<script[\s/>]/i.test(code.slice(opener)))
        return { position: start + opener, refusal: REFUSALS.nestedScript };
    }
    return undefined;
  }
}
