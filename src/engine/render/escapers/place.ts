// What compiled code says of the place of a tag. Built modules hold these, so names are added and never changed.

export type EscaperName =
  | 'attribute'
  | 'attributeText'
  | 'comment'
  | 'names'
  | 'attributeName'
  | 'heading'
  | 'query'
  | 'queryText'
  | 'code'
  | 'json'
  | 'maybeJson'
  | 'name'
  | 'string'
  | 'css'
  | 'declarations'
  | 'cssString'
  /** No escaping makes data safe here, and the tag turned out to print some. */
  | 'refused'
  /** It takes output that is already text, and only keeps it in its place. */
  | 'raw';

export interface TagPlace {
  escaper: EscaperName;
  /** The quote of the attribute that the tag is in. */
  quote?: string;
  /** The element whose raw text the tag is in. */
  within?: string;
  /** In a script: the string will be parsed as HTML. */
  isMarkup?: boolean;
  /** In a script: between `[` and `]`. */
  isList?: boolean;
  startsStatement?: boolean;
}

/** What an escaper may ask of the template that it serves. */
export interface Site extends TagPlace {
  /** A value as the template's language prints it, unescaped. */
  text(value: unknown): string;
  json(value: unknown): string;
  warn(message: string): void;
}
