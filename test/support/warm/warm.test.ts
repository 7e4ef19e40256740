import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { CLI, folderWith, startCli } from '../cli.js';
import { spawnWarm } from './index.js';

test('calls in one warm process give what new processes give, whatever the call before left', async () => {
  const broken = folderWith({ 'w/stages/01-a/CONTEXT.md': '## Inputs\n\n- `../../missing.md`\n' });
  const calls = [
    { args: ['lint', 'w'], cwd: broken, env: { GITHUB_ACTIONS: 'true' } },
    { args: ['lint', 'w'], cwd: broken, env: {} },
    { args: ['lint', 'w'], cwd: folderWith(), env: {} },
    { args: ['--version'], cwd: broken, env: {} },
  ];
  const [pids, results] = [new Set(), new Set()];
  for (const { args, cwd, env } of calls) {
    const child = spawnWarm([], [CLI, ...args], { cwd, env });
    const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    expect(await startCli(args, { cwd, env }).ended).toMatchObject({ code, stdout, stderr });
    pids.add(child.pid);
    results.add(stdout + stderr);
  }
  expect([pids.size, results.size]).toEqual([1, calls.length]);
});
