// What both apps give to eruby: its options, the routes as helpers, and the facts of a request.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const pathTo = (name) => fileURLToPath(new URL(name, import.meta.url));

export const stylesheet = readFileSync(pathTo('site.css'), 'utf8');
export const searchScript = readFileSync(pathTo('search.js'), 'utf8');

/** A real app keeps its key, so that sessions outlive a restart. */
export const sessionKeys = [randomBytes(32).toString('hex')];

/** `eruby check --config examples/site.mjs` reads them too. */
export default {
  views: pathTo('../views'),
  locales: pathTo('locales'),
  layout: 'layouts/main',
  escape: 'context',
  helpers: {
    root_path: () => '/',
    seeds_path: () => '/seeds',
    new_seed_path: () => '/seeds/new',
    seed_path: (seed) => `/seeds/${seed.id}`,
    edit_seed_path: (seed) => `/seeds/${seed.id}/edit`,
  },
};

/** A validator words its own messages. Views add the name of the field. */
const MESSAGES = {
  en: { blank: 'is missing', unknown: 'must be one from the list', count: 'must be a number from 0 to 99' },
  de: { blank: 'fehlt', unknown: 'muss aus der Liste sein', count: 'muss eine Zahl von 0 bis 99 sein' },
};

export const messagesFor = (session) => MESSAGES[session.locale ?? 'en'];

export function rememberLocale(session, { locale }) {
  if (Object.keys(MESSAGES).includes(locale)) session.locale = locale;
}

/** A flash is shown once. */
export function requestFacts(session) {
  const { flash, locale } = session;
  delete session.flash;
  return { flash, locale, csrfToken: () => (session.token ??= randomBytes(24).toString('base64url')) };
}

export function isForged(method, session, body) {
  if (method === 'GET' || method === 'HEAD') return false;
  if (!session.token || typeof body?.authenticity_token !== 'string') return true;
  const [known, sent] = [Buffer.from(session.token), Buffer.from(body.authenticity_token)];
  return known.length !== sent.length || !timingSafeEqual(known, sent);
}

/** A browser can only POST a form, so the form names the verb that it means. */
export const verbIn = (body) => (body?._method === 'patch' ? 'PATCH' : undefined);
