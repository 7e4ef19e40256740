import { rootOf } from '../local/disk.js';
import { fateOf, type Fate } from '../local/fate.js';
import { holderOf, lock } from '../local/lock.js';
import { requireRepository } from '../local/repository.js';
import { localRuns, type LocalRun } from '../local/ticket.js';
import { hasWorktree, removeRun, removeWorktree, tipOf } from '../local/worktree.js';
import { asProblem, codeList } from '../problem.js';
import { UsageProblem, type Definition } from './frame.js';
import { isFolder, named, realFolder, workspacesIn } from './open.js';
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
    const folder = command.args.find((word) => isFolder(word) && !/^local-[^/\\]*$/.test(word));
    const names = [...command.args.filter((word) => word !== folder), ...(option === undefined ? [] : [option])];
    const repository = await requireRepository(rootOf(realFolder(folder ?? '.')));
    const whole = folder === undefined || realFolder(folder) === repository.root;
    const paths = whole ? undefined : (await workspacesIn(folder)).map(({ workspace }) => workspace.path);
    const runs = localRuns(repository).filter(({ ticket }) => !paths || paths.includes(ticket.workspace));

    const cleaned: Cleaned[] = [];
    for (const run of names.length > 0 ? new Set(names.map((name) => runNamed(runs, name))) : runs) {
      cleaned.push({ run: run.id, ...(await clean(run, names.length > 0, dryRun)) });
    }
    const kept = cleaned.find(({ action }) => action !== 'removed');
    const lines = [
      ...columns(cleaned.map(({ run, action, why }) => [run, dryRun ? `would be ${action}` : action, why])),
      ...(kept && names.length === 0 ? ['', 'To remove a run with all its work, name it: icm-runner clean <run>'] : []),
    ];
    return {
      text: lines.join('\n') || 'No run has a worktree or a branch here.',
      json: { dryRun, runs: cleaned },
      failed: names.length > 0 && kept !== undefined,
    };
  },
};

function runNamed(runs: LocalRun[], name: string): LocalRun {
  const [only, ...others] = named(runs, name);
  if (only && others.length === 0) return only;
  throw new UsageProblem(
    `\`${name}\` is no folder, and does not name one run that has a branch here.`,
    runs.length > 0 ? `Name one of ${codeList(runs.map(({ id }) => id))}.` : 'There is nothing to clean.',
  );
}

async function clean(run: LocalRun, byName: boolean, dryRun: boolean): Promise<Omit<Cleaned, 'run'>> {
  const { repository, id, worktree, branch } = run;
  if (holderOf(repository, id)) return { action: 'kept', why: 'a command is working on it' };
  if (worktree === rootOf(realFolder('.'))) return { action: 'kept', why: 'you are in its worktree' };
  const release = await lock(repository, id);
  try {
    const [fate, tip] = await Promise.all([fateOf(run), tipOf(run)]);
    const last = tip ? `; its last commit is ${tip.slice(0, 12)}` : '';
    const why = SAFE[fate.kind] ?? (byName ? `you named it${last}` : undefined);
    if (why !== undefined) {
      if (!dryRun) await removeRun(run);
      return { action: 'removed', why };
    }
    if (hasWorktree(run)) return { action: 'kept', why: 'why' in fate ? fate.why : 'not merged' };
    if (!dryRun) await removeWorktree(run);
    return { action: 'pruned', why: `its worktree was deleted; ${branch} is not merged, and stays` };
  } catch (error) {
    const { message, cure } = asProblem(error);
    return { action: 'kept', why: `${message} ${cure}` };
  } finally {
    release();
  }
}
