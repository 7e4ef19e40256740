// Keeps two icm-runner processes from working on the same run, or on git's worktrees, at the same time.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { refusal } from '../../problem.js';
import type { Repository } from './git/repository.js';

/** Long enough for two processes that began at the same moment to settle which goes on. */
const MOMENT_MS = 300;
const PATIENCE_MS = 120_000;

/**
 * Each contender leaves a file named for its process, and has the lock if no other living process has such a file. So
 * the lock of a dead process needs no taking over. Gives the function that releases the lock.
 */
export async function lock(repository: Repository, name: string, patience = MOMENT_MS): Promise<() => void> {
  const folder = locksOf(repository);
  const own = join(folder, `${name}.${process.pid}`);
  const release = (): void => {
    rmSync(own, { force: true });
  };
  mkdirSync(folder, { recursive: true });
  const end = Date.now() + patience;
  for (;;) {
    writeFileSync(own, '');
    const holder = holderOf(repository, name);
    if (holder === undefined) return release;
    release();
    await sleep(10 + Math.random() * 50);
    if (Date.now() < end) continue;
    throw refusal(
      `Another command (process ${holder}) is working on \`${name}\`, so this one did nothing.`,
      `Wait for it, or stop it with Ctrl-C. If that process is not icm-runner, delete \`${join(folder, `${name}.${holder}`)}\`.`,
    );
  }
}

/** The id of another living process that holds the lock. */
export function holderOf(repository: Repository, name: string): number | undefined {
  const folder = locksOf(repository);
  const files = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : [];
  const booted = Date.now() - uptime() * 1000;
  return files
    .filter((file) => file.startsWith(`${name}.`))
    .filter((file) => (statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0) > booted)
    .map((file) => Number(file.slice(name.length + 1)))
    .find((pid) => pid !== process.pid && isAlive(pid));
}

function locksOf({ store }: Repository): string {
  return join(store, 'locks');
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Waits for a lock that others hold only while git works, and holds it during `work`. */
export async function inTurn<Result>(
  repository: Repository,
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const release = await lock(repository, name, PATIENCE_MS);
  return work().finally(release);
}
