// Standard output and error, or the console where there is no process.

export function writeTo(stream: 'stdout' | 'stderr', text: string): void {
  if (globalThis.process?.[stream]) process[stream].write(text);
  else console[stream === 'stdout' ? 'log' : 'error'](text);
}
