// For scaling.mjs: prints the megabytes that an engine keeps after rendering `count` different copies of a template.
import { json } from 'node:stream/consumers';
import { Engine } from 'eruby';
import { liveHeap } from './files.mjs';

const { source, lang, count, data } = await json(process.stdin);
globalThis.engine = new Engine();
const render = (text) => globalThis.engine.renderString(text, data, { lang });

// The parser loads with the first template, and is no part of a view's cost.
render('<%= 1 %>');
const before = liveHeap();
for (let copy = 0; copy < count; copy++) render(copy + source);
console.log(liveHeap() - before);
