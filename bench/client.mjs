import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { connect } from 'node:net';

export async function startServer(...args) {
  const child = fork(new URL('server.mjs', import.meta.url), args, { execArgv: ['--expose-gc'] });
  const [port] = await once(child, 'message');
  const heap = async () => child.send('heap') && (await once(child, 'message'))[0];
  return { port, heap, stop: () => child.disconnect() };
}

/**
 * Sends `count` requests over loopback, 50 at a time. It speaks HTTP itself, because Node's client would take more
 * of the machine than the server does.
 */
export async function sendRequests(port, count, pathOf, check) {
  let sent = 0;
  const connection = () =>
    new Promise((resolve, reject) => {
      const socket = connect(port, '127.0.0.1')
        .setEncoding('latin1')
        .setTimeout(20_000, () => socket.destroy(new Error('no answer')));
      let [number, received] = [0, ''];
      const ask = () => {
        [number, received] = [sent++, ''];
        if (number < count) socket.write(`GET ${pathOf(number)} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
        else socket.end(resolve);
      };
      socket
        .on('connect', ask)
        .on('error', reject)
        .on('data', (chunk) => {
          received += chunk;
          const start = received.indexOf('\r\n\r\n') + 4;
          if (start < 4 || received.length < start + Number(/content-length: (\d+)/i.exec(received)[1])) return;
          check(number, Number(received.slice(9, 12)), received.slice(start));
          ask();
        });
    });
  await Promise.all(Array.from({ length: 50 }, connection));
}

/** The same for pages that are streamed. `leaves` says which clients go after the first piece. A cut page ends in `…`. */
export async function readStreams(port, count, pathOf, leaves, check) {
  const agent = new Agent({ keepAlive: true });
  let sent = 0;
  const read = async (number) => {
    const [response] = await once(get({ port, host: '127.0.0.1', path: pathOf(number), agent }), 'response');
    let body = '';
    try {
      for await (const chunk of response) {
        if (leaves(number)) return;
        body += chunk;
      }
    } catch {
      body += '…';
    }
    check(number, response.statusCode, body);
  };
  const client = async () => {
    while (sent < count) await read(sent++);
  };
  await Promise.all(Array.from({ length: 50 }, client));
  agent.destroy();
}
