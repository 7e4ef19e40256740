import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends `use` the variables and the empty folders of a new runner. A job's steps share them. */
export async function onMachine(payload, use) {
  const scratch = mkdtempSync(join(tmpdir(), 'github-runner-'));
  const variables = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: '__self',
    GITHUB_EVENT_PATH: join(scratch, 'event.json'),
    RUNNER_OS: { darwin: 'macOS', win32: 'Windows' }[process.platform] ?? 'Linux',
    RUNNER_ARCH: process.arch.toUpperCase(),
    RUNNER_NAME: 'GitHub Actions 1',
    RUNNER_ENVIRONMENT: 'github-hosted',
    // Node has no sockets on Windows without this variable.
    SystemRoot: process.env.SystemRoot,
  };
  try {
    writeFileSync(variables.GITHUB_EVENT_PATH, JSON.stringify(payload));
    for (const name of ['HOME', 'GITHUB_WORKSPACE', 'RUNNER_TEMP', 'RUNNER_TOOL_CACHE']) {
      variables[name] = join(scratch, name.toLowerCase());
      mkdirSync(variables[name]);
    }
    return await use({ scratch, variables });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The files through which a step talks to the runner. Each step gets empty ones. */
export function commandFiles({ scratch }) {
  const names = ['OUTPUT', 'STEP_SUMMARY', 'ENV', 'PATH', 'STATE'];
  const files = Object.fromEntries(names.map((name) => [`GITHUB_${name}`, join(scratch, name.toLowerCase())]));
  for (const file of Object.values(files)) writeFileSync(file, '');
  return files;
}
