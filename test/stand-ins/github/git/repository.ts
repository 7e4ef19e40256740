import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeObject } from './objects.js';

/** Makes a bare repository. Objects and refs are written as files, since starting git for each would slow every test. */
export function createRepository(directory, defaultBranch) {
  const git = { directory: resolve(directory), objects: new Map(), merges: new Map(), diffs: new Map() };
  mkdirSync(join(git.directory, 'refs'), { recursive: true });
  writeFileSync(join(git.directory, 'HEAD'), `ref: refs/heads/${defaultBranch}\n`);
  writeFileSync(join(git.directory, 'config'), '[core]\n\trepositoryformatversion = 0\n\tbare = true\n');
  writeObject(git, 'tree', Buffer.alloc(0));
  return git;
}

export function runGit(git, args, options = {}) {
  const { status, stdout, stderr } = tryGit(git, args, options);
  if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

export function tryGit(git, args, { cwd = git.directory, env = {}, input = undefined } = {}) {
  const result = spawnSync('git', args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: {
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      HOME: join(git.directory, 'no-home'),
      LC_ALL: 'C',
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_ATTR_NOSYSTEM: '1',
      GIT_DEFAULT_HASH: 'sha1',
      GIT_DEFAULT_REF_FORMAT: 'files',
      GIT_DIR: git.directory,
      ...env,
    },
  });
  if (result.error) throw result.error;
  return result;
}
