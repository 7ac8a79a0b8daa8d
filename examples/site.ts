// What both apps give to eruby: its options, the routes as helpers, and the facts of a request.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { EngineOptions, RequestFacts } from 'eruby';
import type { Messages, Seed, Sent } from './library.js';

export interface Session {
  locale?: 'en' | 'de';
  flash?: { notice: string };
  token?: string;
}

/** The session packages type theirs as anything, or as absent. */
export const sessionOf = (holder: { session?: unknown }) => holder.session as Session;

const pathTo = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export const stylesheet = readFileSync(pathTo('site.css'), 'utf8');
export const searchScript = readFileSync(pathTo('search.js'), 'utf8');

/** A real app keeps its key, so that sessions outlive a restart. */
export const sessionKeys = [randomBytes(32).toString('hex')];

/** `eruby check --config examples/site.ts` reads them too. */
export default {
  views: pathTo('../views'),
  locales: pathTo('locales'),
  layout: 'layouts/main',
  escape: 'context',
  strict: true,
  helpers: {
    root_path: () => '/',
    seeds_path: () => '/seeds',
    new_seed_path: () => '/seeds/new',
    seed_path: (seed: Seed) => `/seeds/${seed.id}`,
    edit_seed_path: (seed: Seed) => `/seeds/${seed.id}/edit`,
  },
} satisfies EngineOptions;

/** A validator words its own messages. Views add the name of the field. */
const MESSAGES = {
  en: { blank: 'is missing', unknown: 'must be one from the list', count: 'must be a number from 0 to 99' },
  de: { blank: 'fehlt', unknown: 'muss aus der Liste sein', count: 'muss eine Zahl von 0 bis 99 sein' },
};

export const messagesFor = (session: Session): Messages => MESSAGES[session.locale ?? 'en'];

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
export const verbIn = (body: Sent) => (body?._method === 'patch' ? 'PATCH' : 'POST');
