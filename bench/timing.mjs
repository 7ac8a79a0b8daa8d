import { median } from './files.mjs';

const ENTITIES = [
  [/&(quot|#34);?/g, '&quot;'],
  [/&(lt|#60);?/g, '&lt;'],
  [/&(gt|#62);?/g, '>'],
  [/&(amp|#38);?/g, '&amp;'],
  [/&#(39|x27);/g, "'"],
  [/&#x3D;/g, '='],
  [/\n/g, ''],
];

/** Engines spell entities differently, and some leave `>` and `'` alone. Helpers add line ends. An unescaped `<`, `&` or `"` still shows. */
export const canonical = (html) => ENTITIES.reduce((text, [pattern, entity]) => text.replace(pattern, entity), html);

/** Each loop is compiled apart, so that V8 sees one engine at its call. A rope is only paid for when it is flattened. */
const loopFor = (render, data, key) =>
  new Function(
    'render',
    'data',
    `// ${key}\nreturn (count) => { let bytes = 0; for (let n = 0; n < count; n++) bytes += Buffer.from(render(data[n % data.length])).length; return bytes; }`,
  )(render, data);

/** Microseconds for one render, in each of some rounds, with the engines taking turns. */
export function race(renderers, data, { rounds = 21, milliseconds = 20 } = {}) {
  const runners = Object.entries(renderers).map(([name, render]) => ({
    name,
    loop: loopFor(render, data, name + Math.random()),
    count: 8,
    times: [],
  }));
  const time = ({ loop, count }) => {
    const start = performance.now();
    loop(count);
    return ((performance.now() - start) * 1000) / count;
  };
  for (const runner of runners) {
    for (let warming = 0; warming < 10; warming++)
      runner.count = Math.ceil((milliseconds * 1000) / time(runner) / 8) * 8;
  }
  for (let round = 0; round < rounds; round++) {
    for (const index of runners.keys()) {
      const runner = runners[(index + round) % runners.length];
      runner.times.push(time(runner));
    }
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, times]));
}

/** How many times as long one engine takes as another: the median of the rounds, and the quartiles. */
export function ratio(times, base) {
  const sorted = times.map((time, round) => time / base[round]).sort((a, b) => a - b);
  const quartile = (share) => sorted[Math.floor(sorted.length * share)].toFixed(2);
  return { value: median(sorted), text: `${median(sorted).toFixed(2)} (${quartile(0.25)}–${quartile(0.75)})` };
}
