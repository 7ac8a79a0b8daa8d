// The format in a view's name, as in `mail.text.erb`.

export const CONTENT_TYPES: Record<string, string> = {
  html: 'text/html',
  text: 'text/plain',
  js: 'text/javascript',
  json: 'application/json',
  xml: 'application/xml',
  rss: 'application/rss+xml',
  atom: 'application/atom+xml',
  css: 'text/css',
  csv: 'text/csv',
  ics: 'text/calendar',
  md: 'text/markdown',
  svg: 'image/svg+xml',
  yaml: 'application/yaml',
  turbo_stream: 'text/vnd.turbo-stream.html',
};

export function formatOf(path: string): string | undefined {
  const format = /[^/]\.(\w+)(?:\+[\w-]+)?\.(?:erb|eruby)$/i.exec(path)?.[1];
  return format !== undefined && Object.hasOwn(CONTENT_TYPES, format) ? format : undefined;
}

/** Whether a browser takes this content type for text that cannot hold markup. */
export const isPlainType = (type: string): boolean => /^text\/(plain|csv|calendar|markdown)\b/i.test(type);

/** Whether a view is HTML. `page.js.ejs` is not, and neither is an included `site.css`. */
export function isHtmlView(path: string): boolean {
  const format = /[^/]\.(\w+)$/.exec(path.replace(/\.(erb|eruby|ejs)$/i, ''))?.[1] ?? '';
  return (
    !(Object.hasOwn(CONTENT_TYPES, format) || /^(txt|yml|mjs)$/.test(format)) || /^(html|turbo_stream)$/.test(format)
  );
}
