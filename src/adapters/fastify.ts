// Gives Fastify `reply.view`.

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { RenderOptions } from '../engine/render/options.js';
import type { RequestFacts } from '../engine/render/request.js';
import type { AsyncArguments, SharedData, ViewName, Views } from '../engine/render/view-types.js';
import { checkCallback, mergeParams, renderResponse, withAppFacts } from './exchange.js';
import type { AdapterOptions } from './options.js';
import { engineFrom } from './options.js';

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

export type FastifyOptions = AdapterOptions & {
  /** Gives the facts that only the app knows, when a view first asks for any. */
  request?: ((request: FastifyRequest, reply: FastifyReply) => RequestFacts) | undefined;
};

const factsOf = (request: FastifyRequest): RequestFacts => ({
  url: `${request.protocol}://${request.host ?? request.hostname}${request.originalUrl}`,
  method: request.method,
  referer: request.headers.referer,
  params: mergeParams(request.originalUrl.replace(/^[^?]*/, ''), request.body, request.params),
  session: (request as { session?: object }).session,
});

const LOCALS = Symbol('locals');
type WithLocals = FastifyReply & { [LOCALS]?: Record<string, unknown> };

/** For `fastify.register(erubyFastify, options)`. */
export async function erubyFastify(fastify: FastifyInstance, { request, ...options }: FastifyOptions): Promise<void> {
  checkCallback(request);
  const engine = engineFrom(options);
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
  fastify.decorateReply('viewAsync', async function (name: string, data?: object | null, given?: RenderOptions) {
    const exchange = {
      shared: this.locals ?? {},
      facts: () => withAppFacts(factsOf(this.request), request?.(this.request, this)),
      chosenType: () => this.getHeader('Content-Type')?.toString(),
    };
    const { html, type } = await renderResponse(engine.pages, exchange, name, data, given);
    this.type(type);
    return html;
  });
  // It never rejects, since a handler need not wait for it.
  fastify.decorateReply('view', function (name: string, data?: object | null, given?: RenderOptions) {
    this.viewAsync(name, data, given).then(
      (html) => void this.send(html),
      (error) => void this.send(error),
    );
    return this;
  });
}

// Its decorators belong to the scope that registers it.
Object.assign(erubyFastify, { [Symbol.for('skip-override')]: true, [Symbol.for('fastify.display-name')]: 'eruby' });
