// What a render knows of the request. It comes with the call and never from the data, so data cannot forge it.

export interface RequestFacts {
  /** The whole URL, with its scheme and host. */
  url?: string;
  method?: string;
  referer?: string | null;
  params?: object;
  session?: object | null;
  flash?: object | null;
  /** A function is called when a view first needs the token. */
  csrfToken?: string | null | (() => string);
  /** For `csp_meta_tag`. */
  cspNonce?: string | null;
  locale?: string | null;
}

/** How one page is to be rendered. */
export interface PageCall {
  layout?: string | false;
  request?: RequestFacts | (() => RequestFacts);
  /** Is told the page's format, and answers whether a text view may go out unescaped. */
  allowsPlainText?(format: string | undefined): boolean;
}
