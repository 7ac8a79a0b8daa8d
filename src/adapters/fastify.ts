// Gives Fastify `reply.view`.

import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest, RegisterOptions } from 'fastify';
import { isProduction } from '../engine/base/environment.js';
import { isError, TemplateError } from '../engine/base/errors.js';
import type { StartedPage } from '../engine/render/late/web-stream.js';
import type { RequestFacts } from '../engine/render/request.js';
import type { RenderOptions } from '../engine/render/settings/options.js';
import type { AsyncArguments, SharedData, ViewName, Views } from '../engine/render/settings/view-types.js';
import { reloadingErrorPageFor } from './error-page.js';
import { renderResponse } from './exchange.js';
import { currentVersion, liveReloadFrom, RELOAD_HEADERS, RELOAD_PATH, type ReloadOption } from './live-reload.js';
import { nodeStreamOf } from './node-stream.js';
import type { AdapterOptions } from './options.js';
import { engineFrom } from './options.js';
import { checkCallback, mergeParams, type RequestCallback, withCallback } from './request-facts.js';

declare module 'fastify' {
  interface FastifyReply {
    /** Renders a view with `reply.locals` and then the data, and sends it. An `async` handler must return the call. */
    view<Name extends ViewName>(name: Name, ...rest: AsyncArguments<Views, Name, keyof SharedData>): FastifyReply;
    /** Gives the page, and sets its content type. */
    viewAsync<Name extends ViewName>(
      name: Name,
      ...rest: AsyncArguments<Views, Name, keyof SharedData>
    ): Promise<string>;
    locals: Record<string, unknown>;
  }
  interface FastifyInstance {
    /** Gives a page that is no response, such as a mail. */
    view<Name extends ViewName>(name: Name, ...rest: AsyncArguments<Views, Name>): Promise<string>;
  }
}

type Callback = RequestCallback<[request: FastifyRequest, reply: FastifyReply]>;

export type FastifyOptions = AdapterOptions &
  ReloadOption & {
    /** Gives the facts that only the app knows. */
    request?: Callback | undefined;
  };

const factsOf = (request: FastifyRequest): RequestFacts => ({
  url: `${request.protocol}://${request.host ?? request.hostname}${request.originalUrl}`,
  method: request.method,
  referer: request.headers.referer,
  headers: request.headers,
  params: mergeParams([request.originalUrl, request.url], request.body, request.params),
  pathParams: request.params as object,
  session: (request as { session?: object }).session,
});

const LOCALS = Symbol('locals');
type WithLocals = FastifyReply & { [LOCALS]?: Record<string, unknown> };

/** A scope inherits this from the one around it. */
const CALLBACKS = Symbol('callbacks');
type Scope = FastifyInstance & { [CALLBACKS]?: Callback[] };

const showsFrame = (error: unknown) => isError(error) && 'frame' in error && error.message.includes(`${error.frame}`);

/** Fastify's own error handler sends the message of an error, and that of a view's error shows its source. */
function hideSourceInProduction(fastify: FastifyInstance): void {
  const messages = new WeakMap<FastifyReply, string>();
  fastify.addHook('onError', (_request, reply, error, done) => {
    const showsViews = error instanceof TemplateError || showsFrame(error);
    if (showsViews && isProduction()) messages.set(reply, error.message);
    done();
  });
  fastify.addHook('onSend', (_request, reply, payload, done) => {
    const message = messages.get(reply);
    if (!message || typeof payload !== 'string') return done();
    const hidden = [message, JSON.stringify(message).slice(1, -1)].reduce(
      (text, shown) => text.replaceAll(shown, 'Internal Server Error'),
      payload,
    );
    done(null, hidden);
  });
}

function serveReloads(fastify: FastifyInstance): void {
  fastify.get(RELOAD_PATH, { logLevel: 'silent' }, (_, reply) => reply.headers(RELOAD_HEADERS).send(currentVersion()));
  const failures = new WeakMap<FastifyReply, Error>();
  fastify.addHook('onError', async (_request, reply, error) => void failures.set(reply, error));
  fastify.addHook('onSend', (_request, reply, _payload, done) => {
    const page = reloadingErrorPageFor(failures.get(reply), reply.getHeader('Content-Type'));
    if (page) reply.removeHeader('Content-Length').headers(page.headers);
    done(null, page?.html);
  });
}

type Call = [name: string, data?: object | null, options?: RenderOptions];

/** Fastify logs the error of a stream, and cuts the connection. */
function bodyOf({ html, rest }: StartedPage, { request, raw }: FastifyReply): string | Readable {
  if (!rest) return html;
  // For HEAD it reads a stream to its end.
  if (request.method === 'HEAD' || raw.destroyed) rest.cancel();
  const body = nodeStreamOf(html, rest, (error) => body.destroy(error));
  return body;
}

/** For `fastify.register(erubyFastify, options)`. */
export async function erubyFastify(fastify: FastifyInstance, given: FastifyOptions): Promise<void> {
  // Fastify passes the options of `register` itself on to a plugin.
  const { request, liveReload, prefix, logLevel, logSerializers, ...options } = given as FastifyOptions &
    RegisterOptions;
  checkCallback(request);
  const engine = engineFrom(options);
  const scope: Scope = fastify;
  if (!scope[CALLBACKS]) hideSourceInProduction(fastify);
  const path = fastify.prefix.replace(/\/$/, '') + RELOAD_PATH;
  const live = liveReloadFrom(liveReload, undefined, path);
  if (live && !fastify.hasRoute({ method: 'GET', url: path })) serveReloads(fastify);
  const callbacks = withCallback(request, scope[CALLBACKS]);
  scope[CALLBACKS] = callbacks;
  if (!fastify.hasReplyDecorator('locals')) {
    fastify.decorateReply('locals', {
      getter(this: WithLocals) {
        this[LOCALS] ??= {};
        return this[LOCALS];
      },
      setter(this: WithLocals, locals: Record<string, unknown>) {
        this[LOCALS] = locals;
      },
    });
  }
  fastify.decorate('view', (name: string, data?: object | null, given?: RenderOptions) =>
    engine.renderAsync(name, data, given),
  );
  const respond = async (reply: FastifyReply, streams: boolean, ...[name, data, given]: Call) => {
    const exchange = {
      streams,
      reloader: live?.reloaderFor(engine, reply.request.method),
      shared: reply.locals ?? {},
      facts: () => factsOf(reply.request),
      input: () => [reply.request.body, reply.request.query],
      callbacks,
      args: [reply.request, reply] as [FastifyRequest, FastifyReply],
      chosenType: () => reply.getHeader('Content-Type')?.toString(),
    };
    const page = await renderResponse(engine.pages, exchange, name, data, given);
    reply.type(page.type);
    return page;
  };
  fastify.decorateReply('viewAsync', async function (...call: Call) {
    return (await respond(this, false, ...call)).html;
  });
  // It never rejects, since a handler need not wait for it.
  fastify.decorateReply('view', function (...call: Call) {
    respond(this, true, ...call).then(
      (page) => void this.send(bodyOf(page, this)),
      (error) => void this.send(error),
    );
    return this;
  });
}

// Its decorators belong to the scope that registers it.
Object.assign(erubyFastify, { [Symbol.for('skip-override')]: true, [Symbol.for('fastify.display-name')]: 'eruby' });
