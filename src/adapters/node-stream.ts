// A streamed page as one of Node's streams.

import type { Readable } from 'node:stream';
import type { PageChunks } from '../engine/render/request.js';
import { asError } from './exchange.js';

/** It never fails by itself, since frameworks lose such an error or hang. `onFailure` must cut the connection. */
export function nodeStreamOf(head: string, rest: PageChunks, onFailure: (error: Error) => void): Readable {
  const { Readable } = process.getBuiltinModule('node:stream');
  const stream: Readable = new Readable({
    read() {
      rest.next().then(
        (chunk) => stream.push(chunk ?? null),
        // What was written before has left by then.
        (error) => setImmediate(onFailure, asError(error)),
      );
    },
    destroy(error, done) {
      rest.cancel();
      done(error);
    },
  });
  stream.push(head);
  const { pipe } = stream;
  // A compressor holds text back until it is flushed.
  stream.pipe = (target, options) => {
    pipe.call(stream, target, options);
    stream.on('data', () => (target as { flush?(): void }).flush?.());
    return target;
  };
  return stream;
}
