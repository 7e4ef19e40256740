// Another repository that a run changes in a terminal. Its proposal is a worktree on the run's latest branch there.
// Nothing is ever pushed, and no branch is deleted: one that is given up only loses its worktree.
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Files } from '../../../files/files.js';
import { Problem } from '../../../problem.js';
import { remembered, remembering } from '../../../remember.js';
import type { Remote, RemoteBranch } from '../../../run/repositories/remote.js';
import type { ListedRepository } from '../../../workspace/manifest.js';
import { diskFiles } from '../disk/disk-files.js';
import { writeChanges } from '../disk/write-changes.js';
import { askGit, git, splitEntries, statusIn } from '../git/git.js';
import type { LocalRun } from '../ticket.js';
import { commitEditsIn, copyBehind, inCopy, removeIfSaved } from './other-worktrees.js';
import { addressIn, copyOf, prefixOf, worktreeOf } from './places.js';

/** Not detached, so that Ctrl-C stops it and ssh can reach the terminal. */
const REACHING = { detached: false, timeout: 60_000 };
const FALLBACK_IDENTITY = ['-c', 'user.name=icm-runner', '-c', 'user.email=icm-runner@localhost'];
const AS_STORED = ['-c', 'core.autocrlf=false'];

export function localRemote(run: LocalRun, source: ListedRepository, mayWrite: boolean): Remote {
  const [address, copy, worktree] = [addressIn(run.checkout, source), copyOf(run, source), worktreeOf(run, source)];
  const made = `refs/made/${prefixOf(run)}`;
  const known = new Map<string, Promise<RemoteBranch>>();
  const ask = (args: string[], input = '', options = {}): ReturnType<typeof askGit> =>
    askGit(existsSync(copy) ? copy : run.checkout, inCopy(copy, args), input, options);

  async function must(args: string[], input = '', options = {}): Promise<string> {
    const { ok, output, complaint } = await ask(args, input, options);
    if (ok) return output.toString().replace(/\n$/, '');
    throw new Problem(`Git failed in its copy of \`${source.url}\`: ${complaint}`, 'Put right what git reports.');
  }

  async function tipOf(name: string): Promise<string | undefined> {
    const found = existsSync(copy) ? await ask(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]) : undefined;
    return found?.ok ? found.output.toString().trim() : undefined;
  }

  /** With its whole history, so that people can push from the worktree, and merge or rebase there. */
  async function fetch(commit: string): Promise<void> {
    if (await tipOf(commit)) return;
    mkdirSync(dirname(copy), { recursive: true });
    await git(dirname(copy), ['init', '-q', '--bare', copy]);
    await must(['config', 'remote.origin.url', address]);
    await must(['config', 'remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*']);
    // A long history takes long, and the work that waits for it is paid for. The branch may have been rewritten since.
    for (const wanted of [source.ref ?? 'HEAD', commit])
      if (!(await tipOf(commit)))
        await must(['fetch', '-q', '--no-tags', '--', 'origin', wanted], '', { detached: false });
  }

  const checkedOut = remembering(async (commit: string): Promise<Files> => {
    const folder = scratch();
    const env = { GIT_INDEX_FILE: join(folder, '.git'), GIT_LFS_SKIP_SMUDGE: '1' };
    await fetch(commit);
    await must([...AS_STORED, `--work-tree=${folder}`, 'read-tree', '--reset', '-u', commit], '', { env });
    return diskFiles(folder);
  });
  const filesAt = (commit: string): Files => ({
    list: async (folder) => (await checkedOut(commit)).list(folder),
    read: async (path) => (await checkedOut(commit)).read(path),
  });

  async function branchInWorktree(): Promise<string | undefined> {
    if (!existsSync(worktree)) return undefined;
    await copyBehind(run, worktree);
    return (await statusIn(worktree)).branch;
  }

  const reach = remembering(() => whyUnchangeableFrom(run.checkout, source));

  return {
    filesAt,
    whyUnchangeable: () => reach(''),
    mayPark: () => Promise.resolve(true),

    async recall(hash) {
      const { ok, output } = await ask(['cat-file', 'blob', '--end-of-options', hash]);
      return ok ? output : undefined;
    },

    find(branch, afresh) {
      if (afresh) known.delete(branch);
      return remembered(known, branch, async () => {
        if (afresh && mayWrite && existsSync(worktree)) await commitEditsIn(run, worktree);
        const head = await tipOf(`refs/heads/${branch}`);
        // A run that was done in another clone has no commits here.
        const isOurs = head !== undefined || (existsSync(copy) && (await must(['for-each-ref', made])) !== '');
        return { state: isOurs ? 'open' : 'closed', head, exists: head !== undefined };
      });
    },

    async commit(parents, { changes, message, executable }) {
      const [folder, under = ''] = [scratch(), parents.at(-1)];
      const env = { GIT_INDEX_FILE: join(folder, '.git') };
      await fetch(under);
      await must(['read-tree', under], '', { env });
      writeChanges(folder, changes);
      const lines = [];
      for (const [path, content] of changes) {
        const blob =
          content === null ? undefined : await must(['hash-object', '-w', '--no-filters', join(folder, path)]);
        const mode = executable.includes(path) ? '100755' : '100644';
        lines.push(`${blob ? `${mode} ${blob}` : `0 ${'0'.repeat(under.length)}`}\t${path}\0`);
      }
      await must(['update-index', '-z', '--index-info'], lines.join(''), { env });
      const tree = await must(['write-tree'], '', { env });
      const names = await Promise.all(['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT'].map((name) => ask(['var', name])));
      const identity = names.every(({ ok }) => ok) ? [] : FALLBACK_IDENTITY;
      const commit = await must([...identity, 'commit-tree', tree, ...parents.flatMap((one) => ['-p', one])], message);
      // No branch has the commit yet, and git's housekeeping must not take it.
      await must(['update-ref', made + commit, commit]);
      return commit;
    },

    async since(head, commit) {
      await fetch(head);
      const start = await must(['merge-base', head, commit]);
      if (start === commit) return undefined;
      const paths = splitEntries(await must(['diff-tree', '-r', '-z', '--name-only', start, commit]));
      return { start: filesAt(start), paths };
    },

    async advance(branch, commit) {
      const before = await tipOf(`refs/heads/${branch}`);
      if (before && !(await ask(['merge-base', '--is-ancestor', before, commit])).ok) return false;
      if ((await branchInWorktree()) === branch)
        await git(worktree, ['merge', '-q', '--ff-only', '--no-overwrite-ignore', commit]);
      else await must(['update-ref', `refs/heads/${branch}`, commit, before ?? '']);
      return true;
    },

    async offer(offers) {
      const branch = offers.at(-1)?.branch;
      if (branch === undefined || (await branchInWorktree()) === branch) return;
      if (existsSync(worktree)) {
        await commitEditsIn(run, worktree);
        await git(worktree, ['checkout', '-q', '--no-overwrite-ignore', branch, '--']);
      } else {
        // With `--force`, a worktree that was deleted by hand is made again.
        await must(['worktree', 'add', '-q', '--force', worktree, branch]);
      }
    },

    async withdrawAllBut(wanted) {
      const branch = await branchInWorktree();
      if (!branch?.startsWith(prefixOf(run)) || wanted.includes(branch)) return;
      await commitEditsIn(run, worktree);
      await removeIfSaved(run, worktree);
    },
  };
}

export async function whyUnchangeableFrom(
  checkout: string,
  source: ListedRepository,
): ReturnType<Remote['whyUnchangeable']> {
  const wanted = source.ref === undefined ? 'HEAD' : `refs/heads/${source.ref}`;
  const { ok, output, complaint } = await askGit(
    checkout,
    ['ls-remote', '--', addressIn(checkout, source), wanted],
    '',
    REACHING,
  );
  if (ok && output.length > 0) return undefined;
  const cause = `\`${source.url}\`, which \`workspace.yaml\` lists, cannot be changed`;
  const why = /^fatal: (.*)/m.exec(complaint)?.[1] ?? complaint;
  if (!ok)
    return {
      problem: new Problem(`${cause}: ${why}.`, 'Check that `git clone` can read that `url` without asking.'),
    };
  const cure = 'Set its `ref` to a branch, or leave `ref` out.';
  return {
    problem: new Problem(`${cause}: \`${source.ref ?? 'HEAD'}\` is not a branch there.`, cure),
    isPinned: true,
  };
}

let scratchRoot: string | undefined;

/** An empty folder that is removed when the process ends. */
function scratch(): string {
  if (scratchRoot === undefined) {
    const root = (scratchRoot = mkdtempSync(join(tmpdir(), 'icm-changes-')));
    process.once('exit', () => {
      rmSync(root, { recursive: true, force: true });
    });
  }
  return mkdtempSync(join(scratchRoot, 'files-'));
}
