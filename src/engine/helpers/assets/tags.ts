// The tags that bring in images, scripts, styles and media.

import { argumentError } from '../../base/errors.js';
import { extensionOf } from '../../base/paths.js';
import { splat } from '../../library/collections/splat.js';
import { capturedHtml } from '../../render/output.js';
import type { RenderState } from '../../render/render-state.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import { isWrittenHash, written } from '../../values/collections/written.js';
import { isRow } from '../../values/foreign/rows.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { attributes } from '../attributes.js';
import { known, step, take, taken } from '../holes.js';
import { blockHtml, element, joinHtml, optionsOf, textOf, voidElement } from '../markup.js';
import { popAttributes } from '../roles.js';
import { routeTo, urlFor } from '../urls.js';
import { type AssetKind, assetPath, PATH_OPTIONS } from './paths.js';

const MEDIA_TYPES = new Map(
  Object.entries({
    rss: 'application/rss+xml',
    atom: 'application/atom+xml',
    json: 'application/json',
    pdf: 'application/pdf',
    css: 'text/css',
    js: 'text/javascript',
    vtt: 'text/vtt',
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
    avif: 'image/avif',
    svg: 'image/svg+xml',
    mp4: 'video/mp4',
    webm: 'video/webm',
    mp3: 'audio/mpeg',
    ogg: 'audio/ogg',
    woff: 'font/woff',
    woff2: 'font/woff2',
    ttf: 'font/ttf',
    otf: 'font/otf',
  }),
);
const PRELOADED_AS = new Map(Object.entries({ 'text/javascript': 'script', 'text/css': 'style', 'text/vtt': 'track' }));

const mediaTypeOf = (source: unknown) => MEDIA_TYPES.get(extensionOf(toS(source)).slice(1));

export const assetUrl = step(
  (view: ViewContext, kind: AssetKind, given: unknown, source: unknown): string =>
    isRow(source) ? routeTo(view, source, 'url') : assetPath(view, source, kind, given),
  { gives: 'string' },
);

/** Takes the options that say where an asset is, and gives a function that uses them. */
export function locator(view: ViewContext, html: Hash, kind: AssetKind): (source: unknown) => string {
  const present = PATH_OPTIONS.filter((name) => html.has(name));
  const given = present.length > 0 ? Object.fromEntries(present.map((name) => [name, taken(html, name)])) : undefined;
  return (source) => assetUrl(view, kind, given, source);
}

export const nonceOf = step((render: RenderState) => render.requestFacts.cspNonce);

function withNonce({ render }: ViewContext, html: Hash): Hash {
  return html.get('nonce') === true ? html.set('nonce', nonceOf(render)) : html;
}

function withSize(html: Hash): Hash {
  const [, width, height = width] = /^([\d.]+)(?:x([\d.]+))?$/.exec(toS(take(html, 'size'))) ?? [];
  return width ? html.set('width', width).set('height', height) : html;
}

/** One tag for each of several scripts or styles. */
const eachSource =
  (kind: AssetKind, write: (path: string, html: Hash) => SafeHtml) =>
  (view: ViewContext, ...sources: unknown[]) => {
    const html = withNonce(view, popAttributes(sources));
    const pathOf = locator(view, html, kind);
    for (const headerOption of ['preload_links_header', 'nopush']) html.delete(headerOption);
    if (html.get('crossorigin') === true) html.set('crossorigin', 'anonymous');
    return joinHtml(
      [...new Set((sources.length > 1 ? known(sources) : sources).flat())].map((source) => write(pathOf(source), html)),
      '\n',
    );
  };

function imageTag(view: ViewContext, source: unknown, given?: unknown): SafeHtml {
  const html = optionsOf(given);
  if (truthy(html.get('size')) && truthy(html.get('width') ?? html.get('height')))
    argumentError('Cannot pass a :size option with a :height or :width option');
  const pathOf = locator(view, html, 'image');
  const srcset = html.set('src', pathOf(source)).get('srcset');
  if (truthy(srcset) && !isString(srcset))
    html.set(
      'srcset',
      listOf(srcset)
        .map(splat)
        .map(([file, size]) => `${pathOf(file)} ${toS(size)}`)
        .join(', '),
    );
  return voidElement('img', withSize(html));
}

function pictureTag(view: ViewContext, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const html = popAttributes(args);
  const [image, pathOf, sources] = [take(html, 'image'), locator(view, html, 'image'), args.flat()];
  if (block) return element('picture', capturedHtml(view.render, block, []), html);
  const choices = sources.map((source) => voidElement('source', { srcset: pathOf(source), type: mediaTypeOf(source) }));
  return element(
    'picture',
    joinHtml([...(choices.length > 1 ? choices : []), imageTag(view, sources.at(-1), image)]).html,
    html,
  );
}

const mediaTag =
  (kind: 'video' | 'audio') =>
  (view: ViewContext, ...args: unknown[]) => {
    const html = popAttributes(args);
    const paths = args.flat().map(locator(view, html, kind));
    const poster = { skip_pipeline: take(html, 'poster_skip_pipeline') };
    if (truthy(html.get('poster'))) html.set('poster', assetPath(view, html.get('poster'), 'image', poster));
    withSize(html);
    if (paths.length === 1) return element(kind, '', html.set('src', paths[0]));
    return element(kind, joinHtml(paths.map((src) => voidElement('source', { src }))).html, html);
  };

function feedLinkTag(view: ViewContext, kind: unknown = 'rss', target?: unknown, keywords?: unknown): SafeHtml {
  const given = optionsOf(keywords);
  const type = given.get('type') ?? MEDIA_TYPES.get(toS(kind));
  if (type == null) argumentError(`a feed that is not :rss, :atom or :json needs a type:, and this is ${brief(kind)}`);
  const isQuery = target == null || isWrittenHash(target);
  return voidElement('link', {
    rel: given.get('rel') ?? 'alternate',
    type,
    title: given.get('title') ?? toS(kind).toUpperCase(),
    href: urlFor(view, isQuery ? written(optionsOf(target, { only_path: false })) : target),
  });
}

function preloadLinkTag(view: ViewContext, source: unknown, given?: unknown): SafeHtml {
  const html = optionsOf(given);
  const href = locator(view, html, 'asset')(source);
  const type = html.get('type') ?? mediaTypeOf(source);
  const as =
    html.get('as') ?? PRELOADED_AS.get(mediaTypeOf(source) ?? '') ?? /^(audio|video|font|image)\//.exec(toS(type))?.[1];
  const crossorigin = take(html, 'crossorigin') ?? as === 'font';
  html.delete('nopush');
  const rel = type === 'module' ? 'modulepreload' : 'preload';
  const first = { rel, href, as, type, crossorigin: crossorigin === true ? 'anonymous' : crossorigin || null };
  return new SafeHtml(`<link${attributes(optionsOf(first, html))}>`);
}

export const inCdata = step((text: string) => text.replaceAll(']]>', ']]]]><![CDATA[>'), { gives: 'html' });

const cdata = (before: string, text: string, after: string) => `<![CDATA[${before}${inCdata(text)}${after}]]>`;

export const assetTagHelpers = (): HelperTable => ({
  plain: {
    'image_tag(1..2)': { roles: ['value'], hasStencil: true, run: imageTag },
    'video_tag(1..)': mediaTag('video'),
    'audio_tag(1..)': mediaTag('audio'),
    'javascript_include_tag(1..)': {
      hasStencil: true,
      run: eachSource('javascript', (src, html) => element('script', '', optionsOf({ src, crossorigin: null }, html))),
    },
    'stylesheet_link_tag(1..)': {
      hasStencil: true,
      run: eachSource('stylesheet', (href, html) =>
        voidElement('link', optionsOf({ rel: 'stylesheet', crossorigin: null, href }, html)),
      ),
    },
    'favicon_link_tag(0..2)': {
      hasStencil: true,
      run: (view, source = 'favicon.ico', given) => {
        const html = optionsOf(given);
        return voidElement(
          'link',
          optionsOf({ rel: 'icon', type: 'image/x-icon', href: locator(view, html, 'image')(source) }, html),
        );
      },
    },
    'auto_discovery_link_tag(0..3)': feedLinkTag,
    'preload_link_tag(1..2)': preloadLinkTag,
    'cdata_section(1)': (_, text) => new SafeHtml(cdata('', toS(text), '')),
  },
  maybeBlock: {
    'picture_tag(0..)': pictureTag,
    'javascript_tag(0..2)': {
      block: 'script',
      hasStencil: true,
      run: (view, block, ...args) => {
        const html = withNonce(view, popAttributes(args, block));
        const code = block ? blockHtml(view.render, block, []) : textOf(args[0]);
        return element('script', `\n//${cdata('\n', code, '\n//')}\n`, html);
      },
    },
  },
});
