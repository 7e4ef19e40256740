import { defineConfig } from 'vitest/config';

// A story starts several jobs, each a process of its own, on real git. Much of it is waiting, hence the third worker.
export default defineConfig({
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: 3 },
});
