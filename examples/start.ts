// Serves the example site twice: with Express on PORT, and with Koa on the next port.
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expressApp } from './express-app.js';
import { koaApp } from './koa-app.js';

const port = Number(process.env.PORT ?? 3000);
if (!Number.isInteger(port) || port < 0 || port > 65534) {
  console.error(`PORT must be a number from 0 to 65534, not '${process.env.PORT}'`);
  process.exit(1);
}

function serve(name: string, handler: RequestListener, at: number) {
  const server = createServer(handler);
  server.on('error', (error: NodeJS.ErrnoException) => {
    console.error(`${name} cannot listen on port ${at} (${error.code}). Choose another: PORT=4000 npm start`);
    process.exit(1);
  });
  server.listen(at, '127.0.0.1', () =>
    console.log(`${name.padEnd(8)}http://localhost:${(server.address() as AddressInfo).port}`),
  );
}

serve('Express', expressApp(), port);
serve('Koa', koaApp().callback(), port && port + 1);
