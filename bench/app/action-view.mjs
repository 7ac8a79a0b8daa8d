// The app's page that needs no routes, in Rails's own Action View, where it is installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { flat, median } from '../files.mjs';
import { APP_PAGES } from './pages.mjs';
import { TIME_ZONE } from './plain-helpers.mjs';

export function raceActionView(pages, results) {
  const given = ['strings'].map((name) => {
    const { data, renderers } = pages.find(({ title }) => title === name);
    const versions = data.map(({ posts }) => posts);
    return { name, source: flat(APP_PAGES[name].ruby), versions, expected: data.map(renderers.eruby) };
  });
  const ruby = spawnSync('ruby', [fileURLToPath(new URL('action-view.rb', import.meta.url))], {
    input: JSON.stringify(given),
    encoding: 'utf8',
    env: { ...process.env, TZ: TIME_ZONE },
  });
  if (ruby.error || ruby.status === 2) return console.log('\nAction View is not installed.');
  assert.equal(ruby.status, 0, ruby.stderr);
  const { version, times } = JSON.parse(ruby.stdout);
  console.log(`\nAction View ${version}: µs, and times eruby's`);
  for (const [name, own] of Object.entries(times)) {
    const ours = median(results.find(({ title }) => title === name).times.eruby);
    console.log(`  ${name.padEnd(14)}${median(own).toFixed(0).padStart(9)}  ${(median(own) / ours).toFixed(0)}`);
  }
}
