import { commitEdits } from '../local/commits.js';
import { fateOf, type Fate } from '../local/fate.js';
import { holderOf, lock } from '../local/lock.js';
import { requireRepository } from '../local/repository.js';
import type { LocalRun } from '../local/ticket.js';
import { hasWorktree, removeRun, removeWorktree, tipOf } from '../local/worktree.js';
import { quoted } from '../tools/shell-words.js';
import { folderNamed, placeOf } from './folders.js';
import { explained, type Definition } from './frame.js';
import { runNamed, runsIn } from './run-names.js';
import { columns } from './terminal.js';

interface Cleaned {
  run: string;
  action: 'removed' | 'pruned' | 'kept';
  why: string;
}

const SAFE: Partial<Record<Fate['kind'], string>> = {
  merged: 'merged',
  empty: 'nothing was written',
  gone: 'its branch was deleted',
};

export const command: Definition = {
  summary: 'remove the worktrees and branches of runs that are merged, or that you name',
  examples: ['clean', 'clean --dry-run', 'clean local-why-cats-purr'],
  declare: (command) =>
    command
      .argument('[names...]', 'a folder to clean, and the ids of runs to remove with all their work')
      .option('--run <id>', 'the same as naming that run')
      .option('--dry-run', 'only list what would happen'),

  async perform(command) {
    const { run: option, dryRun = false } = command.opts<{ run?: string; dryRun?: boolean }>();
    // A run's id is also the name of folders, such as its worktree.
    const given = command.args.find((word) => folderNamed(word) && !/^local-[^/\\]*$/.test(word));
    const names = [...command.args.filter((word) => word !== given), ...(option === undefined ? [] : [option])];
    const folder = (given && folderNamed(given)) ?? placeOf('.').root;
    await requireRepository(placeOf(folder).root);
    const runs = await runsIn(folder);

    const cleaned: Cleaned[] = [];
    for (const run of names.length > 0 ? new Set(names.map((name) => runNamed(runs, name))) : runs) {
      cleaned.push({ run: run.id, ...(await clean(run, names.length > 0, dryRun)) });
    }
    const kept = cleaned.find(({ action }) => action !== 'removed');
    const hint = `To remove a run with all its work, name it: icm-runner clean ${given ? `${quoted(given)} ` : ''}<run>`;
    const lines = [
      ...columns(cleaned.map(({ run, action, why }) => [run, dryRun ? `would be ${action}` : action, why])),
      ...(kept && names.length === 0 ? ['', hint] : []),
    ];
    return {
      text: lines.join('\n') || 'No run has a worktree or a branch here.',
      json: { dryRun, runs: cleaned },
      failed: names.length > 0 && kept !== undefined,
    };
  },
};

async function clean(run: LocalRun, byName: boolean, dryRun: boolean): Promise<Omit<Cleaned, 'run'>> {
  const { repository, id, worktree, branch } = run;
  if (holderOf(repository, id)) return { action: 'kept', why: 'a command is working on it' };
  if (worktree === placeOf('.').root) return { action: 'kept', why: 'you are in its worktree' };
  const release = await lock(repository, id);
  try {
    const fate = await fateOf(run);
    const why = SAFE[fate.kind] ?? (byName ? `you named it${await lastCommit(run, dryRun)}` : undefined);
    if (why !== undefined) {
      if (!dryRun) await removeRun(run);
      return { action: 'removed', why };
    }
    if (hasWorktree(run)) return { action: 'kept', why: 'why' in fate ? fate.why : 'not merged' };
    if (!dryRun) await removeWorktree(run);
    return { action: 'pruned', why: `its worktree was deleted; ${branch} is not merged, and stays` };
  } catch (error) {
    const { message, cure } = explained(error);
    return { action: 'kept', why: `${message} ${cure}`.replaceAll('\n', ' ') };
  } finally {
    release();
  }
}

/** Edits are committed first, so that this one hash brings back all of a run that was named by mistake. */
async function lastCommit(run: LocalRun, dryRun: boolean): Promise<string> {
  // A worktree that is in no state to commit can still be removed.
  if (!dryRun && hasWorktree(run)) await commitEdits(run).catch(() => undefined);
  const tip = await tipOf(run);
  return tip ? `; its last commit is ${tip.slice(0, 12)}` : '';
}
