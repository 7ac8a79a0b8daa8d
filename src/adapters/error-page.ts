// The page that shows a failed render in development.

import { isProduction } from '../engine/base/environment.js';
import type { TemplateError } from '../engine/base/errors.js';
import { escapeMarkup } from '../engine/base/escape-markup.js';
import { namesOfFailure } from '../engine/render/failures.js';
import { isHtmlType } from './exchange.js';
import { reloadScriptOf } from './live-reload.js';

const STYLE = `
:root { color-scheme: light dark; --page: #faf8f7; --card: #fff; --ink: #26211f; --quiet: #6d6561; --line: #e5dfdc; --alarm: #b3202c; --mark: #fde8e8 }
@media (prefers-color-scheme: dark) {
  :root { --page: #1b1918; --card: #252221; --ink: #ece7e4; --quiet: #a69e99; --line: #3b3634; --alarm: #ff8a8f; --mark: #48262a }
}
body { margin: 0; border-top: 6px solid var(--alarm); background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif }
main { max-width: 60rem; margin: 0 auto; padding: 2rem 1.25rem }
h1 { margin: .25rem 0 1rem; font-size: 1.5rem; line-height: 1.3; white-space: pre-wrap }
h2, .kind { margin: 1.75rem 0 .5rem; color: var(--quiet); font-size: .85rem; font-weight: 600 }
.kind { margin: 0; color: var(--alarm) }
h1, code { overflow-wrap: anywhere }
code, pre { font: .875rem/1.6 ui-monospace, monospace }
.hint { padding: .6rem 1rem; border-left: 4px solid #3d8b4f; background: var(--card) }
figure { margin: 1rem 0; overflow: hidden; border: 1px solid var(--line); border-radius: .5rem; background: var(--card) }
figcaption { padding: .5rem 1rem; border-bottom: 1px solid var(--line) }
pre { margin: 0; padding: .75rem 1rem; overflow-x: auto }
mark { display: inline-block; min-width: 100%; background: var(--mark); color: inherit }
pre b { color: var(--alarm) }
ol, ul { margin: 0; padding: 0; list-style: none }
ol span, footer { color: var(--quiet) }
ul { display: flex; flex-wrap: wrap; gap: .4rem }
ul li { padding: .1rem .6rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card) }
footer { margin-top: 2.5rem; font-size: .85rem }`;

/** The app's own policy might forbid the style. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** They describe the answer that failed. */
export const STALE_HEADERS = ['Content-Disposition', 'Content-Encoding', 'Content-Length', 'ETag', 'Last-Modified'];

const EXPRESS_KEYS = ['settings', '_locals', 'cache'];

function frameLine(line: string): string {
  if (line.startsWith('>')) return `<mark>${escapeMarkup(line)}</mark>`;
  return /^ +\|\s*\^$/.test(line) ? `<b>${line}</b>` : escapeMarkup(line);
}

const placeOf = ({ file, line, column }: Pick<TemplateError, 'file' | 'line' | 'column'>) =>
  `<code>${escapeMarkup(`${file?.replace(`${process.cwd()}/`, '')}:${line}:${column}`)}</code>`;

function htmlOf(error: TemplateError, keys: string[]): string {
  const { frame, chain = [] } = error;
  const [message = '', hint] = `${error.reason ?? error.message}`
    .split(/\.? (?=Did you mean )/)
    .map((text) => escapeMarkup(text));
  const names = keys.includes('_locals') ? keys.filter((key) => !EXPRESS_KEYS.includes(key)) : keys;
  const steps = chain.map((link) => `<li>${placeOf(link)} <span>${escapeMarkup(link.within)}</span></li>`);
  const sections = [
    `<p class="kind">${escapeMarkup(`${error.name}`)}</p><h1>${message}</h1>`,
    hint && `<p class="hint">${hint}</p>`,
    frame &&
      `<figure><figcaption>${placeOf(error)}</figcaption><pre>${frame.split('\n').map(frameLine).join('\n')}</pre></figure>`,
    steps.length > 1 && `<h2>How the render got there, last step first</h2><ol>${steps.join('')}</ol>`,
    '<h2>Names in the data</h2>',
    names.length > 0
      ? `<ul>${names.map((name) => `<li><code>${escapeMarkup(name)}</code></li>`).join('')}</ul>`
      : '<p>None.</p>',
    '<footer>eruby shows this page only outside production.</footer>',
  ];
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${message}</title><style>${STYLE}</style>
<main>${sections.filter(Boolean).join('\n')}</main></html>
`;
}

/** Undefined in production, and for an error that is not a render's. */
export function errorPageFor(thrown: unknown, environment?: unknown) {
  const keys = isProduction() || environment === 'production' ? undefined : namesOfFailure(thrown);
  if (!keys) return undefined;
  const reloadScript = reloadScriptOf(thrown);
  const nonce = reloadScript ? crypto.randomUUID() : '';
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': nonce ? `${POLICY}; script-src 'nonce-${nonce}'; connect-src 'self'` : POLICY,
    'Cache-Control': 'no-store',
  };
  return { headers, html: htmlOf(thrown as TemplateError, keys) + (reloadScript?.(nonce) ?? '') };
}

/** For a framework with no error page of ours. Its own answer to a failure is no page, and so would never reload. */
export const reloadingErrorPageFor = (thrown: unknown, type: unknown) =>
  reloadScriptOf(thrown) && !isHtmlType(`${type}`) ? errorPageFor(thrown) : undefined;
