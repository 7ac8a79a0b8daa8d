// 200,000 requests to each framework, 50 at a time, with one in ten failing halfway. Every answer is checked.
import { sendRequests, startServer } from './client.mjs';
import { writeViews } from './files.mjs';

const [BATCHES, BATCH] = [10, 20_000];
const views = writeViews(
  'load',
  {
    page: `<% layout 'frame'; @id = id %><% content_for :head do %>head <%= id %><% end %><%= render 'part', n: id.to_i %><%= render 'later' %>`,
    part: '<% capture do %>half<% raise "failed #{n}" if n % 10 == 0 %><% end %><p><%= n * 2 %> <%= cycle "a", "b" %></p>',
    frame: '<%= @id %>|<%= yield :head %>|<%= yield %>',
  },
  '.eruby',
);
writeViews('load', { later: '<% await new Promise(setImmediate) %><%= id %>' }, '.ejs');

const expected = (id) => (id % 10 === 0 ? `500 failed ${id}` : `200 ${id}|head ${id}|<p>${id * 2} a</p>${id}`);

for (const framework of ['express', 'koa']) {
  const server = await startServer(framework, 'eruby', views);
  const heaps = [];
  let wrong = 0;
  for (let first = 0; first < BATCHES * BATCH; first += BATCH) {
    const check = (number, status, body) => {
      if (`${status} ${body}` !== expected(first + number)) wrong++;
    };
    await sendRequests(server.port, BATCH, (number) => `/page?id=${first + number}&key${first + number}=1`, check);
    heaps.push(await server.heap());
  }
  server.stop();
  console.log(
    `${framework}: ${wrong} wrong of ${BATCHES * BATCH}. Heap after each ${BATCH}, MB: ${heaps.map((size) => size.toFixed(1)).join(' ')}`,
  );
  if (wrong > 0 || heaps.at(-1) > Math.min(...heaps) * 1.15) process.exitCode = 1;
}
