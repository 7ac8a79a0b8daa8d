import { defineConfig } from 'vitest/config';

// The tests import the built package by its name, and Node loads it as it would for a user.
export default defineConfig({
  test: { include: ['test/**/*.test.js'], testTimeout: 60_000, server: { deps: { external: [/\/dist\//] } } },
});
