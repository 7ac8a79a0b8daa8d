import type { Application, ErrorRequestHandler } from 'express';
import { errorPageFor, STALE_HEADERS } from './error-page.js';

/** Error middleware that shows a failed render outside production. It passes any other error on. */
export const errorPage = (): ErrorRequestHandler => (error, req, res, next) => {
  const page = res.headersSent ? undefined : errorPageFor(error, req.app.get('env'));
  if (!page) return next(error);
  // Express's own handler would have logged it so.
  if (req.app.get('env') !== 'test') console.error(error.stack);
  for (const name of STALE_HEADERS) res.removeHeader(name);
  res.status(500).set(page.headers).send(page.html);
};

const endsInErrorPage = new WeakSet<Application>();

/**
 * Express's own answer to a failure would never reload. Call this on a request, so that the page comes after the
 * app's own handlers. `isPassedOn` says that the request came from a server that takes back what fails.
 */
export function endInErrorPage(app: Application, isPassedOn: boolean): void {
  const { parent } = app as { parent?: Application };
  if (parent) endInErrorPage(parent, false);
  else if (!isPassedOn && !endsInErrorPage.has(app)) endsInErrorPage.add(app.use(errorPage()));
}
