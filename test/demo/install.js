// Runs before `npm start`, with nothing installed yet, so it may use Node alone.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json') || !changed('node_modules/tsx')) {
  console.log('Installing what the demonstration needs...');
  const flags = ['--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', ...flags], { stdio: 'inherit' });
}
