// The statements of compiled code, as nodes. `printer.ts` alone turns them into text.

/** Computes, and writes nothing to the page itself. */
export type Step = { step: string };
/** Notes the place in the template for an error. */
export type Position = { at: number };
/** Says where in the template the next code comes from, for a source map. It prints nothing. */
export type Origin = { origin: number };
/** Writes constant text, or the string that an expression gives. */
export type Write = { text: string } | { value: string };
/** `return`, `break`, `continue` or `throw`. Nothing after it runs. */
export type Jump = { jump: string };
export type Branch = { test: string; yes: Line[]; no: Line[] };
/** A `for` loop if it has a `loop`, and else a block that `break` can leave. */
export type Labelled = { label?: string; loop?: { test?: string; next?: string }; body: Line[] };
export type Try = { attempt: Line[]; rescue?: { name?: string; body: Line[] }; ensure?: Line[] };
/** A function as an expression, with the code on each side of it. */
export type Closure = { before: string; closure: JsFunction; after: string };

export type Line = Step | Position | Origin | Write | Jump | Branch | Labelled | Try | Closure;

/** What the printer needs to know of a function. Much of it is only settled once all of the template is compiled. */
export interface FunctionFacts {
  readonly id: number;
  readonly kind: 'template' | 'def' | 'block' | 'lambda';
  readonly owner: FunctionFacts;
  readonly lines: Line[];
  readonly temps: string[];
  readonly sharesText: boolean;
  readonly holdsText: boolean;
  readonly catches: boolean;
  readonly readsMatch: boolean;
  readonly keepsMatch: boolean;
  readonly isJumpedTo: boolean;
  readonly endsEarly: boolean;
  readonly isMethod: boolean;
  readonly isGenerator: boolean;
}

export interface JsFunction {
  name?: string;
  parameters: string;
  /** They run outside its `try`, so that a wrong call is reported at the caller. */
  checks?: Line[];
  frame: FunctionFacts;
  offset: number;
  /** Its name in the chain of an error. */
  within: string;
}
