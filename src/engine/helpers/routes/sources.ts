// The routes of an app that has no `rails routes`: named patterns, or a router of Koa.

import type { RouteEntry } from '../../render/settings/app.js';
import type { RoutesOption } from '../../render/settings/options.js';

/** As in Rails, each route but the root may end in a format. */
const entryOf = (name: string, pattern: string): RouteEntry => ({
  name,
  pattern: /\/$|:format\b/.test(pattern) ? pattern : `${pattern}(.:format)`,
});

/** A router is read when views first need it, since an app may add to it after it has made its engine. */
export function entriesOf(routes: RoutesOption): () => RouteEntry[] {
  let entries: RouteEntry[] = [];
  return () => {
    const pairs = Array.isArray(routes.stack)
      ? routes.stack.map(({ name, path }) => [name, [path].flat()[0]])
      : Object.entries(routes);
    const current = pairs.flatMap(([name, path]) =>
      typeof name === 'string' && typeof path === 'string' ? entryOf(name, path) : [],
    );
    const isSame =
      current.length === entries.length &&
      current.every(({ name, pattern }, at) => name === entries[at]?.name && pattern === entries[at]?.pattern);
    if (!isSame) entries = current;
    return entries;
  };
}
