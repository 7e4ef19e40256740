import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import picomatch from 'picomatch';
import { defineConfig } from 'vitest/config';

/** What `npm run test:slow` runs and `npm test` does not. */
const isSlow = picomatch([
  // Sweeps, races and walks
  'test/faults/{sweep,races}.test.ts',
  'test/stories/running/concurrency.test.ts',
  'test/engine/walks.test.ts',
  'test/context/properties.test.ts',
  // Cancelled jobs, and requests with a delay
  'test/faults/timing.test.ts',
  'test/stories/running/requests.test.ts',
  // Renders, and whole runs of large workspaces
  'test/workspaces/{builder,course-deck,course-deck-render,script}.test.ts',
  'test/stories/corpus.test.ts',
  // The long stories of areas whose main paths are in the golden tests and in shorter stories
  'test/stories/{problems,setup,running/repositories,reviewing/conversation,reviewing/steering}.test.ts',
  'test/cli/{init-story,lint}.test.ts',
  'test/faults/{limits,messages}.test.ts',
  'test/terminal/{clean,run,steering}.test.ts',
  'test/stage/faults.test.ts',
  // Installs, and other programs
  'test/cli/package.test.ts',
  'test/demo/demo.test.ts',
  'test/stories/running/emulate.test.ts',
  // Any other that says so
  '**/*.slow.test.ts',
]);

/** The main paths: each of their jobs and commands is a new process of dist/, not a call in a warm one. */
const isMainPath = picomatch('test/golden/**');

const textOf = (file) => readFileSync(join(import.meta.dirname, file), 'utf8');

function projectOf(file) {
  if (textOf(file).includes('vi.mock(')) return 'isolated';
  // `/proc/<pid>/environ` shows the variables that a process started with, and a warm one starts with none.
  return isMainPath(file) || /\/environ\b/.test(textOf(file)) ? 'cold' : 'warm';
}

const PROJECTS = {
  warm: { isolate: false },
  cold: { isolate: false, env: { ICM_TEST_COLD: 'true' } },
  isolated: { isolate: true },
};

// Without a mode, as in `npx vitest run test/tools`, both suites are searched.
export default defineConfig(({ mode }) => {
  const files = readdirSync(join(import.meta.dirname, 'test'), { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `test/${name.replaceAll(sep, '/')}`)
    .filter((file) => mode !== (isSlow(file) ? 'quick' : 'slow'));
  const projects = Object.entries(PROJECTS).map(([name, options]) => ({
    mode,
    test: {
      ...options,
      name,
      include: files.filter((file) => projectOf(file) === name),
      testTimeout: 120_000,
      hookTimeout: 120_000,
      restoreMocks: true,
      unstubEnvs: true,
    },
  }));
  // Much of a story is waiting, hence a third worker on two cores.
  return { test: { projects, globalSetup: 'test/support/warm/build.js', maxWorkers: 3 } };
});
