import { defineConfig } from 'vitest/config';

// The library itself is built by scripts/build.js.
export default defineConfig(({ isPreview }) => ({
  // The demo has no build step: `vite preview` serves it as a static host would.
  appType: 'mpa',
  build: isPreview ? { outDir: '.' } : {},
  preview: { port: 5173, headers: { 'Service-Worker-Allowed': '/' } },
  test: { testTimeout: 30_000, include: ['{src,polyfills,scripts}/**/*.test.ts'] },
}));
