import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { openingOnce, type Opener } from '../../../context/mounted-repositories.js';
import { messageOf, Problem } from '../../../problem.js';
import { diskFiles } from '../disk/disk-files.js';
import { gitEnvironment } from './git.js';

const TIMEOUT_MS = 5 * 60_000;

/** Fetches one commit with the person's own git and its credentials, into a folder that goes when the command ends. */
export function localRepositories(root: string): Opener {
  return openingOnce(async ({ url, ref, path }) => {
    const folder = mkdtempSync(join(tmpdir(), 'icm-repository-'));
    process.once('exit', () => {
      rmSync(folder, { recursive: true, force: true });
    });
    const env = { ...gitEnvironment(), GIT_LFS_SKIP_SMUDGE: '1' };
    const git = async (...args: string[]): Promise<string> =>
      (
        await promisify(execFile)('git', ['-c', 'core.hooksPath=/dev/null', '-c', 'core.autocrlf=false', ...args], {
          cwd: folder,
          env,
          timeout: TIMEOUT_MS,
        })
      ).stdout.trim();
    try {
      await git('init', '-q');
      await git(
        'fetch',
        '-q',
        '--depth=1',
        '--',
        url.startsWith('.') ? resolve(root, path, '../..', url) : url,
        ref ?? 'HEAD',
      );
      await git('checkout', '-q', 'FETCH_HEAD');
      return { commit: await git('rev-parse', 'HEAD'), files: diskFiles(folder) };
    } catch (error) {
      throw new Problem(
        `\`${url}\`${ref ? ` at \`${ref}\`` : ''}, which \`workspace.yaml\` lists, cannot be fetched: ${/^fatal: (.*)/m.exec(messageOf(error))?.[1] ?? messageOf(error)}`,
        'Check that `git clone` can read that `url` without asking, and that `ref` is a branch, a tag or a whole commit hash.',
      );
    }
  });
}
