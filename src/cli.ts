import { runCommandLine } from './commands/frame.js';

// Only the command that is asked for is loaded. This is the order of `--help`.
await runCommandLine(process.argv.slice(2), {
  init: () => import('./commands/init.js'),
  setup: () => import('./commands/setup.js'),
  lint: () => import('./commands/lint.js'),
  context: () => import('./commands/context.js'),
  run: () => import('./commands/run.js'),
  next: () => import('./commands/next.js'),
  revise: () => import('./commands/revise.js'),
  status: () => import('./commands/status.js'),
  clean: () => import('./commands/clean.js'),
});
