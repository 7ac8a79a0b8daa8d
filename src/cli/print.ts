import { writeSync } from 'node:fs';

/** Writes at once, so that text keeps its order with what templates print and a closed pipe shows at once. */
export function print(text: string, encoding: BufferEncoding = 'utf8'): void {
  const bytes = Buffer.from(text, encoding);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(0);
      if (code !== 'EAGAIN') throw error;
    }
  }
}
