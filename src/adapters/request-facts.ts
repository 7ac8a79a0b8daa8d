// Gathers the facts of a request from the adapter and the app's `request` callbacks. It needs nothing from Node.

import { Jump, tagOf } from '../engine/base/errors.js';
import { toJs } from '../engine/dispatch/interop.js';
import { nestFields } from '../engine/helpers/request/query.js';
import { renderSoon } from '../engine/render/async-render.js';
import type { Lookup } from '../engine/render/lookup/lookup.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import { FACT_NAMES, type PageCall, type RequestFacts } from '../engine/render/request.js';
import type { Html } from '../engine/render/template.js';
import { isPlainObject, isPromise } from '../engine/values/js-objects.js';

/** Gives the facts that only the app knows. It runs when a view first asks for one, or before the view if it is `async`. */
export type RequestCallback<Args extends unknown[]> = (...args: Args) => RequestFacts | PromiseLike<RequestFacts>;

export function checkCallback(request: unknown): void {
  if (request === undefined || typeof request === 'function') return;
  throw new TypeError("the option 'request' must be a function that gives the facts of a request");
}

/** An app's own callback comes before those of the apps that it is mounted in. */
export const withCallback = <Callback>(own: Callback | undefined, outer: Callback[] = []): Callback[] =>
  own && !outer.includes(own) ? [own, ...outer] : outer;

const queryIn = (url: string) => toJs(nestFields(new URLSearchParams(url.replace(/^[^?]*/, '')))) as object;

/** As in Rails, the route's parameters win over the query's, and those over the body's. A rewritten URL comes last. */
export function mergeParams(urls: string[], body: unknown, route: unknown): object {
  const layers = [isPlainObject(body) ? body : {}, ...[...new Set(urls)].map(queryIn), route ?? {}];
  return Object.fromEntries(layers.flatMap(Object.entries));
}

/** What `liveReload` does to one response. */
export interface Reloader {
  /** Adds the script, if the HTML is a whole page. */
  finish(html: string, nonce: () => unknown): string;
  fail(error: unknown): void;
}

export interface IncomingRequest<Args extends unknown[]> {
  /** The facts that the framework knows. */
  facts(): RequestFacts;
  input: NonNullable<PageCall['input']>;
  callbacks: RequestCallback<Args>[];
  args: Args;
  /** The `request` option of one call. */
  given?: RequestFacts | undefined;
  /** What `facts` and `input` must wait for. */
  ready?: Promise<unknown> | undefined;
  reloader?: Reloader | undefined;
}

/** The callbacks that are not declared `async`, and have given a promise. */
const seenToWait = new WeakSet<object>();
const waits = (callback: object) => seenToWait.has(callback) || tagOf(callback) === 'AsyncFunction';

/** Asks each callback at most once, and an outer one only for what the inner ones lack, since to read a flash clears it. */
class Answers<Args extends unknown[]> {
  private readonly answers: RequestFacts[] = [];
  private own: RequestFacts | undefined;
  /** Set when a view has asked a callback that turned out to need time. */
  pending: Promise<unknown> | undefined;

  constructor(private readonly request: IncomingRequest<Args>) {}

  /** Asks the callbacks up to the last that is known to need time. */
  askAhead(): Promise<unknown> | undefined {
    const { callbacks, args, ready } = this.request;
    const early = callbacks.slice(0, callbacks.findLastIndex(waits) + 1);
    const ask = async () => {
      await ready;
      for (const [index, callback] of early.entries()) this.answers[index] ??= (await callback(...args)) ?? {};
    };
    return early.length > 0 ? ask() : ready;
  }

  private answerOf(index: number): RequestFacts {
    const callback = this.request.callbacks[index] as RequestCallback<Args>;
    if (!this.answers[index] && !this.pending) {
      const answer = callback(...this.request.args);
      const keep = (facts: RequestFacts | undefined) => (this.answers[index] = facts ?? {});
      if (!isPromise(answer)) return keep(answer);
      seenToWait.add(callback);
      this.pending = Promise.resolve(answer).then(keep);
    }
    if (this.pending) throw new Jump();
    return this.answers[index] as RequestFacts;
  }

  private fact(name: string): unknown {
    const { given, callbacks } = this.request;
    const from = (facts: object | undefined) => {
      const value = (facts as Record<string, unknown> | undefined)?.[name];
      return name === 'csrfToken' && typeof value === 'function' ? value.bind(facts) : value;
    };
    let value = from(given);
    for (let index = 0; value === undefined && index < callbacks.length; index++) value = from(this.answerOf(index));
    if (value !== undefined) return value;
    this.own ??= this.request.facts();
    return from(this.own);
  }

  /** Each fact is looked up when it is first read, so the app's getters run only if a view needs them. */
  facts(): RequestFacts {
    const first = this.request.callbacks.length > 0 ? this.answerOf(0) : {};
    const [facts, known] = [{}, new Map<string, unknown>()];
    for (const name of new Set([...FACT_NAMES, ...Object.keys(first), ...Object.keys(this.request.given ?? {})])) {
      const get = () => (known.has(name) ? known : known.set(name, this.fact(name))).get(name);
      Object.defineProperty(facts, name, { get, enumerable: true });
    }
    return facts;
  }
}

/** Renders a page with its request. A view cannot wait, so one that met a callback's promise starts again after it. */
export function renderFor<Args extends unknown[]>(
  request: IncomingRequest<Args>,
  pages: PageRenderer,
  name: Lookup | string,
  data: unknown,
  call: PageCall,
  isHtml: () => boolean,
): Html {
  const answers = new Answers(request);
  const input = () => [...request.input(), request.facts().params];
  const whole = { ...call, request: () => answers.facts(), input };
  const { reloader } = request;
  /** Of a streamed page it gives the first piece, so that a failure before that is an ordinary one. */
  const finish = (text: string): Html => {
    const page = reloader && isHtml() ? reloader.finish(text, () => answers.facts().cspNonce) : text;
    const chunks = answers.pending ? undefined : call.stream?.chunks;
    return chunks ? chunks.first(page).then((head) => head ?? '') : page;
  };
  const attempt = (ready: Promise<unknown> | undefined): Html => {
    const unlessPending = (outcome: () => Html): Html => {
      const { pending } = answers;
      answers.pending = undefined;
      return pending ? attempt(pending) : outcome();
    };
    const failed = (error: unknown) =>
      unlessPending(() => {
        reloader?.fail(error);
        throw error;
      });
    let html: Html;
    try {
      html = renderSoon(pages, name, data, whole, ready);
      html = typeof html === 'string' ? finish(html) : html.then(finish);
    } catch (error) {
      return failed(error);
    }
    const done = (text: string) => unlessPending(() => text);
    return typeof html === 'string' ? done(html) : html.then(done, failed);
  };
  return attempt(answers.askAhead());
}
