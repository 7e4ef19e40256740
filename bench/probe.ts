// A process's own account of itself, written as it exits.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

// It loads nothing before the exit, so as not to delay the start.
// On Linux `maxRSS` can be that of the parent, which holds the stand-ins.
const REPORT = `process.on('exit', () => {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kilobytes = Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS);
  console.error('probe', JSON.stringify([performance.timeOrigin, performance.now(), userCPUTime + systemCPUTime, kilobytes]));
})`;

/** Flags for Node. */
export const PROBE = ['--import', `data:text/javascript,${encodeURIComponent(REPORT)}`];

/** `began` and `ended` are on this process's `performance.now()`. Times are in milliseconds. */
export function probed(log: string) {
  const [origin, lasted, cpu, kilobytes] = JSON.parse(/^probe (.*)$/m.exec(log)[1]);
  const began = origin - performance.timeOrigin;
  return { began, ended: began + lasted, cpu: cpu / 1000, megabytes: kilobytes / 1024 };
}

/** The stand-in runs its jobs on this one too. */
export const NODE = process.env.ICM_TEST_NODE ? resolve(process.env.ICM_TEST_NODE) : process.execPath;

export const versionOf = (node: string) => execFileSync(node, ['--version'], { encoding: 'utf8' }).trim().slice(1);
