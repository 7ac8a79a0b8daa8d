// The table in Ruby's own engines, where they are installed, and in eruby's enhancers.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Eruby } from 'eruby';
import { flat, median } from './files.mjs';
import { eruby } from './templates.mjs';
import { race, ratio } from './timing.mjs';

export function raceRuby(data) {
  const source = flat(eruby.table);
  const withEnhancer = (name) => {
    const template = new Eruby(source, { escape: true, enhancers: name ? [name] : [] });
    return name === 'Array' ? (version) => template.result(version).join('') : (version) => template.result(version);
  };
  const names = ['ArrayBuffer', 'StringBuffer', 'Simplify', 'PrintEnabled', 'Array'];
  const renderers = { Eruby: withEnhancer(), ...Object.fromEntries(names.map((name) => [name, withEnhancer(name)])) };
  const pages = data.map(renderers.Eruby);
  for (const render of Object.values(renderers)) assert.deepEqual(data.map(render), pages);
  const times = race(renderers, data);
  console.log("\nThe 20-row table in the Eruby class and in Ruby: µs, and times the plain class's");
  for (const [name, own] of Object.entries(times))
    console.log(`  ${name.padEnd(14)}${median(own).toFixed(2).padStart(9)}  ${ratio(own, times.Eruby).text}`);

  const ruby = spawnSync('ruby', [fileURLToPath(new URL('engines.rb', import.meta.url))], {
    input: JSON.stringify({ source, data, pages }),
    encoding: 'utf8',
  });
  if (ruby.error) return console.log('  Ruby is not installed.');
  assert.equal(ruby.status, 0, ruby.stderr);
  for (const [name, own] of Object.entries(JSON.parse(ruby.stdout))) {
    console.log(
      `  ${name.padEnd(14)}${own ? `${median(own).toFixed(2).padStart(9)}  ${ratio(own, times.Eruby).text}` : ' is not installed'}`,
    );
  }
}
