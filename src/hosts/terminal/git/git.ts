// The one place where the terminal starts git.
import { spawn, spawnSync, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { omit } from 'es-toolkit/object';
import { Problem } from '../../../problem.js';

/** A hook, a signing prompt or a background task must not stand between paid work and its commit. */
const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'core.ignoreStat=false',
  'core.safecrlf=false',
  'commit.gpgSign=false',
  'gc.auto=0',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

/** Inside a git hook, some variables would point every call of git at the person's own checkout and index. */
function gitEnvironment(): NodeJS.ProcessEnv {
  const own = omit(process.env, [
    'GIT_DIR',
    'GIT_WORK_TREE',
    'GIT_INDEX_FILE',
    'GIT_COMMON_DIR',
    'GIT_OBJECT_DIRECTORY',
  ]);
  // With optional locks, `git status` would rewrite the person's index.
  return { ...own, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0' };
}

interface GitResult {
  ok: boolean;
  output: Buffer;
  /** What git wrote to standard error. */
  complaint: string;
}

/** For a call whose failure is an answer. `options` take the place of the usual ones, but `env` is added. */
export function askGit(
  cwd: string,
  args: string[],
  input = '',
  options: SpawnOptionsWithoutStdio = {},
): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    // In a process group of its own, so that Ctrl-C does not cut a commit short.
    const detached = process.platform !== 'win32';
    const env = { ...gitEnvironment(), ...options.env };
    const child = spawn('git', [...SETTINGS, ...args], { cwd, detached, ...options, env });
    const [output, complaint]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => complaint.push(chunk));
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', ({ message }) => {
      reject(new Problem(`Git could not be started in \`${cwd}\`: ${message}`, 'Install git, and put it on the PATH.'));
    });
    child.on('exit', () => {
      // After a timeout, a program that git started, such as ssh, may still hold the pipes open.
      if (child.killed) for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    });
    child.on('close', (code) => {
      resolve({ ok: code === 0, output: Buffer.concat(output), complaint: Buffer.concat(complaint).toString().trim() });
    });
  });
}

/** Gives git's output, and throws a Problem if git fails. */
export async function git(cwd: string, args: string[], input?: string): Promise<string> {
  const { ok, output, complaint } = await askGit(cwd, args, input);
  if (ok) return output.toString().replace(/\n$/, '');
  throw gitFailure(cwd, args, complaint);
}

/** As `git`, for a caller that cannot wait for a promise. */
export function gitSync(cwd: string, args: string[]): string {
  const options = { cwd, env: gitEnvironment(), maxBuffer: Infinity, encoding: 'utf8' } as const;
  const { status, stdout, stderr, error } = spawnSync('git', [...SETTINGS, ...args], options);
  if (status === 0) return stdout;
  throw gitFailure(cwd, args, error?.message ?? stderr.trim());
}

function gitFailure(cwd: string, args: string[], complaint: string): Problem {
  const name = args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? '';
  const why = complaint.replace(/^(?:fatal|error): /, '').replace(/\.?$/, '.');
  return new Problem(`\`git ${name}\` failed in \`${cwd}\`: ${why}`, 'Put right what git reports, and try again.');
}

/** The entries of git's output under `-z`. */
export function splitEntries(output: string): string[] {
  return output.split('\0').filter(Boolean);
}

/** The entries that `git ls-tree` lists. A size is 0 unless `args` ask for sizes with `-l`. */
export async function listTree(
  folder: string,
  args: string[],
): Promise<(Record<'mode' | 'type' | 'hash' | 'path', string> & { size: number })[]> {
  return splitEntries(await git(folder, ['--literal-pathspecs', 'ls-tree', '-z', ...args])).map((line) => {
    const [, mode = '', type = '', hash = '', size, path = ''] = /^(\d+) (\w+) (\w+) *(\S*)\t(.*)/s.exec(line) ?? [];
    return { mode, type, hash, size: Number(size) || 0, path };
  });
}

export interface GitStatus {
  /** Undefined before the first commit. */
  head: string | undefined;
  /** Undefined where HEAD is detached. */
  branch: string | undefined;
  /** The files that were changed, added or deleted since the last commit, and are not ignored. */
  uncommitted: string[];
  /** The repositories within this one that git neither tracks nor ignores. */
  repositories: string[];
  /** A file was staged and then changed again, so the index has a version that is nowhere else. */
  partlyStaged: boolean;
  /** A merge has stopped at a conflict. */
  conflicted: boolean;
}

/** How many fields stand before the path, for each kind of line of `git status --porcelain=v2`. */
const FIELDS: Record<string, number> = { '1': 8, u: 10, '?': 1 };

export async function statusIn(folder: string): Promise<GitStatus> {
  const options = ['--branch', '--no-ahead-behind', '--no-renames', '--untracked-files=all', '--ignore-submodules'];
  const lines = splitEntries(await git(folder, ['status', '--porcelain=v2', '-z', ...options]));
  const header = (name: string, absent: string): string | undefined => {
    const value = lines.find((line) => line.startsWith(`# branch.${name} `))?.split(' ')[2];
    return value === absent ? undefined : value;
  };
  const paths = lines.flatMap((line) => {
    const fields = FIELDS[line.charAt(0)];
    return fields === undefined ? [] : line.split(' ').slice(fields).join(' ');
  });
  return {
    head: header('oid', '(initial)'),
    branch: header('head', '(detached)'),
    // A repository within the repository is listed as a folder.
    uncommitted: paths.filter((path) => !path.endsWith('/')),
    repositories: paths.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1)),
    partlyStaged: lines.some((line) => /^1 [^.]{2} /.test(line)),
    conflicted: lines.some((line) => line.startsWith('u ')),
  };
}

export async function pathsBetween(
  folder: string,
  from: string,
  to = from,
  { submodules = false } = {},
): Promise<string[]> {
  if (from === to) return [];
  const options = ['-r', '-z', '--name-only', `--ignore-submodules=${submodules ? 'none' : 'all'}`];
  return splitEntries(await git(folder, ['diff-tree', ...options, from, to]));
}

export async function isAncestor(folder: string, earlier: string, later: string): Promise<boolean> {
  return (await askGit(folder, ['merge-base', '--is-ancestor', earlier, later])).ok;
}

export async function commitOf(folder: string, name: string): Promise<string | undefined> {
  const { ok, output } = await askGit(folder, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
  return ok ? output.toString().trim() : undefined;
}

export function shortHash(commit: string): string {
  return commit.slice(0, 12);
}

export async function blobOf(folder: string, name: string): Promise<Uint8Array | undefined> {
  const { ok, output } = await askGit(folder, ['cat-file', 'blob', '--end-of-options', name]);
  return ok ? output : undefined;
}
