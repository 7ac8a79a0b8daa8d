// Many requests to each framework, 50 at a time, of which some fail halfway. Every answer is checked.
import { readStreams, sendRequests, startServer } from './client.mjs';
import { writeViews } from './files.mjs';

const BATCHES = 10;
const views = writeViews(
  'load',
  {
    page: `<% layout 'frame'; @id = id %><% content_for :head do %>head <%= id %><% end %><%= render 'part', n: id.to_i %><%= render 'later' %>`,
    part: '<% capture do %>half<% raise "failed #{n}" if n % 10 == 0 %><% end %><p><%= n * 2 %> <%= cycle "a", "b" %></p>',
    streamed: `<% layout 'frame'; @id = id %><% if id.to_i.odd? %><%= await value do |n| %><%= n %> <%= @id %><% rescue %>sorry<% end %><% else %><%= await(value) { |n| n } %><% end %>.`,
    frame: '<%= @id %>|<%= yield :head %>|<%= yield %>',
  },
  '.eruby',
);
writeViews('load', { later: '<% await new Promise(setImmediate) %><%= id %>' }, '.ejs');

function streamedPage(id) {
  if (id % 5 === 0) return `200 ${id}||${id % 2 ? 'sorry.' : '…'}`;
  return `200 ${id}||${id % 2 ? `${id} ${id}` : id}.`;
}

const KINDS = {
  whole: {
    batch: 20_000,
    expected: (id) => (id % 10 === 0 ? `500 failed ${id}` : `200 ${id}|head ${id}|<p>${id * 2} a</p>${id}`),
    send: (port, count, idOf, check) => sendRequests(port, count, (n) => `/page?id=${idOf(n)}&key${idOf(n)}=1`, check),
  },
  streamed: {
    batch: 5_000,
    expected: streamedPage,
    send: (port, count, idOf, check) =>
      readStreams(
        port,
        count,
        (n) => `/streamed?id=${idOf(n)}`,
        (n) => n % 7 === 0,
        check,
      ),
  },
};

for (const [kind, { batch, expected, send }] of Object.entries(KINDS)) {
  for (const framework of ['express', 'koa']) {
    const server = await startServer(framework, 'eruby', views);
    const heaps = [];
    let wrong = 0;
    for (let first = 0; first < BATCHES * batch; first += batch) {
      const check = (number, status, body) => {
        if (`${status} ${body}` !== expected(first + number)) wrong++;
      };
      await send(server.port, batch, (number) => first + number, check);
      heaps.push(await server.heap());
    }
    server.stop();
    const sizes = heaps.map((size) => size.toFixed(1)).join(' ');
    console.log(`${framework}, ${kind}: ${wrong} wrong of ${BATCHES * batch}. Heap after each ${batch}, MB: ${sizes}`);
    if (wrong > 0 || heaps.at(-1) > Math.min(...heaps) * 1.15) process.exitCode = 1;
  }
}
