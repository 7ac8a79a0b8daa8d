// What both apps do with a request: its session, its language, its flash and its CSRF token.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { RequestFacts } from 'eruby';
import { pathTo } from './eruby.config.js';
import type { Sent } from './library.js';

export interface Session {
  locale?: 'en' | 'de';
  flash?: { notice: 'created' | 'updated' | 'deleted' };
  token?: string;
}

/** The session packages type theirs as anything, or as absent. */
export const sessionOf = (holder: { session?: unknown }) => holder.session as Session;

export const stylesheet = readFileSync(pathTo('site.css'), 'utf8');
export const searchScript = readFileSync(pathTo('search.js'), 'utf8');

/** A real app keeps its key, so that sessions outlive a restart. */
export const sessionKeys = [randomBytes(32).toString('hex')];

export function rememberLocale(session: Session, { locale }: NonNullable<Sent>): void {
  if (locale === 'en' || locale === 'de') session.locale = locale;
}

/** A flash is shown once. */
export function requestFacts(session: Session): RequestFacts {
  const { flash, locale } = session;
  delete session.flash;
  return { flash, locale, csrfToken: () => (session.token ??= randomBytes(24).toString('base64url')) };
}

export function isForged(method: string, session: Session, body: Sent): boolean {
  if (method === 'GET' || method === 'HEAD') return false;
  if (!session.token || typeof body?.authenticity_token !== 'string') return true;
  const [known, sent] = [Buffer.from(session.token), Buffer.from(body.authenticity_token)];
  return known.length !== sent.length || !timingSafeEqual(known, sent);
}

/** A browser can only POST a form, so the form names the verb that it means. */
export function verbIn(body: Sent): string {
  const verb = body?._method;
  return verb === 'patch' || verb === 'delete' ? verb.toUpperCase() : 'POST';
}
