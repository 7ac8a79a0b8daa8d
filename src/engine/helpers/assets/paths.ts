// Where an asset is: in Rails's public folders, or wherever the `assetPath` option says.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { isBlank } from '../../library/active-support/object.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import { options } from '../../values/keywords.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { urlOf } from '../request/request.js';

const FOLDERS = {
  asset: '',
  image: '/images',
  javascript: '/javascripts',
  stylesheet: '/stylesheets',
  video: '/videos',
  audio: '/audios',
  font: '/fonts',
};
const EXTENSIONS: Record<string, string> = { javascript: '.js', stylesheet: '.css' };
const WHOLE_URL = /^([-a-z]+:\/\/|cid:|data:|\/\/)/i;
const PLAIN_NAME = /^[\w./-]+$/;
export const PATH_OPTIONS = words('extname host protocol skip_pipeline');

export type AssetKind = keyof typeof FOLDERS;

function locate({ template }: ViewContext, name: string, kind: AssetKind, skipsPipeline: boolean): string {
  if (name.startsWith('/')) return name;
  const usual = `${FOLDERS[kind] ?? ''}/${name}`;
  const { assetPath } = template.settings;
  if (!assetPath || skipsPipeline) return usual;
  const path = assetPath(name, usual);
  return typeof path === 'string' ? path : argumentError(`the assetPath option gave no path for '${name}'`);
}

function originFor({ render }: ViewContext, host: unknown, protocol: unknown): string {
  if (host == null) return protocol === 'request' ? urlOf(render).origin : '';
  const name = toS(host).replace(/\/$/, '');
  if (WHOLE_URL.test(name)) return name;
  if (protocol === 'relative') return `//${name}`;
  return `${(protocol ?? 'request') === 'request' ? urlOf(render).protocol : `${toS(protocol)}:`}//${name}`;
}

export function assetPath(view: ViewContext, source: unknown, usualKind: AssetKind, keywords?: unknown): string {
  if (keywords == null && typeof source === 'string') {
    if ((source[0] === '/' && !EXTENSIONS[usualKind]) || WHOLE_URL.test(source)) return source;
    const extension = EXTENSIONS[usualKind] ?? '';
    if (PLAIN_NAME.test(source))
      return locate(view, source.endsWith(extension) ? source : source + extension, usualKind, false);
  }
  if (source == null) argumentError('nil is not a valid asset source');
  const given = options(keywords, 'type', ...PATH_OPTIONS);
  const text = toS(source);
  if (isBlank(text)) return '';
  if (WHOLE_URL.test(text)) return text;
  const kind = toS(given.type ?? usualKind) as AssetKind;
  const [, name = '', tail = ''] = /^(.*?)([?#].+)?$/s.exec(text) ?? [];
  const extension = given.extname === false ? '' : toS(given.extname ?? EXTENSIONS[kind]);
  const path = locate(view, name.endsWith(extension) ? name : name + extension, kind, truthy(given.skip_pipeline));
  return (WHOLE_URL.test(path) ? '' : originFor(view, given.host, given.protocol)) + path + tail;
}

export const assetPathHelpers = (): HelperTable => ({
  plain: Object.fromEntries(
    (Object.keys(FOLDERS) as AssetKind[]).flatMap((kind) => [
      [
        `${kind}_path path_to_${kind}(1..2)`,
        (view: ViewContext, source: unknown, given: unknown) => assetPath(view, source, kind, given),
      ],
      [
        `${kind}_url url_to_${kind}(1..2)`,
        (view: ViewContext, source: unknown, given: unknown) =>
          assetPath(view, source, kind, optionsOf(given, { protocol: 'request' })),
      ],
    ]),
  ),
});
