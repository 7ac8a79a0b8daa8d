// Both apps, `eruby check` and the editor read these options.
import { fileURLToPath } from 'node:url';
import type { EngineOptions } from 'eruby';

export const pathTo = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export default {
  views: pathTo('../views'),
  locales: pathTo('locales'),
  layout: 'layouts/main',
  imports: ['components', 'pager'],
  routes: { root: '/', seeds: '/seeds', new_seed: '/seeds/new', seed: '/seeds/:id', edit_seed: '/seeds/:id/edit' },
  escape: 'context',
  strict: true,
} satisfies EngineOptions;
