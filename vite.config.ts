import { defineConfig } from 'vitest/config';

// The library's several builds are in scripts/build.js.
export default defineConfig({
  test: { include: ['{src,polyfills,scripts}/**/*.test.ts'], testTimeout: 30_000 },
});
