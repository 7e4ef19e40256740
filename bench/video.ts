// Times script-to-animation's `prepare` and `checks` on a rich video of a minute: npx tsx bench/video.ts
// It needs ffmpeg, and npm's registry. The time that apt takes to install ffmpeg is not included.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT } from '../test/support/project.js';
import { rowTable, seconds, table } from './rows.js';

const LIMIT = 6 * 60_000;
/** The first render, and one after each of the author's three looks. */
const RENDERS = 4;

const scratch = mkdtempSync(join(tmpdir(), 'icm-video-'));
const stage = join(scratch, 'workspace/stages/03-build');

function timed(setting: string): number {
  const [, command] = new RegExp(`^${setting}: (.*)`, 'm').exec(readFileSync(join(stage, 'CONTEXT.md'), 'utf8'));
  const start = performance.now();
  execSync(command, { cwd: stage, env: { ...process.env, npm_config_cache: join(scratch, 'npm'), ICM_SLUG: 'tides' } });
  return performance.now() - start;
}

try {
  const filter = (path: string) => !path.endsWith('kit/node_modules');
  cpSync(join(PROJECT, 'workspaces/script-to-animation'), join(scratch, 'workspace'), { recursive: true, filter });
  cpSync(join(PROJECT, 'test/workspaces/script-video'), join(stage, 'output'), { recursive: true });
  const [prepare, render] = [timed('prepare'), timed('checks')];
  const megabytes = (statSync(join(stage, 'output/tides.mp4')).size / 1e6).toFixed(1);
  const rows = [1, RENDERS].map((renders) => ({
    measure: `Installing, and rendering ${renders === 1 ? 'once' : `${renders} times`}`,
    target: 'at most 6 minutes',
    result: seconds(prepare + renders * render),
    holds: prepare + renders * render <= LIMIT,
  }));
  const steps = [
    ['`prepare`, with an empty cache', seconds(prepare)],
    [`Checks, frames and encoding: 60 s at 1080 x 1920, ${megabytes} MB`, seconds(render)],
  ];
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}\n\n${table(['Step', 'Time'], steps)}\n\n${rowTable(rows)}`,
  );
  if (rows.some(({ holds }) => !holds)) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
