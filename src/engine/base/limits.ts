/** Each is far above real use. docs/security.md states them. */
export const LIMITS = {
  /** Characters in one template. */
  templateSize: 16 * 1024 * 1024,
  /** Levels of code inside code. Prism's stack holds about 95. */
  nesting: 64,
  /** Partials inside partials, and layouts around layouts. */
  depth: 256,
} as const;
