import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { embedKernel } from './vite.engine.config';

export default defineConfig({
  plugins: [embedKernel()],
  define: { THREAD_ENTRY: JSON.stringify(resolve('out/engine/thread.cjs')) },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/e2e/**'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
