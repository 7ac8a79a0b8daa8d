// What a render knows of the request. It comes with the call and never from the data, so data cannot forge it.

import { words } from '../base/words.js';

export interface RequestFacts {
  /** The whole URL, with its scheme and host. */
  url?: string | undefined;
  method?: string | undefined;
  referer?: string | null | undefined;
  /** By their names in lower case. They feed `cookies`, `request.user_agent` and `request.xhr?`. */
  headers?: Record<string, string | string[] | undefined> | undefined;
  params?: object | undefined;
  /** The parts of the path that the route matched. A route helper takes a segment from here if it is given none. */
  pathParams?: object | undefined;
  /** As in Rails: `admin/books` and `create`. Without them, the page's folder and file stand for them. */
  controller?: string | undefined;
  action?: string | undefined;
  session?: object | null | undefined;
  flash?: object | null | undefined;
  /** A function is called when a view first needs the token. */
  csrfToken?: (string | null | (() => string)) | undefined;
  /** For `csp_meta_tag`. */
  cspNonce?: string | null | undefined;
  locale?: string | null | undefined;
  /** The zone of this render's times, in place of the engine's. */
  timeZone?: string | null | undefined;
}

export const FACT_NAMES = words(
  'url method referer headers params pathParams controller action session flash csrfToken cspNonce locale timeZone',
);

/** The text of a streamed page, piece by piece. Each method gives undefined at the end. */
export interface PageChunks {
  /** Takes the page as it was rendered, with its markers. */
  first(page: string): Promise<string | undefined>;
  next(): Promise<string | undefined>;
  /** After this, no block runs. */
  cancel(): void;
}

/** How one page is to be rendered. */
export interface PageCall {
  layout?: string | false;
  request?: RequestFacts | (() => RequestFacts);
  /** Given by a caller that can stream. If the render sets `chunks`, its text must go through those. */
  stream?: { chunks?: PageChunks | undefined } | undefined;
  /** The query and the body, as the framework and eruby parsed them. It asks nothing of the app. */
  input?(): unknown[];
  /** The keys of the data that another engine would take for options, each with what to do here. */
  strayKeys?: Record<string, string>;
  /** Whether a `layout` that names no file is data to a JavaScript page, as it was in EJS. */
  layoutMayBeData?: boolean;
  /** Shared by the renders of one response, when a middleware renders the page and then its layout. */
  leakedNames?: Record<string, unknown>;
  /** Whether a text view is known to go into a layout of HTML. */
  isHtml?: boolean;
  /** Is told the page's format, and answers whether a text view may go out unescaped. */
  allowsPlainText?(format: string | undefined): boolean;
}
