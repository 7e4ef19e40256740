import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROJECT } from './project.js';
import { mayRunWarm, spawnWarm } from './warm/index.js';

export const CLI = join(PROJECT, 'dist/cli.js');

/** Contents by path, where `{ symlink }` makes a link. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const place = join(folder, path);
    mkdirSync(dirname(place), { recursive: true });
    if (content.symlink) symlinkSync(content.symlink, place);
    else writeFileSync(place, content);
  }
}

/** A folder that is removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'icm-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Git as a person with a name runs it. The command itself finds no identity. */
export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Author', '-c', 'user.email=author@example.com'];
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
  return execFileSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trimEnd();
}

/** A repository with these files in its one commit. */
export function repositoryWith(files = {}, branch = 'trunk') {
  const folder = folderWith(files);
  git(folder, 'init', '--initial-branch', branch);
  git(folder, 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', 'Begin');
  return folder;
}

const scrubbed = (env) => ({ PATH: process.env.PATH, HOME: folderWith(), GIT_CONFIG_NOSYSTEM: '1', ...env });

/** Starts the shipped command with an empty home and none of our environment. `ended` gives what `cli` gives. */
export function startCli(args, { cwd = PROJECT, env = {}, bin = CLI } = {}) {
  return watch(spawn(process.env.ICM_TEST_NODE ?? process.execPath, [bin, ...args], { cwd, env: scrubbed(env) }));
}

function watch(child) {
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      // Parsing all of standard output proves, in every such test, that nothing else is there.
      resolve(Object.defineProperty({ code, signal, ...output }, 'json', { get: () => JSON.parse(output.stdout) }));
    });
  });
  return { child, output, ended };
}

/** Gives `{ code, signal, stdout, stderr, json }`. */
export function cli(args, { input = '', cwd = PROJECT, env = {}, bin = CLI } = {}) {
  if (bin === CLI && mayRunWarm(env)) {
    return watch(spawnWarm([], [bin, ...args], { cwd, env: scrubbed(env), input })).ended;
  }
  const { child, ended } = startCli(args, { cwd, env, bin });
  child.stdin.on('error', () => undefined).end(input);
  return ended;
}
