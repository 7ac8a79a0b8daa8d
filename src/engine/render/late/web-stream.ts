import type { PageChunks } from '../request.js';

/** The start of a page, and the rest if that is streamed. */
export interface StartedPage {
  html: string;
  rest?: PageChunks | undefined;
}

/** It runs a block only when the reader asks for more. */
export function webStreamOf(started: Promise<StartedPage>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let isFirst = true;
  let isCancelled = false;
  // The reader hears of it, if there ever is one.
  started.catch(() => {});
  const nextChunk = async () => {
    const { html, rest } = await started;
    const chunk = isFirst ? html : await rest?.next();
    isFirst = false;
    return chunk;
  };
  const source = {
    async pull(controller: ReadableStreamDefaultController<Uint8Array>) {
      const chunk = await nextChunk();
      if (isCancelled) return;
      if (chunk) controller.enqueue(encoder.encode(chunk));
      else controller.close();
    },
    cancel() {
      isCancelled = true;
      started.then(({ rest }) => rest?.cancel()).catch(() => {});
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
