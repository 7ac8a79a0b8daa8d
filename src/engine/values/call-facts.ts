// What the compiler must know of a built-in helper or method. It stands in the tables beside the function, so the
// compiler names none of them. A fact that is left out always has the safe meaning.

/**
 * What an argument is for. A Symbol literal differs from a string as a `url` (`:back`), a `fallback` (another key of
 * `t`) and a `field` (an attribute of the form's row). A `value` is only handed on, whatever it is.
 */
export type Role = 'text' | 'value' | 'url' | 'options' | 'element' | 'textKey' | 'fallback' | 'field';

export interface CallFacts {
  /** The roles of the first arguments. */
  roles?: Role[];
  keywordRoles?: Record<string, Role>;
  /**
   * Its block's text does not go where the block stands. A `label` also takes the place of the first argument, and a
   * `script` is JavaScript.
   */
  block?: 'captured' | 'label' | 'script';
  /** Whether it keeps the value of its block, even when its own is dropped. */
  keepsBlockValue?: boolean;
  /**
   * What its result is, for escaping by context. `rendered` is a template's text, and `encoded` is percent-encoded.
   * `text` is a string, or safe HTML in which every special character is escaped.
   * `raw`, `escapedHtml`, `escapedJs` and `maybeJson` are its one argument, marked or escaped.
   */
  gives?: 'rendered' | 'text' | 'encoded' | 'json' | 'maybeJson' | 'raw' | 'escapedHtml' | 'escapedJs';
  /** Whether it writes into the page. One that does not say may do so when its value is unused. */
  writes?: 'html' | 'raw' | 'never';
  /** Code of the compiler's own that takes the place of a call. See `compile/ruby/syntax/calls/intrinsics.ts`. */
  intrinsic?:
    | 'partial'
    | 'layout'
    | 'raise'
    | 'format'
    | 'print'
    | 'markRaw'
    | 'escapeHtml'
    | 'breakpoint'
    | 'slots'
    | 'await';
  /** Whether the compiler may write its markup into the code. It must then keep to the rules of `helpers/holes.ts`. */
  hasStencil?: boolean;
  /** Whether each method of what it gives with no arguments is an element, as in `tag.div`. */
  buildsElements?: boolean;
  /**
   * How a call on an Array, with a block and no arguments, is written as a loop. For `values`, the loop gathers what
   * the block gives for each item, and `ofValues` makes the result of those.
   */
  loop?: 'map' | 'select' | 'reject' | 'find' | 'any' | 'none' | 'all' | 'count' | 'sum' | 'values';
  ofValues?(list: unknown[], values: unknown[]): unknown;
  /** For a literal as the receiver, as in `3.days`: gives the method as a function of its arguments alone. */
  ofLiteral?(self: never): (...args: unknown[]) => unknown;
  /** Whether `defined?` sees a helper. A new one must not be seen, since a view may test for data of that name. */
  isDefined?: boolean;
  /** For what data answers as a Rails model: whether it wins over the row's own field of that name. */
  winsOverField?: boolean;
  /** For the same: whether a row answers it for its class, as in `post.class.model_name`. */
  answersForClass?: boolean;
  /** For the same: whether only the name of a model answers it, as in `post.model_name.plural`. */
  answersForName?: boolean;
}
